package org.parallaxkit.internal.viewer.window;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.Platform;
import org.lwjgl.util.tinyfd.TinyFileDialogs;
import org.parallaxkit.internal.io.FileNames;
import org.parallaxkit.internal.io.Message;
import org.parallaxkit.internal.io.Programs;

/** The system's own dialogs for files. Each waits on a thread of its own, so that the window goes on. Where there are none, a {@link FileBrowser} opens files and folders. */
public final class FileDialogs implements AutoCloseable {
    /** Elsewhere than on Windows and macOS, one of these programs shows the dialog. */
    private static final List<String> HELPERS = List.of("zenity", "kdialog", "matedialog", "qarma", "yad");

    private final Worker worker = new Worker();
    private final Consumer<Message> failed;
    private boolean showing;
    private Optional<FileBrowser> browser = Optional.empty();
    private Path lastFolder = Path.of("").toAbsolutePath();

    public FileDialogs(Consumer<Message> failed) {
        this.failed = failed;
    }

    public static boolean areAvailable() {
        return Platform.get() == Platform.WINDOWS
                || Platform.get() == Platform.MACOSX
                || HELPERS.stream().anyMatch(Programs::isOnPath);
    }

    public void open(String title, List<String> extensions, Consumer<Path> chosen) {
        if (areAvailable()) {
            show(
                    stack -> TinyFileDialogs.tinyfd_openFileDialog(title, "", patterns(stack, extensions), null, false),
                    chosen);
        } else {
            browse(title, Optional.of(extensions), chosen);
        }
    }

    /** Call this only if dialogs are available. The name goes through a shell on some systems, so it must be plain. */
    public void save(String title, String name, Consumer<Path> chosen) {
        show(
                stack -> TinyFileDialogs.tinyfd_saveFileDialog(
                        title, name, patterns(stack, List.of(FileNames.extension(name))), null),
                chosen);
    }

    public void chooseFolder(String title, Consumer<Path> chosen) {
        if (areAvailable()) {
            show(stack -> TinyFileDialogs.tinyfd_selectFolderDialog(title, ""), chosen);
        } else {
            browse(title, Optional.empty(), chosen);
        }
    }

    private void browse(String title, Optional<List<String>> extensions, Consumer<Path> chosen) {
        browser = Optional.of(new FileBrowser(title, lastFolder, extensions, path -> {
            closeBrowser();
            chosen.accept(path);
        }));
    }

    /** The choice that the window has to show, if there is one. */
    public Optional<FileBrowser> browser() {
        return browser;
    }

    /** The next choice starts in the folder where this one ended. */
    public void closeBrowser() {
        browser.ifPresent(open -> lastFolder = open.folder());
        browser = Optional.empty();
    }

    private static @Nullable PointerBuffer patterns(MemoryStack stack, List<String> extensions) {
        return extensions.isEmpty()
                ? null
                : stack.pointers(extensions.stream()
                        .map(extension -> stack.UTF8("*." + extension))
                        .toArray(ByteBuffer[]::new));
    }

    private void show(Function<MemoryStack, @Nullable String> dialog, Consumer<Path> chosen) {
        if (!showing) {
            showing = true;
            worker.submit(
                    () -> {
                        try (MemoryStack stack = MemoryStack.stackPush()) {
                            return Optional.ofNullable(dialog.apply(stack)).map(Path::of);
                        }
                    },
                    path -> {
                        showing = false;
                        path.ifPresent(chosen);
                    },
                    failure -> {
                        showing = false;
                        failed.accept(failure);
                    });
        }
    }

    /** Hands over a choice that has been made. Returns whether there was one. */
    public boolean update() {
        return worker.deliver();
    }

    @Override
    public void close() {
        worker.close();
    }
}
