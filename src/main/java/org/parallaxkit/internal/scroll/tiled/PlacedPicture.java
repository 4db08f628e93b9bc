package org.parallaxkit.internal.scroll.tiled;

import org.parallaxkit.internal.scroll.Animation;
import org.parallaxkit.internal.scroll.Axes;
import org.parallaxkit.internal.scroll.Picture;
import org.parallaxkit.internal.scroll.SpriteSheet;
import org.parallaxkit.internal.scroll.SpriteStyle;
import org.parallaxkit.internal.scroll.Xy;

/**
 * A picture as Tiled draws it at some point of a map.
 *
 * @param centre from that point to the picture's centre, with y down
 */
record PlacedPicture(SpriteStyle style, Xy centre) {
    /**
     * A tile in a box.
     *
     * @param gid gives the flips
     * @param alignment where the point lies in the box, from (0, 0) at the top left to (1, 1)
     * @param degrees clockwise about the point
     */
    static PlacedPicture of(Tile tile, int gid, Xy box, Xy alignment, double degrees, LayerStyle style) {
        Picture first = tile.animation().first();
        Xy scale = new Xy(box.x() / first.width(), box.y() / first.height());
        if (tile.keepsAspect()) {
            double least = Math.min(scale.x(), scale.y());
            scale = new Xy(least, least);
        }
        Xy centre = box.times(new Xy(0.5 - alignment.x(), 0.5 - alignment.y()))
                .plus(tile.shift().times(scale));
        boolean flipX = (gid & Tilesets.FLIPPED_IN_X) != 0;
        boolean flipY = (gid & Tilesets.FLIPPED_IN_Y) != 0;
        boolean diagonal = (gid & Tilesets.FLIPPED_DIAGONALLY) != 0;
        if (diagonal) {
            // The diagonal flip is a quarter turn of a mirrored picture, which keeps the box's bottom-left corner.
            centre = centre.plus(new Xy((box.y() - box.x()) / 2, (box.y() - box.x()) / 2));
        }

        return new PlacedPicture(
                new SpriteStyle(
                        tile.animation(),
                        scale,
                        0 - ((degrees + (diagonal ? 90 : 0)) % 360),
                        diagonal ? Axes.of(flipY, !flipX) : Axes.of(flipX, flipY),
                        style.roundedTint(),
                        Axes.NONE,
                        Xy.ZERO),
                centre.turned(degrees));
    }

    /** An image layer's picture, whose top-left corner is the point. */
    static PlacedPicture of(SpriteSheet sheet, Axes repeat, LayerStyle style) {
        return new PlacedPicture(
                new SpriteStyle(
                        Animation.still(sheet.whole()), Xy.ONE, 0, Axes.NONE, style.roundedTint(), repeat, Xy.ZERO),
                new Xy(sheet.width() / 2.0, sheet.height() / 2.0));
    }
}
