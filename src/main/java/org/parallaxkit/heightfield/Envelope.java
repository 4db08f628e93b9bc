package org.parallaxkit.heightfield;

import java.util.stream.IntStream;

/**
 * The lowest surface that lies on or over a grid and is nowhere steeper than a given slope along either axis.
 *
 * <p>A cone of that slope, standing tip down on the envelope, holds none of the grid's surface. The cone's section is
 * a diamond: distance is |dx| + |dy|. That distance is linear within each cell, so what holds at the texel centres
 * holds on the bilinear patches between them, and it splits into a sweep along each axis, so the cost is linear.
 */
final class Envelope {
    /** Heights are 16 bits with this many more below them, so that a gentle slope is not rounded to nothing. */
    private static final int FRACTION_BITS = 12;

    private static final int GREY_LEVEL = Grid.GREY_LEVEL << FRACTION_BITS;

    private static final int STRIP = 256;

    private Envelope() {}

    /**
     * Fills {@code out}, row after row.
     *
     * @param slope in heights per width of the grid
     */
    static void of(Grid grid, double slope, int[] out) {
        int width = grid.width();
        int height = grid.height();
        // Rounded down, the envelope falls away a little slower than the shader takes it to.
        int fall = (int) Math.min(1 << 29, slope / width * Grid.WHITE * (1 << FRACTION_BITS));
        int rowLaps = grid.wrap().repeatsU() ? 2 : 1;
        int laps = grid.wrap().repeatsV() ? 2 : 1;
        IntStream.range(0, height)
                .parallel()
                .forEach(y -> sweepRow(grid.levels(), out, y * width, width, fall, rowLaps));
        IntStream.range(0, (width + STRIP - 1) / STRIP).parallel().forEach(strip -> {
            int from = strip * STRIP;
            int count = Math.min(STRIP, width - from);
            for (int y = 1; y < height * laps; y++) {
                raise(out, y % height * width + from, (y - 1) % height * width + from, count, fall);
            }
            for (int y = height * laps - 2; y >= 0; y--) {
                raise(out, y % height * width + from, (y + 1) % height * width + from, count, fall);
            }
        });
    }

    /** The lowest of 256 grey levels that is not under a value of an envelope. */
    static int greyLevelOver(int value) {
        return (value + GREY_LEVEL - 1) / GREY_LEVEL;
    }

    private static void sweepRow(char[] levels, int[] out, int start, int width, int fall, int laps) {
        int rightwards = 0;
        int leftwards = 0;
        for (int i = start; i < start + width; i++) {
            out[i] = levels[i] << FRACTION_BITS;
        }
        for (int lap = 0; lap < laps; lap++) {
            for (int i = start; i < start + width; i++) {
                rightwards = Math.max(out[i], rightwards - fall);
                out[i] = rightwards;
            }
        }
        for (int lap = 0; lap < laps; lap++) {
            for (int i = start + width - 1; i >= start; i--) {
                leftwards = Math.max(out[i], leftwards - fall);
                out[i] = leftwards;
            }
        }
    }

    private static void raise(int[] out, int row, int neighbour, int count, int fall) {
        for (int i = 0; i < count; i++) {
            out[row + i] = Math.max(out[row + i], out[neighbour + i] - fall);
        }
    }
}
