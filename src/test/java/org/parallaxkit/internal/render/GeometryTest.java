package org.parallaxkit.internal.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.joml.Matrix2d;
import org.joml.Matrix4d;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.parallaxkit.image.Image;
import org.parallaxkit.internal.config.Host;
import org.parallaxkit.internal.config.RenderPass;
import org.parallaxkit.internal.config.ShaderOutput;
import org.parallaxkit.internal.gl.Framebuffer;
import org.parallaxkit.internal.gl.Program;
import org.parallaxkit.internal.glsl.Template;
import org.parallaxkit.internal.material.SurfaceSettings;
import org.parallaxkit.internal.measure.Reads;
import org.parallaxkit.internal.mesh.Mesh;
import org.parallaxkit.internal.mesh.MeshBuilder;
import org.parallaxkit.internal.mesh.Shape;
import org.parallaxkit.internal.mesh.Vertex;
import org.parallaxkit.internal.scene.Camera;
import org.parallaxkit.internal.scene.ViewSettings;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.internal.shader.SurfaceShader;
import org.parallaxkit.testing.Drawing;
import org.parallaxkit.testing.Given;
import org.parallaxkit.testing.Maps;
import org.parallaxkit.testing.RealGeometry;

/** Depth, outlines and tangent frames, against real triangles and against each other. */
class GeometryTest extends Drawing {
    private static final Size SIZE = new Size(240, 180);
    private static final Image HILLS = Maps.hills(64, 64);
    private static final String VIEW = "yaw=30 pitch=-35 distance=3.2 strength=0.08 variant=exact ";

    private Settings onHills(String settings) {
        return Given.onHeights(folder, HILLS, VIEW + settings);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "pitch=-70 midlevel=0.3",
                "ortho",
                "variant=cone",
                "variant=edge",
                "variant=secant:steps=32",
                "variant=steep:steps=64"
            })
    void theQuadsDepthAndOutlineAreThoseOfRealTriangles(String more) {
        assertThat(RealGeometry.compare(offscreen, onHills("silhouette depth-offset " + more), 256, SIZE)
                        .depth())
                .isGreaterThan(0.99);
    }

    @Test
    void withoutTheFeaturesTheyAreNot() {
        assertThat(RealGeometry.compare(offscreen, onHills(""), 64, SIZE).outline())
                .isLessThan(0.95);
        assertThat(RealGeometry.compare(offscreen, onHills("silhouette"), 64, SIZE)
                        .depth())
                .isLessThan(0.1);
    }

    @ParameterizedTest
    @CsvSource({"cylinder, 0.985, 0.97", "sphere, 0.98, 0.85"})
    void curvedOutlinesBreakAsRealOnesDo(String mesh, double outline, double depth) {
        RealGeometry.Agreement agreement = RealGeometry.compare(
                offscreen, onHills("pitch=0 ortho strength=0.05 silhouette depth-offset mesh=" + mesh), 128, SIZE);
        assertThat(agreement.outline()).isGreaterThan(outline);
        assertThat(agreement.depth()).isGreaterThan(depth);
        assertThat(RealGeometry.compare(
                                offscreen, onHills("pitch=0 ortho strength=0.05 depth-offset mesh=" + mesh), 64, SIZE)
                        .outline())
                .isLessThan(outline - 0.01);
    }

    @Test
    void theDepthPassWritesTheSameDepthAndTheGbufferPassTheAlbedo() {
        Settings settings = onHills("silhouette depth-offset shadows=soft");
        Assets assets = offscreen.assets(settings);
        for (RenderPass pass : List.of(RenderPass.DEPTH, RenderPass.GBUFFER)) {
            SurfaceShader shader = SurfaceShader.of(
                    Template.bundled("parallax"), assets.parts().get(0).config(settings, Host.RENDERER.in(pass)));
            assertThat(shader.fragment().text()).doesNotContain("uLight", "Ggx");
            try (Program program = Renderer.compile(shader.stages());
                    Framebuffer target = Renderer.rawTarget(SIZE)) {
                Runnable drawing = () -> offscreen
                        .renderer()
                        .bind(assets, settings, program, SIZE)
                        .run();
                assertThat(RealGeometry.distances(settings, SIZE, drawing))
                        .containsExactly(RealGeometry.distances(offscreen, assets, settings, SIZE), within(1e-4));
                if (pass == RenderPass.GBUFFER) {
                    target.begin(0, 0, 0, 0);
                    drawing.run();
                    assertThat(target.read(3).get(120, 90, 0))
                            .as("neutral grey in linear colour")
                            .isCloseTo(0.216f, within(0.002f));
                }
            }
        }
    }

    /** A quad whose uvs go through a linear map about its centre. */
    private static Mesh quad(Matrix2d uvs) {
        MeshBuilder builder = new MeshBuilder();
        builder.sheet(1, 1, (s, t) -> {
            Vector2d uv = new Vector2d(s - 0.5, t - 0.5).mul(uvs);
            return new Vertex(
                    new Vector3f((float) (2 * s - 1), (float) (2 * t - 1), 0),
                    new Vector3f(0, 0, 1),
                    (float) (uv.x + 0.5),
                    (float) (uv.y + 0.5));
        });
        return builder.build(Mesh.UvBounds.NONE);
    }

    /** Mirrored, turned and sheared uvs, uneven tiling, uneven and negative scale, both frames, both cameras. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1 | 0 | 0 | ''",
                "-1 | 0 | 0 | ''",
                "1 | 90 | 0 | tiling=2,3",
                "-1 | 37 | 0.4 | ''",
                "1 | 0 | 0 | mesh-scale=-1,1,1",
                "1 | 25 | 0 | mesh-scale=1.3,-0.6,4",
                "-1 | 25 | 0 | mesh-scale=0.7,1.2,1 tiling=1,2 ortho",
                "1 | 0 | 0 | tangents=screen",
                "-1 | 37 | 0.4 | tangents=screen mesh-scale=-1,0.7,1 tiling=3,2"
            })
    void theHitIsWhereTheReliefIsInTheWorld(double mirror, double degrees, double shear, String more) {
        Matrix2d uvs = new Matrix2d(mirror, 0, shear, 1).rotate(Math.toRadians(degrees));
        Settings settings = onHills("depth-offset " + more);
        List<Double> scale = settings.get(ViewSettings.MESH_SCALE);
        List<Double> tiling = settings.get(SurfaceSettings.TILING);
        Matrix2d worldToUv = new Matrix2d()
                .scaling(tiling.get(0), tiling.get(1))
                .mul(uvs)
                .scale(0.5 / scale.get(0), 0.5 / scale.get(1));
        double depth =
                0.08 * new Vector2d(1, 0).mul(new Matrix2d(worldToUv).invert()).length();
        Function<Vector3d, Vector2d> uvAt =
                point -> new Vector2d(point.x, point.y).mul(worldToUv).add(tiling.get(0) / 2, tiling.get(1) / 2);
        ToDoubleFunction<Vector2d> heightAt = uv -> depth * (Maps.bilinear(HILLS, uv.x, uv.y) - 1);

        Assets assets = offscreen.assets(settings).withMesh(quad(uvs));
        Image uv = offscreen.renderer().raw(assets, settings, Show.UV, SIZE);
        Image normals = offscreen.renderer().raw(assets, settings, Show.NORMAL, SIZE);
        double[] distances = RealGeometry.distances(offscreen, assets, settings, SIZE);
        Camera camera = Camera.of(settings);
        Matrix4d toWorld = camera.viewProjection(SIZE.aspect()).invert();
        List<Double> normalErrors = new ArrayList<>();
        for (int i = 0; i < distances.length; i += 7) {
            int x = i % SIZE.width();
            int y = i / SIZE.width();
            if (distances[i] > 0) {
                Vector3d near = toWorld.transformProject(
                        new Vector3d((2 * x + 1.0) / SIZE.width() - 1, (2 * y + 1.0) / SIZE.height() - 1, -1));
                Vector3d along = toWorld.transformProject(
                                new Vector3d((2 * x + 1.0) / SIZE.width() - 1, (2 * y + 1.0) / SIZE.height() - 1, 0))
                        .sub(near);
                Vector3d hit = new Vector3d(near)
                        .fma(
                                (-distances[i] - camera.view().transformPosition(new Vector3d(near)).z)
                                        / camera.view().transformDirection(new Vector3d(along)).z,
                                along);
                assertThat(uvAt.apply(hit).distance(uv.get(x, y, 0), uv.get(x, y, 1)))
                        .isLessThan(1e-3);
                assertThat(hit.z).isCloseTo(heightAt.applyAsDouble(uvAt.apply(hit)), within(1e-3));
                ToDoubleFunction<Vector3d> slope =
                        step -> (heightAt.applyAsDouble(uvAt.apply(new Vector3d(hit).sub(step)))
                                        - heightAt.applyAsDouble(uvAt.apply(new Vector3d(hit).add(step))))
                                / 0.02;
                normalErrors.add(new Vector3d(
                                slope.applyAsDouble(new Vector3d(0.01, 0, 0)),
                                slope.applyAsDouble(new Vector3d(0, 0.01, 0)),
                                1)
                        .normalize()
                        .distance(normals.get(x, y, 0), normals.get(x, y, 1), normals.get(x, y, 2)));
            }
        }
        assertThat(normalErrors).hasSizeGreaterThan(500);
        assertThat(normalErrors.stream().mapToDouble(error -> error).average().orElseThrow())
                .isLessThan(0.06);
    }

    @ParameterizedTest
    @EnumSource(Shape.class)
    void theTwoTangentFramesAgreeOnEveryShape(Shape shape) {
        String settings = "distance=4.5 strength=0.04 mesh=" + shape + (shape == Shape.FLOOR ? " pitch=40" : "");
        assertThat(agreement(
                        offscreen.raw(onHills(settings + " tangents=screen"), Show.UV, SIZE),
                        offscreen.raw(onHills(settings), Show.UV, SIZE),
                        0.25 / 64))
                .isGreaterThan(0.98);
    }

    @ParameterizedTest
    @ValueSource(strings = {"tangents=mesh silhouette", "tangents=screen"})
    void degenerateUvsGiveNoNan(String frame) {
        Settings settings = onHills("shadows=soft depth-offset " + frame);
        for (Matrix2d uvs : List.of(new Matrix2d().zero(), new Matrix2d(1, 0, 0, 0), new Matrix2d(1, 1, 1, 1))) {
            for (Show show : List.of(Show.UV, Show.NORMAL, Show.SHADOW, Show.LIT)) {
                assertThat(Reads.of(offscreen
                                        .renderer()
                                        .raw(offscreen.assets(settings).withMesh(quad(uvs)), settings, show, SIZE))
                                .mean())
                        .as("%s", show)
                        .isFinite();
            }
        }
    }

    @Test
    void raysStayInsideTheirTileOfAnAtlas() {
        Image uv = offscreen.raw(onHills("uv-rect=0.5,0.25,1,0.75 yaw=65 strength=0.2"), Show.UV, SIZE);
        assertThat(uv.get(120, 90, 2)).isEqualTo(1);
        assertThat(IntStream.range(0, 240 * 180).filter(i -> uv.get(i % 240, i / 240, 2) > 0))
                .allMatch(i -> Math.abs(uv.get(i % 240, i / 240, 0) - 0.75) < 0.245
                        && Math.abs(uv.get(i % 240, i / 240, 1) - 0.5) < 0.245);
    }

    @Test
    void triplanarOnAFlatFaceIsTheUvMappingAtTheCostOfOneTrace() {
        assertThat(agreement(
                        offscreen.raw(onHills("triplanar"), Show.UV, SIZE),
                        offscreen.raw(onHills(""), Show.UV, SIZE),
                        1e-4))
                .isGreaterThan(0.999);
        Function<String, Double> reads =
                more -> Reads.of(offscreen.raw(onHills("variant=biased-offset triplanar " + more), Show.FETCHES, SIZE))
                        .mean();
        assertThat(reads.apply("mesh=cube")).isEqualTo(1);
        assertThat(reads.apply("mesh=sphere")).isBetween(1.2, 1.8);
    }

    @Test
    void everyFeatureThatIsOffLeavesNoCode() {
        String text = offscreen
                .renderer()
                .shader(offscreen.assets(onHills("")), onHills(""), ShaderOutput.COLOUR)
                .fragment()
                .text();
        assertThat(text)
                .doesNotContain(
                        "Shadow", "gl_FragDepth", "discard", "Bend", "bounds;", "Triplanar", "isOnEdge", "fetchCount");
    }
}
