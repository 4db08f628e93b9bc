package org.parallaxkit.heightfield;

import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;

/**
 * Fills the map that envelope reads: the heights in red, and in green and blue their envelopes, rounded up. The envelopes
 * are those of the 8-bit heights, since that is the surface which the shader sees.
 */
final class EnvelopeBaker {
    /** The slopes of green and of blue, in heights per tile width; PARALLAX_ENVELOPE_SLOPES has the same. */
    static final List<Double> SLOPES = List.of(2.0, 10.0);

    private static final int CHANNELS = 3;

    private EnvelopeBaker() {}

    static Image bake(HeightField field, DoubleConsumer progress) {
        progress.accept(0);
        Grid grid = Grid.of(field.image(), field.wrapping()).inEightBits();
        Image map = new Image(grid.width(), grid.height(), CHANNELS, SampleType.BYTE);
        char[] heights = grid.levels();
        fill(map, 0, texel -> heights[texel] / Grid.GREY_LEVEL);
        int[] envelope = new int[heights.length];
        for (int channel = 1; channel < CHANNELS; channel++) {
            Envelope.of(grid, SLOPES.get(channel - 1), envelope);
            fill(map, channel, texel -> Envelope.greyLevelOver(envelope[texel]));
            progress.accept((double) channel / SLOPES.size());
        }
        return map;
    }

    private static void fill(Image map, int channel, IntUnaryOperator greyLevel) {
        byte[] bytes = map.bytes();
        IntStream.range(0, map.height()).parallel().forEach(y -> {
            for (int texel = y * map.width(); texel < (y + 1) * map.width(); texel++) {
                bytes[CHANNELS * texel + channel] = (byte) greyLevel.applyAsInt(texel);
            }
        });
    }
}
