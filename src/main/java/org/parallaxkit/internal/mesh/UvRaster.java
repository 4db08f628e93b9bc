package org.parallaxkit.internal.mesh;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.joml.Matrix2d;
import org.joml.Vector2d;
import org.parallaxkit.image.Image;

/** Draws triangles into a picture of their uvs, with values that vary linearly between their corners. */
final class UvRaster {
    /** Gives the value of one channel at a corner. */
    @FunctionalInterface
    interface Values {
        double at(int corner, int channel);
    }

    private UvRaster() {}

    /**
     * Each triangle first spills over the box around it, so that filtering at a seam finds its values.
     *
     * @param corners three for each triangle
     * @param places where each corner lies, from 0 to 1 across the picture
     */
    static Image draw(int corners, IntFunction<Vector2d> places, Values values, Image image) {
        for (boolean spills : List.of(true, false)) {
            for (int first = 0; first < corners; first += 3) {
                drawTriangle(first, places, values, image, spills);
            }
        }
        return image;
    }

    private static void drawTriangle(
            int first, IntFunction<Vector2d> places, Values values, Image image, boolean spills) {
        List<Vector2d> at = IntStream.range(first, first + 3)
                .mapToObj(corner ->
                        places.apply(corner).mul(image.width(), image.height()).sub(0.5, 0.5))
                .toList();
        Matrix2d toShares =
                new Matrix2d(new Vector2d(at.get(1)).sub(at.get(0)), new Vector2d(at.get(2)).sub(at.get(0)));
        if (toShares.determinant() == 0) {
            return;
        }
        toShares.invert();
        Vector2d low = new Vector2d(at.get(0)).min(at.get(1)).min(at.get(2)).max(new Vector2d());
        Vector2d high = new Vector2d(at.get(0))
                .max(at.get(1))
                .max(at.get(2))
                .ceil()
                .min(new Vector2d(image.width() - 1, image.height() - 1));
        for (int y = (int) low.y; y <= high.y; y++) {
            for (int x = (int) low.x; x <= high.x; x++) {
                Vector2d shares = new Vector2d(x, y).sub(at.get(0)).mul(toShares);
                double rest = 1 - shares.x - shares.y;
                for (int channel = 0;
                        channel < image.channels() && (spills || Math.min(rest, Math.min(shares.x, shares.y)) >= -1e-9);
                        channel++) {
                    image.set(x, y, channel, (float) (rest * values.at(first, channel)
                            + shares.x * values.at(first + 1, channel)
                            + shares.y * values.at(first + 2, channel)));
                }
            }
        }
    }
}
