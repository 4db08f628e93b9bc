package org.parallaxkit.internal.image;

import java.util.List;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;

/** Lays out pictures of one size in a grid, each with a label under it. */
public final class ContactSheet {
    private static final int GAP = 6;
    private static final int LABEL_HEIGHT = 30;
    private static final int FONT_HEIGHT = 21;

    private ContactSheet() {}

    /** One picture and its label. */
    public record Cell(String label, Image picture) {}

    /** As near to a square as the number of cells allows, with no more than one short row. */
    public static Image of(List<Cell> cells) {
        return of(cells, cells.size() <= 3 ? cells.size() : (int) Math.ceil(Math.sqrt(cells.size())));
    }

    public static Image of(List<Cell> cells, int columns) {
        int cellWidth = cells.get(0).picture().width() + GAP;
        int cellHeight = cells.get(0).picture().height() + LABEL_HEIGHT + GAP;
        int rows = (cells.size() + columns - 1) / columns;
        Image sheet = Image.of(
                columns * cellWidth + GAP, rows * cellHeight + GAP, 3, SampleType.BYTE, (x, y, channel) -> 0.06f);
        try (Lettering lettering = new Lettering(FONT_HEIGHT)) {
            for (int i = 0; i < cells.size(); i++) {
                int left = GAP + i % columns * cellWidth;
                int bottom = GAP + (rows - 1 - i / columns) * cellHeight;
                sheet.paste(cells.get(i).picture(), left, bottom + LABEL_HEIGHT);
                lettering.write(sheet, cells.get(i).label(), left + GAP, bottom + LABEL_HEIGHT - FONT_HEIGHT);
            }
        }
        return sheet;
    }
}
