package org.parallaxkit.internal.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.parallaxkit.heightfield.BakeKind;
import org.parallaxkit.heightfield.BakedMap;
import org.parallaxkit.heightfield.HeightField;
import org.parallaxkit.heightfield.Wrap;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;
import org.parallaxkit.internal.gl.Framebuffer;
import org.parallaxkit.internal.gl.Geometry;
import org.parallaxkit.internal.gl.Program;
import org.parallaxkit.internal.gl.Texture;
import org.parallaxkit.internal.heightfield.ExactTracer;
import org.parallaxkit.internal.heightfield.Ray;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.testing.AwkwardFields;
import org.parallaxkit.testing.Drawing;
import org.parallaxkit.testing.Given;
import org.parallaxkit.testing.Maps;

/** cone and exact against the ground truth. */
class BakedVariantsTest extends Drawing {
    private static final Size SIZE = new Size(101, 101);

    /** Head-on and the next two put rays along the axes; the last is nearly along the surface. */
    static final List<String> VIEWS = List.of(
            "strength=0.3",
            "yaw=60 strength=0.2",
            "pitch=-55 strength=1 midlevel=0.4",
            "yaw=-40 pitch=50 strength=0.5 tiling=2,3 invert-height",
            "yaw=20 pitch=82 strength=0.1 distance=1.6");

    private double wrongShare(Settings settings, double texels) {
        HeightField field = offscreen.material(settings).heights();
        TrueFrame truth = new TrueFrame(field, new ExactTracer(field), Given.quadRays(settings, SIZE), SIZE);
        return truth.wrongShare(offscreen.raw(settings, Show.UV, SIZE), new Tolerance(texels, false))
                .orElseThrow();
    }

    @ParameterizedTest
    @MethodSource("org.parallaxkit.testing.AwkwardFields#all")
    void exactEqualsTheGroundTruthToAHundredthOfATexel(AwkwardFields.Case map) {
        for (String view : VIEWS) {
            assertThat(wrongShare(
                            Given.onHeights(folder, map.heights(), view + " variant=exact wrap=" + map.wrap()), 0.01))
                    .as(view)
                    .isLessThan(0.002);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "silhouette",
                "silhouette midlevel=0.3 tiling=2,1",
                "uv-rect=0.25,0.125,0.75,0.875",
                "uv-rect=0.25,0.125,0.75,0.875 midlevel=0.3"
            })
    void theGroundTruthEndsWhereTheSurfaceDoes(String flags) {
        Settings settings = Given.onHeights(
                folder, Maps.hills(128, 128), "variant=exact yaw=20 pitch=55 distance=2.5 strength=0.15 " + flags);
        TrueFrame truth = offscreen.renderer().truth(offscreen.assets(settings), settings, SIZE);

        assertThat(truth.wrongShare(offscreen.raw(settings, Show.UV, SIZE), Tolerance.ONE_TEXEL)
                        .orElseThrow())
                .isLessThan(0.002);
    }

    /** The camera cannot aim through cell corners, so this shader takes its rays from a texture. */
    @ParameterizedTest
    @MethodSource("org.parallaxkit.testing.AwkwardFields#all")
    void exactHoldsAlongTheAxesThroughCornersAndUpwards(AwkwardFields.Case map) {
        HeightField field = map.field();
        List<Ray> rays = AwkwardFields.rays(field, 2000);
        Image packed = Image.of(rays.size(), 2, 3, SampleType.FLOAT, (x, row, c) -> {
            Ray ray = rays.get(x);
            return (float) new double[] {ray.u(), ray.v(), ray.height(), ray.du(), ray.dv(), ray.rise()}[3 * row + c];
        });
        String include = Given.shader(Given.settings("variant=exact no-lod wrap=" + map.wrap()), Set.of())
                .include()
                .text();
        Program.Stage vertex =
                new Program.Stage("#version 330 core\nin vec2 at; void main() { gl_Position = vec4(at, 0.0, 1.0); }");
        Program.Stage fragment = new Program.Stage("#version 330 core\n" + include + """
                uniform sampler2D rays, baked; uniform vec2 size; out vec4 t;
                vec4 parallaxBaked(ivec2 texel) { return texelFetch(baked, texel, 0); }
                void main() {
                    ParallaxRay ray;
                    ray.start = texelFetch(rays, ivec2(gl_FragCoord.x, 0), 0).xyz;
                    ray.delta = texelFetch(rays, ivec2(gl_FragCoord.x, 1), 0).xyz;
                    ray.mapSize = size;
                    t = vec4(min(parallaxExact(ray), 1.0));
                }""");
        try (Program program = new Program(vertex, fragment);
                Texture rayTexture = new Texture(packed, false, Texture.Filter.NEAREST, false);
                Texture baked = new Texture(
                        BakedMap.bake(field, BakeKind.EXACT).image(), false, Texture.Filter.NEAREST, false);
                Geometry triangle = new Geometry(new float[] {-1, -1, 3, -1, -1, 3}, List.of(2), new int[] {0, 1, 2});
                Framebuffer target = Renderer.rawTarget(new Size(rays.size(), 1))) {
            target.begin(0, 0, 0, 0);
            program.use();
            program.set("rays", rayTexture, 0);
            program.set("baked", baked, 1);
            program.set("size", field.width(), field.height());
            triangle.draw();
            Image found = target.read(3);
            ExactTracer tracer = new ExactTracer(field);
            for (int i = 0; i < rays.size(); i++) {
                // A ray that only touches the surface may go either way, so the hit lies between those of a ray just
                // under and one just over.
                double earliest = Math.min(1, tracer.firstHit(lifted(rays.get(i), -3e-3)));
                double latest = Math.min(1, tracer.firstHit(lifted(rays.get(i), 3e-3)));
                assertThat((double) found.get(i, 0, 0)).as("%s", rays.get(i)).isBetween(earliest - 1e-5, latest + 1e-5);
            }
        }
    }

    private static Ray lifted(Ray ray, double by) {
        return new Ray(ray.u(), ray.v(), ray.height() + by, ray.du(), ray.dv(), ray.rise());
    }

    @ParameterizedTest
    @EnumSource(Wrap.class)
    void coneFindsASmoothSurface(Wrap wrap) {
        for (String view : VIEWS) {
            assertThat(wrongShare(Given.onHeights(folder, Maps.hills(150, 99), view + " variant=cone wrap=" + wrap), 1))
                    .as(view)
                    .isLessThan(0.01);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"cone", "exact", "edge"})
    void flatMapsAreHitAtTheirHeight(String variant) {
        for (float level : new float[] {0, 0.5f, 1}) {
            for (String view : VIEWS) {
                assertThat(wrongShare(Given.onHeights(folder, Maps.flat(level), view + " variant=" + variant), 0.001))
                        .isZero();
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"cone:iterations=24", "exact:iterations=4"})
    void runningOutOfIterationsIsCoarseButLeavesNoHoles(String spec) {
        Settings starved =
                Given.onHeights(folder, Maps.hills(256, 256), "yaw=20 pitch=70 strength=0.2 variant=" + spec);
        assertThat(wrongShare(starved, 0.01)).isPositive();
        assertThat(wrongShare(starved, 10)).isLessThan(0.03);
    }
}
