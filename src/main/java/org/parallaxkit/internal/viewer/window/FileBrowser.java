package org.parallaxkit.internal.viewer.window;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.parallaxkit.internal.io.FileNames;

/** The state of a choice of a file or a folder that the window shows itself, where the system has no dialog. */
public final class FileBrowser {
    private final String title;
    private final Optional<List<String>> extensions;
    private final Consumer<Path> chosen;
    private Path folder;
    private List<Entry> entries = List.of();

    /** A file or a folder that can be clicked. */
    public record Entry(Path path, boolean isFolder) {}

    /** @param extensions those of the files that can be chosen, or an empty list for any; absent to choose a folder */
    FileBrowser(String title, Path folder, Optional<List<String>> extensions, Consumer<Path> chosen) {
        this.title = title;
        this.extensions = extensions;
        this.chosen = chosen;
        this.folder = folder;
        enter(folder);
    }

    public String title() {
        return title;
    }

    public Path folder() {
        return folder;
    }

    public boolean choosesFolder() {
        return extensions.isEmpty();
    }

    /** The folders first, and each kind in the order of its names. A folder that cannot be read has none. */
    public List<Entry> entries() {
        return entries;
    }

    public void enter(Path other) {
        folder = other;
        entries = Stream.of(requireNonNullElse(other.toFile().listFiles(file -> !file.isHidden()), new File[0]))
                .map(file -> new Entry(file.toPath(), file.isDirectory()))
                .filter(entry -> entry.isFolder
                        || extensions
                                .filter(known -> known.isEmpty()
                                        || known.contains(FileNames.extension(FileNames.of(entry.path))))
                                .isPresent())
                .sorted(Comparator.comparing((Entry entry) -> !entry.isFolder)
                        .thenComparing(entry -> FileNames.of(entry.path), String.CASE_INSENSITIVE_ORDER))
                .toList();
    }

    public void choose(Path path) {
        chosen.accept(path);
    }
}
