package org.parallaxkit.internal.image;

import java.util.function.IntBinaryOperator;
import org.parallaxkit.image.Image;

/** Reads a picture between its texels, as a sampler does. */
public final class Bilinear {
    private Bilinear() {}

    /** The operator {@code wrap} is given an index and the size of an axis, and returns the index of the texel to read. */
    public static double at(Image image, double u, double v, int channel, IntBinaryOperator wrap) {
        double x = u * image.width() - 0.5;
        double y = v * image.height() - 0.5;
        int column = (int) Math.floor(x);
        int row = (int) Math.floor(y);
        int left = wrap.applyAsInt(column, image.width());
        int right = wrap.applyAsInt(column + 1, image.width());
        int below = wrap.applyAsInt(row, image.height());
        int above = wrap.applyAsInt(row + 1, image.height());
        double lower = image.get(left, below, channel)
                + (image.get(right, below, channel) - image.get(left, below, channel)) * (x - column);
        double upper = image.get(left, above, channel)
                + (image.get(right, above, channel) - image.get(left, above, channel)) * (x - column);
        return lower + (upper - lower) * (y - row);
    }
}
