package org.parallaxkit.internal.material.pixels;

import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.parallaxkit.image.Image;

/** Compares two pictures of any sizes. */
public final class Likeness {
    private static final int SIDE = 32;

    /** Scaling and lossy compression change a picture by less than this on average. */
    private static final double COPY_ERROR = 0.02;

    private Likeness() {}

    public static boolean isSamePicture(Image first, Image second) {
        int side = Math.min(
                SIDE, Math.min(Math.min(first.width(), first.height()), Math.min(second.width(), second.height())));
        Image a = first.shrunk(side, side);
        Image b = second.shrunk(side, side);
        DoubleSummaryStatistics differences = new DoubleSummaryStatistics();
        SampleGrid.over(
                side,
                side,
                (x, y) -> IntStream.range(0, 3)
                        .forEach(channel ->
                                differences.accept(Math.abs(a.rgba(x, y, channel) - b.rgba(x, y, channel)))));
        return differences.getAverage() < COPY_ERROR;
    }
}
