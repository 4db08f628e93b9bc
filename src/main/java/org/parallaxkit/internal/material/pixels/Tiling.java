package org.parallaxkit.internal.material.pixels;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.parallaxkit.image.Image;

/** Whether a picture goes on across its edges. */
public final class Tiling {
    private static final double SEAM_RATIO = 2;
    private static final double LEAST_SEAM = 0.02;
    private static final int LINES_COMPARED = 256;

    private Tiling() {}

    /** A seam is a jump across the edge that is much steeper than that between any two lines inside the map. */
    public static boolean hasSeam(Image image, boolean sideways) {
        double across = jumpAcrossEdge(image, sideways);
        return across > LEAST_SEAM
                && across
                        > SEAM_RATIO
                                * Arrays.stream(jumpsInside(image, sideways))
                                        .max()
                                        .orElse(1);
    }

    /**
     * Whether a picture is made to repeat. This is stricter than having no seam. The edge of a trim sheet jumps no more
     * than the borders of its strips, but far more than most lines. That of an unwrapped model is blank.
     */
    public static boolean repeats(Image image, boolean sideways) {
        double[] inside = jumpsInside(image, sideways);
        if (inside.length == 0) {
            return true;
        }
        double across = jumpAcrossEdge(image, sideways);
        boolean jumps = across > LEAST_SEAM && across > SEAM_RATIO * inside[inside.length * 9 / 10];
        int lines = sideways ? image.width() : image.height();
        boolean isBlank = across + jump(image, sideways, 0, 1) + jump(image, sideways, lines - 2, lines - 1)
                < 0.1 * Arrays.stream(inside).average().orElseThrow();
        return !jumps && !isBlank;
    }

    private static double jumpAcrossEdge(Image image, boolean sideways) {
        return jump(image, sideways, (sideways ? image.width() : image.height()) - 1, 0);
    }

    /** The jumps between some pairs of neighbouring lines, in rising order. */
    private static double[] jumpsInside(Image image, boolean sideways) {
        int lines = sideways ? image.width() : image.height();
        return IntStream.range(1, lines)
                .filter(line -> line % (1 + lines / LINES_COMPARED) == 0)
                .parallel()
                .mapToDouble(line -> jump(image, sideways, line - 1, line))
                .sorted()
                .toArray();
    }

    /** The mean difference between two columns, or two rows. */
    private static double jump(Image image, boolean columns, int first, int second) {
        int length = columns ? image.height() : image.width();
        double sum = 0;
        for (int i = 0; i < length; i++) {
            for (int channel = 0; channel < image.channels(); channel++) {
                sum += Math.abs(
                        columns
                                ? image.get(first, i, channel) - image.get(second, i, channel)
                                : image.get(i, first, channel) - image.get(i, second, channel));
            }
        }
        return sum / length / image.channels();
    }
}
