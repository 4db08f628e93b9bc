package org.parallaxkit.internal.render;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.joml.Matrix2d;
import org.joml.Vector2d;
import org.parallaxkit.heightfield.HeightField;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;
import org.parallaxkit.internal.heightfield.ExactTracer;
import org.parallaxkit.internal.heightfield.Ray;

/** What the quad truly shows: the first hit of each pixel's ray, found on the CPU in doubles on all cores. */
public final class TrueFrame {
    private final int mapWidth;
    private final int mapHeight;
    private final Size size;
    private final PixelRays rays;

    /** The u, v and height for each pixel; NaN where the pixel's ray passes the quad by. */
    private final double[] hits;

    public TrueFrame(HeightField field, ExactTracer tracer, PixelRays rays, Size size) {
        this.mapWidth = field.width();
        this.mapHeight = field.height();
        this.size = size;
        this.rays = rays;
        hits = new double[3 * size.width() * size.height()];
        Arrays.fill(hits, Double.NaN);
        IntStream.range(0, size.height()).parallel().forEach(y -> {
            for (int x = 0; x < size.width(); x++) {
                int index = 3 * (y * size.width() + x);
                int column = x;
                rays.at(x, y).ifPresent(ray -> {
                    double t = rays.firstHit(tracer, ray, rays.blendAt(column, y));
                    hits[index] = ray.uAt(t);
                    hits[index + 1] = ray.vAt(t);
                    hits[index + 2] = ray.heightAt(t);
                });
            }
        });
    }

    /** How far a frame of uvs is off at one pixel; NaN where either shows no surface. */
    private double errorAt(Image uv, int x, int y, boolean inPixels) {
        int index = 3 * (y * size.width() + x);
        if (uv.get(x, y, 3) == 0 || Double.isNaN(hits[index])) {
            return Double.NaN;
        }
        Vector2d off = new Vector2d(uv.get(x, y, 0) - hits[index], uv.get(x, y, 1) - hits[index + 1]);
        double error = (inPixels ? off.mul(footprint(x, y).invert()) : off.mul(mapWidth, mapHeight)).length();
        // A shader that gives NaN is wrong there, not absent.
        return Double.isNaN(error) ? Float.MAX_VALUE : error;
    }

    /** The change in the polygon's uv for one pixel to the right, and for one up. */
    private Matrix2d footprint(int x, int y) {
        Ray here = rays.at(x, y).orElseThrow();
        Ray beside = rays.at(x + 1, y).orElseGet(() -> mirrored(here, x - 1, y));
        Ray above = rays.at(x, y + 1).orElseGet(() -> mirrored(here, x, y - 1));
        return new Matrix2d(beside.u() - here.u(), beside.v() - here.v(), above.u() - here.u(), above.v() - here.v());
    }

    /** Stands in for a neighbour that is off the surface, by way of the one on the other side. */
    private Ray mirrored(Ray here, int x, int y) {
        Ray other = rays.at(x, y).orElse(here);
        return new Ray(
                2 * here.u() - other.u(), 2 * here.v() - other.v(), here.height(), here.du(), here.dv(), here.rise());
    }

    /** A raw frame of the true uvs and heights. */
    Image uvs() {
        return Image.of(size.width(), size.height(), 4, SampleType.FLOAT, (x, y, channel) -> {
            int index = 3 * (y * size.width() + x);
            return Double.isNaN(hits[index]) ? 0 : channel < 3 ? (float) hits[index + channel] : 1;
        });
    }

    /** A raw frame of each pixel's error in texels. */
    public Image errors(Image uv) {
        return Image.of(size.width(), size.height(), 4, SampleType.FLOAT, (x, y, channel) -> {
            double error = errorAt(uv, x, y, false);
            return Double.isNaN(error) ? 0 : channel == 3 ? 1 : (float) error;
        });
    }

    /** The share of covered pixels whose uv lies more than a texel and more than a pixel from the truth; empty if none is covered. */
    public OptionalDouble offShare(Image uv) {
        return IntStream.range(0, size.width() * size.height())
                .parallel()
                .mapToDouble(i -> {
                    double texels = errorAt(uv, i % size.width(), i / size.width(), false);
                    return texels > 1 ? errorAt(uv, i % size.width(), i / size.width(), true) : texels;
                })
                .filter(error -> !Double.isNaN(error))
                .map(error -> error > 1 ? 1 : 0)
                .average();
    }

    /** The share of covered pixels whose uv lies further from the truth than the tolerance; empty if none is covered. */
    public OptionalDouble wrongShare(Image uv, Tolerance tolerance) {
        return IntStream.range(0, size.width() * size.height())
                .parallel()
                .mapToDouble(i -> errorAt(uv, i % size.width(), i / size.width(), tolerance.inPixels()))
                .filter(error -> !Double.isNaN(error))
                .map(error -> error > tolerance.amount() ? 1 : 0)
                .average();
    }
}
