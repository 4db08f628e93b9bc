package org.parallaxkit.testing;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.parallaxkit.image.Image;

/** Figures of a frame that a tiled surface fills. */
public final class Repetition {
    private Repetition() {}

    /** The standard deviation of the first channel. */
    public static double spread(Image frame) {
        double[] values = shifted(frame, 0, 0);
        double mean = Arrays.stream(values).average().orElseThrow();
        return Math.sqrt(Arrays.stream(values)
                .map(value -> (value - mean) * (value - mean))
                .average()
                .orElseThrow());
    }

    /** The correlation of the frame with itself one tile away, along the axis on which that is greater. */
    public static double oneTileAway(Image frame, int tiles) {
        double[] values = shifted(frame, 0, 0);
        return Math.max(
                Maps.correlation(values, shifted(frame, frame.width() / tiles, 0)),
                Maps.correlation(values, shifted(frame, 0, frame.height() / tiles)));
    }

    private static double[] shifted(Image frame, int right, int up) {
        return IntStream.range(0, frame.width() * frame.height())
                .mapToDouble(i -> frame.get((i + right) % frame.width(), (i / frame.width() + up) % frame.height(), 0))
                .toArray();
    }
}
