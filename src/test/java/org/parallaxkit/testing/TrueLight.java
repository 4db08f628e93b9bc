package org.parallaxkit.testing;

import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.parallaxkit.heightfield.HeightField;
import org.parallaxkit.image.Image;
import org.parallaxkit.internal.heightfield.ExactTracer;
import org.parallaxkit.internal.heightfield.Ray;

/** The share of soft light that truly arrives in the pixels of a head-on frame of the quad, traced on the CPU. */
public final class TrueLight {
    /** The radius of the light that the frames are drawn with, unless their settings give another. */
    private static final double RADIUS = Math.toRadians(6);

    /** The steps of Roberts's low-discrepancy sequence in four dimensions: two for the pixel, and two for the light. */
    private static final double[] STEPS = {0.8566748839, 0.7338918566, 0.6287067210, 0.5385972572};

    private final HeightField field;
    private final ExactTracer tracer;
    private final double strength;
    private final Image uvs;
    private final int[] pixels;
    private final int rays;

    /** It looks at {@code count} seeded pixels of a frame of uvs, and takes so many rays in each. */
    public TrueLight(HeightField field, double strength, Image uvs, int count, int rays) {
        this.field = field;
        this.strength = strength;
        this.uvs = uvs;
        this.rays = rays;
        tracer = new ExactTracer(field);
        int all = uvs.width() * uvs.height();
        pixels = new Random(1)
                .ints(0, all)
                .distinct()
                .limit(Math.min(count, all))
                .toArray();
    }

    /** The flags of a camera whose frame the quad fills, if the frame has the proportions of the heights. */
    public static String headOn(Image heights) {
        return " ortho fov=90 distance=" + (double) heights.height() / heights.width() + " ";
    }

    /** The flag of a light. Both angles are in degrees, and the azimuth runs from +u towards +v. */
    public static String lightAt(double azimuth, double elevation) {
        Vector3d light = aimed(new Vector3d(1, 0, 0), azimuth, elevation);
        return String.format(Locale.ROOT, " light-dir=%.6f,%.6f,%.6f ", light.x, light.y, light.z);
    }

    private static Vector3d aimed(Vector3d nearX, double azimuth, double elevation) {
        return nearX.rotateY(-Math.toRadians(elevation)).rotateZ(Math.toRadians(azimuth));
    }

    /** The share of a light's disc that each pixel sees. */
    public double[] ofDisc(double azimuth, double elevation) {
        return arriving(rays, (radial, turn) -> {
            double radius = Math.tan(RADIUS) * Math.sqrt(radial);
            return aimed(new Vector3d(1, radius * Math.cos(turn), radius * Math.sin(turn)), azimuth, elevation);
        });
    }

    /** The share of the sky that each pixel sees, weighted by the cosine from the polygon's normal. It varies less than a shadow, and so takes more rays. */
    public double[] ofSky() {
        return arriving(
                8 * rays,
                (radial, turn) -> new Vector3d(
                        Math.sqrt(radial) * Math.cos(turn), Math.sqrt(radial) * Math.sin(turn), Math.sqrt(1 - radial)));
    }

    private double[] arriving(int count, BiFunction<Double, Double, Vector3d> direction) {
        double acrossU = uvs.get(1, 0, 0) - uvs.get(0, 0, 0);
        double acrossV = uvs.get(0, 1, 1) - uvs.get(0, 0, 1);
        return Arrays.stream(pixels)
                .parallel()
                .mapToDouble(pixel -> IntStream.range(pixel, pixel + count)
                        .mapToDouble(i -> {
                            double u = valueAt(uvs, pixel, 0) + (i * STEPS[0] % 1 - 0.5) * acrossU;
                            double v = valueAt(uvs, pixel, 1) + (i * STEPS[1] % 1 - 0.5) * acrossV;
                            return isOpen(u, v, direction.apply(i * STEPS[2] % 1, 2 * Math.PI * (i * STEPS[3] % 1)))
                                    ? 1
                                    : 0;
                        })
                        .average()
                        .orElseThrow())
                .toArray();
    }

    private boolean isOpen(double u, double v, Vector3d towards) {
        double run = strength / towards.z;
        Ray ray = new Ray(
                u, v, field.at(u, v) + 1e-6, towards.x * run, towards.y * run * field.width() / field.height(), 1);
        return tracer.firstHit(ray) == ExactTracer.MISS;
    }

    /** What another frame of the same size has in those pixels. */
    public double[] in(Image frame) {
        return Arrays.stream(pixels)
                .mapToDouble(pixel -> valueAt(frame, pixel, 0))
                .toArray();
    }

    /** The mean difference between a frame and the truth. */
    public double errorOf(Image frame, double[] truth) {
        double[] drawn = in(frame);
        return IntStream.range(0, truth.length)
                .mapToDouble(i -> Math.abs(drawn[i] - truth[i]))
                .average()
                .orElseThrow();
    }

    private static double valueAt(Image frame, int pixel, int channel) {
        return frame.get(pixel % frame.width(), pixel / frame.width(), channel);
    }
}
