package org.parallaxkit.internal.viewer.workbench;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.parallaxkit.internal.io.FileNames;
import org.parallaxkit.internal.viewer.gui.Widgets;
import org.parallaxkit.internal.viewer.window.FileBrowser;

/** The panel's rows while a file or a folder is chosen in it. */
final class BrowserRows {
    /** The widget toolkit lays out every row in every frame, so a large folder is shown a page at a time. */
    private static final int PAGE = 200;

    private int page;
    private Optional<Path> shown = Optional.empty();

    void layOut(Widgets widgets, FileBrowser browser, Runnable cancel) {
        Path folder = browser.folder();
        page = shown.equals(Optional.of(folder)) ? page : 0;
        shown = Optional.of(folder);
        widgets.caption(browser.title(), folder.toString());
        widgets.caption(folder.getFileName() == null ? folder.toString() : FileNames.of(folder), folder.toString());
        List<Widgets.Button> buttons = new ArrayList<>();
        buttons.add(new Widgets.Button(
                "Up", "Go to the folder above", () -> browser.enter(requireNonNullElse(folder.getParent(), folder))));
        if (browser.choosesFolder()) {
            buttons.add(new Widgets.Button("Open this folder", folder.toString(), () -> browser.choose(folder)));
        }
        buttons.add(new Widgets.Button("Cancel", "Go back to the settings", cancel));
        widgets.buttons(buttons.toArray(Widgets.Button[]::new));
        browser.entries().stream()
                .skip((long) page * PAGE)
                .limit(PAGE)
                .forEach(entry -> widgets.buttons(new Widgets.Button(
                        FileNames.of(entry.path()) + (entry.isFolder() ? "/" : ""),
                        entry.path().toString(),
                        entry.isFolder() ? () -> browser.enter(entry.path()) : () -> browser.choose(entry.path()))));
        int pages = (browser.entries().size() + PAGE - 1) / PAGE;
        if (pages > 1) {
            widgets.buttons(new Widgets.Button(
                    "Next page", "This is page " + (page + 1) + " of " + pages, () -> page = (page + 1) % pages));
        }
    }
}
