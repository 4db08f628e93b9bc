package org.parallaxkit.internal.scroll;

/** A rectangle of a sheet, in texels from its top-left corner. */
public record Picture(SpriteSheet sheet, int left, int top, int width, int height) {
    public boolean liesInSheet() {
        return Math.min(left, top) >= 0
                && Math.min(width, height) > 0
                && left <= sheet.width() - width
                && top <= sheet.height() - height;
    }

    /** The rows of the sheet that lie below it. */
    int bottom() {
        return sheet.height() - top - height;
    }

    /** The smallest picture that holds this one and another of the same sheet. */
    Picture union(Picture other) {
        int x = Math.min(left, other.left);
        int y = Math.min(top, other.top);
        return new Picture(
                sheet,
                x,
                y,
                Math.max(left + width, other.left + other.width) - x,
                Math.max(top + height, other.top + other.height) - y);
    }
}
