package org.parallaxkit.internal.render;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.joml.Vector2d;
import org.parallaxkit.heightfield.HeightField;
import org.parallaxkit.internal.config.ShaderOutput;
import org.parallaxkit.internal.config.ShaderSettings;
import org.parallaxkit.internal.config.ShadowMode;
import org.parallaxkit.internal.gl.Framebuffer;
import org.parallaxkit.internal.gl.Program;
import org.parallaxkit.internal.heightfield.Blend;
import org.parallaxkit.internal.heightfield.ExactTracer;
import org.parallaxkit.internal.heightfield.Ray;
import org.parallaxkit.internal.scene.ViewSettings;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.internal.shader.SurfaceInputs;

/**
 * What became of one pixel's ray, in the vertical plane that holds it.
 *
 * @param start where the true ray enters the relief
 * @param end where it would reach the floor
 * @param reads how many texture reads the shader took
 * @param samples the points of its own ray that it took them for, in order, as the shader itself recorded them
 * @param hit the surface under the uv that the shader settled on
 * @param error how many height-map texels that lies from the true hit
 * @param profile the surface along the plane, a little beyond all of these
 */
public record RayProbe(
        Point start,
        Point end,
        int reads,
        List<Point> samples,
        Point hit,
        Point trueHit,
        double error,
        List<Point> profile) {
    /** Each sample takes a draw of its own. */
    private static final int MOST_SAMPLES = 600;

    private static final int PROFILE_POINTS = 600;

    /**
     * A point of the plane.
     *
     * @param along in height-map texels from where the true ray enters
     */
    public record Point(double along, double height) {}

    /** The plane: where it starts, in uv, and its direction in texels. */
    private record Plane(HeightField field, DoubleBinaryOperator heights, Ray ray, Vector2d direction) {
        Point project(double u, double v, double height) {
            return new Point(
                    direction.x * (u - ray.u()) * field.width() + direction.y * (v - ray.v()) * field.height(), height);
        }

        Point surface(double along) {
            return new Point(
                    along,
                    heights.applyAsDouble(
                            ray.u() + along * direction.x / field.width(),
                            ray.v() + along * direction.y / field.height()));
        }
    }

    /** Probes the pixel at (x, y) from the bottom left; empty if it shows no surface. */
    public static Optional<RayProbe> of(Renderer renderer, Assets assets, Settings given, Size size, int x, int y) {
        Settings settings = assets.settings(given)
                .with(ShaderSettings.SHADOWS, ShadowMode.OFF)
                .without(List.of(ViewSettings.BALL));
        PixelRays rays = renderer.rays(assets, settings, size);
        Optional<Ray> ray = rays.at(x, y);
        try (Framebuffer target = Renderer.rawTarget(size)) {
            float[] uv = target.drawPixel(
                    x,
                    y,
                    () -> renderer.drawing(assets, settings, Show.UV, size)
                            .get()
                            .run());
            if (ray.isEmpty() || uv[3] == 0) {
                return Optional.empty();
            }
            Program recorder = renderer.program(renderer.shader(assets, settings, ShaderOutput.SAMPLE));
            IntFunction<float[]> sample = index -> target.drawPixel(x, y, () -> {
                recorder.use();
                recorder.setInt(SurfaceInputs.WANTED_FETCH.name(), index);
                renderer.bind(assets, settings, recorder, size).run();
            });
            int reads = (int) sample.apply(0)[3];
            List<HeightField> fields = assets.material().layerHeights();
            Blend blend = rays.blendAt(x, y);
            return Optional.of(inPlane(
                    fields,
                    blend,
                    ray.get(),
                    rays.firstHit(new ExactTracer(fields), ray.get(), blend),
                    uv,
                    reads,
                    IntStream.range(0, Math.min(reads, MOST_SAMPLES))
                            .mapToObj(sample)
                            .toList()));
        }
    }

    private static RayProbe inPlane(
            List<HeightField> fields, Blend blend, Ray ray, double t, float[] uv, int reads, List<float[]> recorded) {
        HeightField field = fields.get(0);
        Vector2d track = new Vector2d(ray.du() * field.width(), ray.dv() * field.height());
        double length = track.length();
        Plane plane = new Plane(
                field,
                (u, v) -> blend.heightAt(fields, u, v),
                ray,
                length > 1e-6 ? track.div(length) : new Vector2d(1, 0));
        Point hit = plane.project(uv[0], uv[1], blend.heightAt(fields, uv[0], uv[1]));
        double margin = Math.max(4, length / 20);
        double from = Math.min(0, hit.along()) - margin;
        double to = Math.max(length, hit.along()) + margin;
        return new RayProbe(
                new Point(0, 1),
                new Point(length, 0),
                reads,
                recorded.stream()
                        .map(point -> plane.project(point[0], point[1], point[2]))
                        .distinct()
                        .toList(),
                hit,
                new Point(t * length, ray.heightAt(t)),
                Math.hypot((uv[0] - ray.uAt(t)) * field.width(), (uv[1] - ray.vAt(t)) * field.height()),
                IntStream.rangeClosed(0, PROFILE_POINTS)
                        .mapToObj(i -> plane.surface(from + (to - from) * i / PROFILE_POINTS))
                        .toList());
    }
}
