package org.parallaxkit.internal.material.files;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;
import org.parallaxkit.internal.image.Srgb;

/**
 * What a material does to the linear values of a map: it multiplies them by the scale, and adds the offset. A map that is
 * absent counts as white.
 *
 * @param scale one number, or one for each of red, green and blue
 */
public record MapFactor(List<Double> scale, double offset) {
    public static MapFactor times(double... scale) {
        return new MapFactor(Arrays.stream(scale).boxed().toList(), 0);
    }

    /** Maps black to one value and white to another. */
    public static MapFactor between(double atBlack, double atWhite) {
        return new MapFactor(List.of(atWhite - atBlack), atBlack);
    }

    /** The factor of an sRGB colour. */
    public static MapFactor ofSrgb(List<Double> colour, double brightness) {
        return new MapFactor(
                colour.stream()
                        .limit(3)
                        .map(value -> brightness * Srgb.decode(value.floatValue()))
                        .toList(),
                0);
    }

    public double apply(double value, int channel) {
        return offset + value * scale.get(channel % scale.size());
    }

    /** The greatest result for a white map. */
    public double peak() {
        return offset + Collections.max(scale);
    }

    public boolean changesNothing() {
        return offset == 0 && scale.stream().allMatch(value -> value == 1);
    }

    /** A map with this factor multiplied into its pixels. */
    public Image appliedTo(Image map, boolean srgb) {
        Image table = Image.of(256, 1, map.channels(), SampleType.FLOAT, (level, unused, channel) -> {
            float value =
                    (float) Math.max(0, Math.min(1, apply(srgb ? Srgb.decode(level / 255f) : level / 255f, channel)));
            return srgb ? Srgb.encode(value) : value;
        });
        return Image.of(
                map.width(),
                map.height(),
                map.channels(),
                SampleType.BYTE,
                (x, y, channel) -> table.get(Math.round(255 * map.get(x, y, channel)), 0, channel));
    }

    /** The same factor, with every result multiplied by a gain. */
    public MapFactor scaled(double gain) {
        return new MapFactor(scale.stream().map(value -> gain * value).toList(), gain * offset);
    }
}
