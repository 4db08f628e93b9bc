package org.parallaxkit.internal.image;

import java.util.List;
import java.util.stream.IntStream;

/** The sRGB transfer function. */
public final class Srgb {
    private Srgb() {}

    public static float encode(float linear) {
        return linear <= 0.0031308f ? 12.92f * linear : (float) (1.055 * Math.pow(linear, 1 / 2.4) - 0.055);
    }

    public static float decode(float encoded) {
        return encoded <= 0.04045f ? encoded / 12.92f : (float) Math.pow((encoded + 0.055) / 1.055, 2.4);
    }

    /** A linear colour in sRGB, to five places. Any fourth number is an alpha, and stays as it is. */
    public static List<Double> encoded(List<Double> linear) {
        return IntStream.range(0, linear.size())
                .mapToObj(i -> i == 3
                        ? linear.get(i)
                        : Math.round(1e5 * encode(linear.get(i).floatValue())) / 1e5)
                .toList();
    }
}
