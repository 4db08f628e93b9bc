package org.parallaxkit.internal.material.pixels;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.parallaxkit.image.Image;

/** Finds the grid on which the joints of bricks or tiles repeat within a height map. */
public final class JointGrid {
    /** No grid along either axis. */
    public static final List<Double> NONE = List.of(0.0, 0.0);

    private static final int LINES = 48;
    private static final int POINTS = 384;
    private static final int MOST_CELLS = 40;

    /** A grid is plain to see if its shifts gain this share of the correlation that shifts in general lack. */
    private static final double LEAST_CONTRAST = 0.45;

    /** A finer grid gives more copies, but one that fits much worse than a coarser one splits the bricks of a running bond. */
    private static final double SHARE_OF_BEST = 0.8;

    private JointGrid() {}

    /** The number of cells in the map along u and along v; 0 along an axis that has no plain grid. */
    public static List<Double> of(Image heights) {
        return List.of((double) cells(autocorrelation(heights, true)), (double) cells(autocorrelation(heights, false)));
    }

    private static int cells(double[] correlation) {
        double usual = Arrays.stream(correlation).average().orElseThrow();
        // The joints that run along this axis match under any shift, and leave less to be gained.
        double room = Math.max(1 - usual, 0.1);
        double[] contrasts = IntStream.rangeClosed(0, MOST_CELLS)
                .mapToDouble(cells -> IntStream.range(1, cells)
                        .mapToDouble(k -> (correlation[(int) Math.round((double) k * POINTS / cells)] - usual) / room)
                        .min()
                        .orElse(0))
                .toArray();
        double enough = Math.max(
                LEAST_CONTRAST, SHARE_OF_BEST * Arrays.stream(contrasts).max().orElseThrow());
        return IntStream.rangeClosed(2, MOST_CELLS)
                .filter(cells -> contrasts[cells] >= enough)
                .max()
                .orElse(0);
    }

    /** For each shift along an axis, in points of a line, the correlation of the map with itself. */
    private static double[] autocorrelation(Image heights, boolean alongU) {
        double[][] lines = new double[LINES][];
        Arrays.setAll(lines, line -> lineOf(heights, alongU, line * 0.6180339887 % 1));
        double mean =
                Arrays.stream(lines).flatMapToDouble(Arrays::stream).average().orElseThrow();
        double[] sums = new double[POINTS];
        for (double[] line : lines) {
            Arrays.setAll(line, point -> line[point] - mean);
            for (int shift = 0; shift <= POINTS / 2; shift++) {
                double sum = 0;
                for (int point = 0; point < POINTS; point++) {
                    sum += line[point] * line[point + shift];
                }
                sums[shift] += sum;
            }
        }
        return IntStream.range(0, POINTS)
                .mapToDouble(shift -> sums[Math.min(shift, POINTS - shift)] / (sums[0] + 1e-6))
                .toArray();
    }

    /** The heights along a line, twice over, so that a shift needs no wrapping. */
    private static double[] lineOf(Image heights, boolean alongU, double across) {
        return IntStream.range(0, 2 * POINTS)
                .mapToDouble(point -> {
                    double along = (point % POINTS + 0.5) / POINTS;
                    return heights.get(
                            (int) ((alongU ? along : across) * heights.width()),
                            (int) ((alongU ? across : along) * heights.height()),
                            0);
                })
                .toArray();
    }
}
