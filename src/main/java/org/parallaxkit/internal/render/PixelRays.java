package org.parallaxkit.internal.render;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector4d;
import org.parallaxkit.image.Image;
import org.parallaxkit.internal.config.ShaderConfig;
import org.parallaxkit.internal.config.ShaderSettings;
import org.parallaxkit.internal.heightfield.Blend;
import org.parallaxkit.internal.heightfield.ExactTracer;
import org.parallaxkit.internal.heightfield.Ray;
import org.parallaxkit.internal.mesh.Mesh;
import org.parallaxkit.internal.mesh.Shape;
import org.parallaxkit.internal.scene.Camera;
import org.parallaxkit.internal.scene.ViewSettings;
import org.parallaxkit.internal.setting.Setting;
import org.parallaxkit.internal.setting.Settings;

/** The true ray through the relief behind each pixel, from the bottom-left one. It has no bias and no offset limit. */
public final class PixelRays {
    /** The settings that can make a scene differ from the plain quad under a perspective camera. */
    public static final List<Setting<?>> BEYOND_THE_QUAD = List.of(
            ViewSettings.MESH,
            ViewSettings.MESH_SCALE,
            ViewSettings.ORTHO,
            ViewSettings.BALL,
            ViewSettings.WALL,
            ShaderSettings.SILHOUETTE,
            ShaderSettings.TWO_SIDED,
            ShaderSettings.UV_RECT,
            ShaderSettings.TRIPLANAR);

    private final BiFunction<Integer, Integer, Optional<Ray>> rays;
    private final BiFunction<Integer, Integer, Blend> blends;
    private final Optional<Mesh.UvBounds> bounds;

    private PixelRays(BiFunction<Integer, Integer, Optional<Ray>> rays) {
        this(rays, (x, y) -> Blend.SINGLE, Optional.empty());
    }

    private PixelRays(
            BiFunction<Integer, Integer, Optional<Ray>> rays,
            BiFunction<Integer, Integer, Blend> blends,
            Optional<Mesh.UvBounds> bounds) {
        this.rays = rays;
        this.blends = blends;
        this.bounds = bounds;
    }

    /** Empty where the pixel is not on the surface. */
    public Optional<Ray> at(int x, int y) {
        return rays.apply(x, y);
    }

    /** The surface that the ray of a pixel on the surface meets. */
    public Blend blendAt(int x, int y) {
        return blends.apply(x, y);
    }

    /** Other rays behind the same pixels. */
    public PixelRays map(UnaryOperator<Ray> change) {
        return new PixelRays(rays.andThen(ray -> ray.map(change)), blends, bounds);
    }

    /** The same rays, through a blend of layers or of copies. */
    PixelRays through(BiFunction<Integer, Integer, Blend> newBlends) {
        return new PixelRays(rays, newBlends, bounds);
    }

    /** The same rays, on a surface that ends at a rectangle of uv. */
    PixelRays within(Mesh.UvBounds newBounds) {
        return new PixelRays(rays, blends, Optional.of(newBounds));
    }

    /** The t at which one of these rays meets the surface, or leaves its bounds without having met it. */
    double firstHit(ExactTracer tracer, Ray ray, Blend blend) {
        if (bounds.isEmpty()) {
            return tracer.firstHit(ray, blend);
        }
        Mesh.UvBounds rect = bounds.get();
        Vector2d perUv = new Vector2d(inverse(ray.du()), inverse(ray.dv()));
        Vector2d toLeast = new Vector2d(rect.leastU() - ray.u(), rect.leastV() - ray.v()).mul(perUv);
        Vector2d toGreatest = new Vector2d(rect.greatestU() - ray.u(), rect.greatestV() - ray.v()).mul(perUv);
        Vector2d entries = toLeast.min(toGreatest, new Vector2d());
        Vector2d exits = toLeast.max(toGreatest, new Vector2d());
        double from = Math.max(0, Math.max(entries.x, entries.y));
        double to = Math.min(1, Math.min(exits.x, exits.y));
        return from < to ? from + (to - from) * Math.min(1, tracer.firstHit(ray.part(from, to), blend)) : to;
    }

    private static double inverse(double rate) {
        return 1 / Math.copySign(Math.max(Math.abs(rate), 1e-12), rate);
    }

    public static boolean isQuad(Settings settings) {
        return ViewSettings.shape(settings).equals(Optional.of(Shape.QUAD));
    }

    /** Whether each pixel has one straight ray, and so a ground truth. */
    public static boolean areStraight(Settings settings) {
        return !settings.get(ShaderSettings.TRIPLANAR)
                && (isQuad(settings) || !settings.get(ShaderSettings.SILHOUETTE));
    }

    public static boolean isPlainQuad(Settings settings) {
        return BEYOND_THE_QUAD.stream()
                .allMatch(setting -> !settings.has(setting)
                        || (setting.fallback() != null && settings.text(setting).equals(Settings.NONE.text(setting))));
    }

    /** From a frame of each ray's start and slope, which is all zero off the surface. */
    static PixelRays ofFrame(Image frame) {
        return new PixelRays((x, y) -> x < 0
                        || y < 0
                        || x >= frame.width()
                        || y >= frame.height()
                        || IntStream.range(0, 4).allMatch(channel -> frame.get(x, y, channel) == 0)
                ? Optional.empty()
                : Optional.of(Ray.descending(
                        frame.get(x, y, 0), frame.get(x, y, 1), frame.get(x, y, 2), frame.get(x, y, 3), 1)));
    }

    /** The rays of the plain quad, worked out from the camera alone. */
    public static PixelRays ofQuad(ShaderConfig config, Camera camera, Size size) {
        double shape = (double) config.material().height() / config.material().width();
        double tilingU = config.surface().tiling().get(0);
        double tilingV = config.surface().tiling().get(1);
        double strength = config.surface().strength();
        double midlevel = config.tracing().midlevel();
        Matrix4d toWorld = camera.view().invertAffine();
        Vector4d eye = camera.eye();
        double pixel = 2 * Math.tan(Math.toRadians(camera.fov()) / 2) / size.height();
        // The rasteriser may cover a pixel whose centre is a hair outside the quad.
        double reach = 1.01;
        return new PixelRays((x, y) -> {
            Vector3d along = toWorld.transformDirection(
                    new Vector3d((x + 0.5 - size.width() / 2.0) * pixel, (y + 0.5 - size.height() / 2.0) * pixel, -1));
            double slopeX = along.x / along.z;
            double slopeY = along.y / along.z / shape;
            double atX = eye.x - eye.z * slopeX;
            double atY = eye.y / shape - eye.z * slopeY;
            if (along.z >= 0 || eye.z <= 0 || Math.abs(atX) > reach || Math.abs(atY) > reach) {
                return Optional.empty();
            }
            return Optional.of(Ray.descending(
                    config.surface().placement().apply(0, (atX + 1) / 2),
                    config.surface().placement().apply(1, (atY + 1) / 2),
                    slopeX * strength,
                    slopeY * strength * tilingV / tilingU,
                    midlevel));
        });
    }
}
