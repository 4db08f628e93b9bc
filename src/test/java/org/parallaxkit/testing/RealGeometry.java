package org.parallaxkit.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.opengl.GL33C.GL_DEPTH_COMPONENT;
import static org.lwjgl.opengl.GL33C.GL_FLOAT;
import static org.lwjgl.opengl.GL33C.glReadPixels;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3f;
import org.parallaxkit.image.Image;
import org.parallaxkit.internal.config.ShaderSettings;
import org.parallaxkit.internal.gl.Framebuffer;
import org.parallaxkit.internal.material.SurfaceSettings;
import org.parallaxkit.internal.mesh.Mesh;
import org.parallaxkit.internal.mesh.MeshBuilder;
import org.parallaxkit.internal.mesh.Shape;
import org.parallaxkit.internal.mesh.Vertex;
import org.parallaxkit.internal.render.Assets;
import org.parallaxkit.internal.render.OffscreenRenderer;
import org.parallaxkit.internal.render.Renderer;
import org.parallaxkit.internal.render.Show;
import org.parallaxkit.internal.render.Size;
import org.parallaxkit.internal.scene.Camera;
import org.parallaxkit.internal.scene.ViewSettings;
import org.parallaxkit.internal.setting.Settings;

/** The relief as densely displaced triangles, to hold the shader's depth and outline against. */
public final class RealGeometry {
    private RealGeometry() {}

    /**
     * How a parallax frame agrees with the triangles, over the pixels that either covers.
     *
     * @param outline the share that both cover
     * @param depth the share that both cover at depths within a tolerance of each other
     */
    public record Agreement(double outline, double depth) {}

    /** The tolerance is a twentieth of the relief's depth. {@code cells} is the triangles' resolution across one tile. */
    public static Agreement compare(OffscreenRenderer offscreen, Settings settings, int cells, Size size) {
        Assets assets = offscreen.assets(settings);
        Shape shape = ViewSettings.shape(settings).orElseThrow();
        double strength = settings.get(SurfaceSettings.STRENGTH).orElseThrow();
        double midlevel = settings.get(ShaderSettings.MIDLEVEL);
        Image map = assets.material().heights().image();
        DoubleBinaryOperator lift = (u, v) -> strength * (Maps.bilinear(map, u, v) - midlevel);
        Settings plain = Given.settings("variant=none silhouette=false depth-offset=false")
                .over(settings);
        double[] real =
                distances(offscreen, assets.withMesh(displaced(shape, lift, -strength * midlevel, cells)), plain, size);
        double[] traced = distances(offscreen, assets, settings, size);

        double tolerance = strength * (shape == Shape.SPHERE ? Math.PI / 2 : 2) / 20;
        double either = IntStream.range(0, real.length)
                .filter(i -> real[i] > 0 || traced[i] > 0)
                .count();
        int[] both = IntStream.range(0, real.length)
                .filter(i -> real[i] > 0 && traced[i] > 0)
                .toArray();
        assertThat(either).isGreaterThan(1000);
        return new Agreement(
                both.length / either,
                Arrays.stream(both)
                                .filter(i -> Math.abs(real[i] - traced[i]) < tolerance)
                                .count()
                        / either);
    }

    /** The depth buffer as distances along the view's axis; 0 where nothing is drawn. */
    public static double[] distances(OffscreenRenderer offscreen, Assets assets, Settings settings, Size size) {
        return distances(
                settings,
                size,
                () -> offscreen
                        .renderer()
                        .drawing(assets, settings, Show.UV, size)
                        .get()
                        .run());
    }

    public static double[] distances(Settings settings, Size size, Runnable drawing) {
        float[] depths = new float[size.width() * size.height()];
        try (Framebuffer target = Renderer.rawTarget(size)) {
            target.begin(0, 0, 0, 0);
            drawing.run();
            glReadPixels(0, 0, size.width(), size.height(), GL_DEPTH_COMPONENT, GL_FLOAT, depths);
        }
        Camera camera = Camera.of(settings);
        Matrix4d clipToView =
                camera.view().mul(camera.viewProjection(size.aspect()).invert());
        return IntStream.range(0, depths.length)
                .mapToDouble(i ->
                        depths[i] == 1 ? 0 : -clipToView.transformProject(new Vector3d(0, 0, 2.0 * depths[i] - 1)).z)
                .toArray();
    }

    /** @param lift in tile widths, by uv */
    private static Mesh displaced(Shape shape, DoubleBinaryOperator lift, double floor, int cells) {
        MeshBuilder builder = new MeshBuilder();
        switch (shape) {
            // One more ring of cells drops straight to the floor, as the slab's sides do.
            case QUAD ->
                builder.sheet(cells + 2, cells + 2, (s, t) -> {
                    double u = Math.max(0, Math.min(1, (s * (cells + 2) - 1) / cells));
                    double v = Math.max(0, Math.min(1, (t * (cells + 2) - 1) / cells));
                    return vertex(
                            2 * u - 1, 2 * v - 1, 2 * (s % 1 == 0 || t % 1 == 0 ? floor : lift.applyAsDouble(u, v)));
                });
            case CYLINDER ->
                builder.sheet(3 * cells, cells, (s, t) -> {
                    double radius = 1 + 2 * Math.PI / 3 * lift.applyAsDouble(3 * s, t);
                    return vertex(-radius * Math.sin(2 * Math.PI * s), 2 * t - 1, -radius * Math.cos(2 * Math.PI * s));
                });
            case SPHERE ->
                builder.sheet(4 * cells, 2 * cells, (s, t) -> {
                    double ring = Math.sin(Math.PI * t);
                    double radius = 1 + Math.PI / 2 * ring * lift.applyAsDouble(4 * s, 2 * t);
                    return vertex(
                            -radius * ring * Math.sin(2 * Math.PI * s),
                            -radius * Math.cos(Math.PI * t),
                            -radius * ring * Math.cos(2 * Math.PI * s));
                });
            default -> throw new IllegalArgumentException("no real geometry for " + shape);
        }
        return builder.build(Mesh.UvBounds.NONE);
    }

    private static Vertex vertex(double x, double y, double z) {
        return new Vertex(new Vector3f((float) x, (float) y, (float) z), new Vector3f(0, 0, 1), 0, 0);
    }
}
