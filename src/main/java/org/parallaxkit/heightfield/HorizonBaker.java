package org.parallaxkit.heightfield;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;

/**
 * Fills the two textures of a horizon map (Max 1988). The first has the directions +u, +v, -u and -v, and the second those
 * that lie 45 degrees further round. A horizon of slope s, in heights per tile width, is stored as 16 / (16 + s), so white
 * casts no shadow. Each texel is the mean of four horizons, which keeps the shadows of detail that is finer than the map.
 */
final class HorizonBaker {
    /** The slope that is stored as one half; PARALLAX_HORIZON_SLOPE has the same. */
    private static final float MIDDLE_SLOPE = 16;

    /** The limits of the map's longer side; PARALLAX_HORIZON_SIDES has the same. */
    private static final int LEAST_SIDE = 256;

    private static final int MOST_SIDE = 1024;

    /** Heights whose levels lie further apart than this are steps by design, and not rounded slopes. */
    private static final float MOST_QUANTUM = 4 / 255f;

    /** So many neighbouring lines are copied together, which uses all of each cache line. */
    private static final int BATCH = 16;

    private final int width;
    private final int height;
    private final Wrapping wrap;
    private final float[] heights;
    private final float quantum;

    /** The stored value of each point in 16 bits, looking along the lines and then against them. */
    private final char[][] stored;

    private HorizonBaker(HeightField field, int width, int height) {
        this.width = width;
        this.height = height;
        wrap = field.wrapping();
        heights = resampled(field, width, height);
        quantum = quantumOf(field);
        stored = new char[2][width * height];
    }

    /** @param opacity of any size; where it is under the cutoff, the relief casts no shadow */
    static List<Image> bake(HeightField field, Optional<Image> opacity, double cutoff, DoubleConsumer progress) {
        progress.accept(0);
        int longer = Math.max(field.width(), field.height());
        int side = Math.max(LEAST_SIDE, Math.min(MOST_SIDE, longer / 2));
        int width = Math.max(1, field.width() * side / longer);
        int height = Math.max(1, field.height() * side / longer);
        HorizonBaker baker = new HorizonBaker(field, 2 * width, 2 * height);
        opacity.ifPresent(map -> baker.cutAway(map, cutoff));
        List<Image> maps =
                List.of(new Image(width, height, 4, SampleType.BYTE), new Image(width, height, 4, SampleType.BYTE));
        for (int eighth = 0; eighth < 4; eighth++) {
            baker.sweep(Integer.signum(2 - eighth), Integer.signum(eighth));
            average(baker.stored[0], maps.get(eighth % 2), eighth / 2);
            average(baker.stored[1], maps.get(eighth % 2), eighth / 2 + 2);
            progress.accept((eighth + 1) / 4.0);
        }
        return maps;
    }

    private void cutAway(Image opacity, double cutoff) {
        float[] opacities = resampled(new HeightField(opacity, wrap, Filter.LINEAR), width, height);
        for (int i = 0; i < heights.length; i++) {
            heights[i] -= opacities[i] < cutoff ? HorizonSweep.CUT_AWAY : 0;
        }
    }

    /** The usual distance between the levels that a field uses, such as one grey level if it came from 8 bits. */
    private static float quantumOf(HeightField field) {
        BitSet used = new BitSet(Grid.WHITE + 1);
        // Every seventh row finds nearly all levels.
        for (int y = 0; y < field.height(); y += 7) {
            for (int x = 0; x < field.width(); x++) {
                used.set(Math.round(Grid.WHITE * Math.max(0, Math.min(1, field.texel(x, y)))));
            }
        }
        int[] levels = used.stream().toArray();
        int[] gaps = IntStream.range(1, levels.length)
                .map(i -> levels[i] - levels[i - 1])
                .sorted()
                .toArray();
        float usual = gaps.length == 0 ? 0 : (float) gaps[gaps.length / 2] / Grid.WHITE;
        return usual > MOST_QUANTUM || field.filter() == Filter.NEAREST ? 0 : usual;
    }

    private static float[] resampled(HeightField field, int width, int height) {
        Image source =
                width < field.width() && height < field.height() ? field.image().shrunk(width, height) : field.image();
        boolean fits = source.width() == width && source.height() == height;
        float[] heights = new float[width * height];
        IntStream.range(0, height).parallel().forEach(y -> {
            for (int x = 0; x < width; x++) {
                heights[y * width + x] =
                        fits ? source.get(x, y, 0) : (float) field.at((x + 0.5) / width, (y + 0.5) / height);
            }
        });
        return heights;
    }

    /** Sweeps all lines that step by (dx, dy), in both directions. */
    private void sweep(int dx, int dy) {
        // Where u repeats, a diagonal that leaves the map comes back in.
        // Otherwise further diagonals start beside the map.
        int beside = dx != 0 && dy != 0 && !wrap.repeatsU() ? height - 1 : 0;
        int first = dx > 0 ? -beside : 0;
        int lines = dy == 0 ? height : width + beside;
        IntStream.range(0, (lines + BATCH - 1) / BATCH)
                .parallel()
                .forEach(batch -> sweepBatch(dx, dy, first + batch * BATCH, Math.min(BATCH, lines - batch * BATCH)));
    }

    /** Each line goes on for one tile width beyond the map. Relief further away than that rises by less than a slope of 1. */
    private void sweepBatch(int dx, int dy, int firstLine, int lines) {
        int count = dy == 0 ? width : height;
        float[][] batch = new float[lines][width + count + width];
        for (int step = -width; step < count + width; step++) {
            gather(batch, width + step, dy == 0 ? step : firstLine + dx * step, dy == 0 ? firstLine : step, dy == 0);
        }
        HorizonSweep sweep = new HorizonSweep(width, count, quantum);
        float[][] values = new float[lines][count];
        float toMiddleSlopes = width / (float) Math.hypot(dx, dy) / MIDDLE_SLOPE;
        for (int side = 0; side < 2; side++) {
            for (int line = 0; line < lines; line++) {
                sweep.sweep(batch[line], 1 - 2 * side, values[line]);
                encode(values[line], toMiddleSlopes);
            }
            for (int step = 0; step < count; step++) {
                scatter(
                        values,
                        step,
                        stored[side],
                        dy == 0 ? step : firstLine + dx * step,
                        dy == 0 ? firstLine : step,
                        dy == 0);
            }
        }
    }

    private static void encode(float[] rises, float toMiddleSlopes) {
        for (int i = 0; i < rises.length; i++) {
            rises[i] = Grid.WHITE / (1 + rises[i] * toMiddleSlopes);
        }
    }

    /** The reverse of {@link #gather}, for the points that lie on the map. */
    private void scatter(float[][] batch, int index, char[] target, int x, int y, boolean areRows) {
        int column = wrap.repeatsU() ? Math.floorMod(x, width) : x;
        boolean isRun = areRows || (column >= 0 && column + batch.length <= width);
        int stride = areRows ? width : 1;
        for (int line = 0; line < batch.length; line++) {
            if (isRun) {
                target[y * width + column + line * stride] = (char) batch[line][index];
            } else if (wrap.repeatsU() || (x + line >= 0 && x + line < width)) {
                target[y * width + Math.floorMod(x + line, width)] = (char) batch[line][index];
            }
        }
    }

    /** Copies one point of each line of a batch. The first line's lies at (x, y), and the others lie above it or to its right. */
    private void gather(float[][] batch, int index, int x, int y, boolean areRows) {
        int column = wrap.u().apply(x, width);
        int start = wrap.v().apply(y, height) * width;
        boolean isRun = areRows || (column + batch.length <= width && (wrap.repeatsU() || x == column));
        int stride = areRows ? width : 1;
        for (int line = 0; line < batch.length; line++) {
            batch[line][index] =
                    heights[start + (isRun ? column + line * stride : wrap.u().apply(x + line, width))];
        }
    }

    /** No texel is 0, because the shader divides by it, and some engines change the colour under an alpha of 0. */
    private static void average(char[] fine, Image map, int channel) {
        byte[] bytes = map.bytes();
        int width = map.width();
        IntStream.range(0, map.height()).parallel().forEach(y -> {
            for (int x = 0; x < width; x++) {
                int corner = 4 * y * width + 2 * x;
                int sum = fine[corner] + fine[corner + 1] + fine[corner + 2 * width] + fine[corner + 2 * width + 1];
                bytes[4 * (y * width + x) + channel] =
                        (byte) Math.max(1, (sum / 2 + Grid.GREY_LEVEL) / (2 * Grid.GREY_LEVEL));
            }
        });
    }
}
