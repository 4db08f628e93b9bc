package org.parallaxkit.internal.scroll;

/** A rectangle of a sheet, in texels from its top-left corner. */
public record Picture(SpriteSheet sheet, int left, int top, int width, int height) {
    public boolean liesInSheet() {
        return Math.min(left, top) >= 0
                && Math.min(width, height) > 0
                && left <= sheet.width() - width
                && top <= sheet.height() - height;
    }
}
