package org.parallaxkit.internal.image;

import java.util.function.IntBinaryOperator;
import org.parallaxkit.image.Image;

/** Reads a picture between its texels, as a sampler does. */
public final class Bilinear {
    private Bilinear() {}

    /** The operator {@code wrap} is given an index and the size of an axis, and returns the index of the texel to read. */
    public static double at(Image image, double u, double v, int channel, IntBinaryOperator wrap) {
        return at(image, u, v, channel, wrap, wrap);
    }

    /** The same with another wrap along each axis. */
    public static double at(
            Image image, double u, double v, int channel, IntBinaryOperator wrapU, IntBinaryOperator wrapV) {
        double x = u * image.width() - 0.5;
        double y = v * image.height() - 0.5;
        int column = (int) Math.floor(x);
        int row = (int) Math.floor(y);
        int left = wrapU.applyAsInt(column, image.width());
        int right = wrapU.applyAsInt(column + 1, image.width());
        int below = wrapV.applyAsInt(row, image.height());
        int above = wrapV.applyAsInt(row + 1, image.height());
        double lower = image.get(left, below, channel)
                + (image.get(right, below, channel) - image.get(left, below, channel)) * (x - column);
        double upper = image.get(left, above, channel)
                + (image.get(right, above, channel) - image.get(left, above, channel)) * (x - column);
        return lower + (upper - lower) * (y - row);
    }
}
