package org.parallaxkit.heightfield;

import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;

/**
 * Fills the map that edge reads by uv: four cone tips for each texel of a picture half the size of the heights. Each tip
 * is the highest that the envelope gets anywhere within that texel, rounded up to 8 bits.
 */
final class TipBaker {
    /** A sampler may round a uv into the next texel from this far outside it, in texels of the heights. */
    private static final double MARGIN = 1.0 / 32;

    private TipBaker() {}

    private static int side(int heightsSide) {
        return (heightsSide + 1) / 2;
    }

    static Image bake(HeightField field, DoubleConsumer progress) {
        Grid grid = Grid.of(field.image(), field.wrapping());
        Image tips = new Image(side(grid.width()), side(grid.height()), 4, SampleType.BYTE);
        int[] envelope = new int[grid.levels().length];
        int[] rows = new int[tips.width() * grid.height()];
        for (int i = 0; i < Baker.SLOPES.size(); i++) {
            int cone = i;
            progress.accept((double) cone / Baker.SLOPES.size());
            Envelope.of(grid, Baker.SLOPES.get(cone), envelope);
            IntStream.range(0, grid.height()).parallel().forEach(y -> {
                Line row = new Line(
                        envelope, y * grid.width(), 1, grid.width(), grid.wrap().u());
                for (int x = 0; x < tips.width(); x++) {
                    rows[y * tips.width() + x] = row.highest(x, tips.width());
                }
            });
            IntStream.range(0, tips.height()).parallel().forEach(y -> {
                for (int x = 0; x < tips.width(); x++) {
                    int highest = new Line(
                                    rows,
                                    x,
                                    tips.width(),
                                    grid.height(),
                                    grid.wrap().v())
                            .highest(y, tips.height());
                    tips.bytes()[y * tips.rowBytes() + 4 * x + cone] = (byte) Envelope.greyLevelOver(highest);
                }
            });
        }
        progress.accept(1);
        return tips;
    }

    /** A row or a column of values at texel centres, with straight lines between them. */
    @SuppressWarnings("ArrayRecordComponent") // A line is a view of the array, and is never compared.
    private record Line(int[] values, int start, int stride, int length, Wrap wrap) {
        /** The highest value within one of {@code parts} equal parts. */
        int highest(int part, int parts) {
            double from = (double) part * length / parts - 0.5 - MARGIN;
            double to = (part + 1.0) * length / parts - 0.5 + MARGIN;
            int highest = Math.max(between(from), between(to));
            for (int i = (int) (from + 1); i <= to; i++) {
                highest = Math.max(highest, at(i));
            }
            return highest;
        }

        private int between(double place) {
            int index = (int) (place + 1) - 1;
            return at(index) + (int) ((place - index) * (at(index + 1) - at(index)));
        }

        private int at(int index) {
            return values[start + stride * (index >= 0 && index < length ? index : wrap.apply(index, length))];
        }
    }
}
