package org.parallaxkit.internal.material.pixels;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.parallaxkit.image.Image;

/** What the border of a picture says: that it is a vendor's preview, or a sprite. */
public final class Outline {
    private static final int SIDE = 48;
    private static final int MARGIN = 2;

    private Outline() {}

    /**
     * Whether a picture shows an object on a plain background where a map of the set has relief. The object is a ball,
     * or else the picture has a size of its own.
     */
    public static boolean isPreview(Image picture, Image map) {
        int[] objectsByRow = new int[SIDE];
        DoubleSummaryStatistics behind = new DoubleSummaryStatistics();
        int onBorder = 0;
        for (int y = 0; y < SIDE; y++) {
            for (int x = 0; x < SIDE; x++) {
                if (isFarFromObject(picture, x, y)) {
                    behind.accept(at(map, x, y, 1));
                } else if (!isBackground(picture, x, y)) {
                    objectsByRow[y]++;
                    onBorder += x % (SIDE - 1) == 0 || y % (SIDE - 1) == 0 ? 1 : 0;
                }
            }
        }
        long tall = Arrays.stream(objectsByRow).filter(count -> count > 0).count();
        int wide = Arrays.stream(objectsByRow).max().orElseThrow();
        boolean isRound = Math.abs(wide - tall) <= 3
                && Math.abs(Arrays.stream(objectsByRow).sum() / (double) (wide * tall) - Math.PI / 4) < 0.06;
        boolean standsAlone = tall > SIDE / 2 && onBorder < (isRound ? 1.5 * SIDE : 1);
        return standsAlone && (isRound || picture.width() != map.width()) && behind.getMax() - behind.getMin() > 0.1;
    }

    /** The relief of a round figure reaches a little beyond its colours, so only the background further out tells. */
    private static boolean isFarFromObject(Image picture, int x, int y) {
        return IntStream.rangeClosed(Math.max(0, x - MARGIN), Math.min(SIDE - 1, x + MARGIN))
                .allMatch(column -> IntStream.rangeClosed(Math.max(0, y - MARGIN), Math.min(SIDE - 1, y + MARGIN))
                        .allMatch(row -> isBackground(picture, column, row)));
    }

    private static boolean isBackground(Image picture, int x, int y) {
        return at(picture, 0, 0, PixelSample.ALPHA) < 0.1
                ? at(picture, x, y, PixelSample.ALPHA) < 0.5
                : IntStream.range(0, 3)
                        .allMatch(channel -> Math.abs(at(picture, x, y, channel) - at(picture, 0, 0, channel)) < 0.02);
    }

    private static float at(Image image, int x, int y, int channel) {
        return image.rgba(x * (image.width() - 1) / (SIDE - 1), y * (image.height() - 1) / (SIDE - 1), channel);
    }

    /** Whether an opacity map is one figure, and not a pattern that goes on beyond its edges. */
    public static boolean isSprite(Image opacity) {
        double opaqueBorder = IntStream.range(0, SIDE)
                        .mapToDouble(i -> at(opacity, i, 0, 0)
                                + at(opacity, i, SIDE - 1, 0)
                                + at(opacity, 0, i, 0)
                                + at(opacity, SIDE - 1, i, 0))
                        .sum()
                / (4 * SIDE);
        return opaqueBorder < 0.02 || Tiling.hasSeam(opacity, true) || Tiling.hasSeam(opacity, false);
    }
}
