package org.parallaxkit.internal.viewer.workbench;

import java.util.stream.IntStream;
import org.parallaxkit.testing.Desktop;

/** Where the panel's controls lie, in points from the window's top, while the first four sections are unfolded and the variant has one slider. */
final class PanelRows {
    static final int OPEN_HEADING = 22;
    static final int MESH = 102;
    static final int VARIANT = 159;
    static final int STRENGTH = 205;
    static final int ENGINE_DEFAULT = 363;
    static final int SPLIT = 390;
    static final int TUNE = 488;
    static final int EXPORT = 573;

    /** The first entry while the panel lists a folder. */
    static final int FIRST_FILE = 85;

    /** A slider's height. The baked variants other than envelope have one less. */
    static final int SLIDER = 23;

    /** The height of a folded section. */
    static final int HEADING = 31;

    private PanelRows() {}

    /** Folds the first three sections. The export's target then lies at 142, its buttons at 169, and the heading of the maps at 201. */
    static void foldToExport(Desktop desktop) {
        IntStream.range(0, 3).forEach(i -> desktop.click(150, OPEN_HEADING + i * HEADING));
    }

    static void choose(Desktop desktop, int y, int entry) {
        desktop.click(170, y);
        desktop.click(170, y + 25 + 23 * entry);
    }
}
