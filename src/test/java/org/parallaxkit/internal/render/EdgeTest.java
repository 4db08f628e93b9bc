package org.parallaxkit.internal.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.parallaxkit.heightfield.BakeKind;
import org.parallaxkit.heightfield.BakedMap;
import org.parallaxkit.heightfield.HeightField;
import org.parallaxkit.heightfield.Wrap;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;
import org.parallaxkit.internal.config.ShaderOutput;
import org.parallaxkit.internal.gl.Framebuffer;
import org.parallaxkit.internal.gl.Program;
import org.parallaxkit.internal.material.pixels.ValueRange;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.internal.shader.SurfaceShader;
import org.parallaxkit.testing.AwkwardFields;
import org.parallaxkit.testing.Drawing;
import org.parallaxkit.testing.Given;
import org.parallaxkit.testing.Maps;

/** The variant edge against the ground truth. */
class EdgeTest extends Drawing {
    private static final Size SIZE = new Size(160, 120);

    private double wrongShare(Settings settings, Image uv) {
        return offscreen
                .renderer()
                .truth(offscreen.assets(settings), settings, SIZE)
                .wrongShare(uv, Tolerance.ONE_TEXEL)
                .orElseThrow();
    }

    private double wrongShare(Settings settings) {
        return wrongShare(settings, offscreen.raw(settings, Show.UV, SIZE));
    }

    @ParameterizedTest
    @MethodSource("org.parallaxkit.testing.AwkwardFields#all")
    void eachTipsConeClearsTheSurface(AwkwardFields.Case map) {
        HeightField field = map.field();
        Image tips = BakedMap.bake(field, BakeKind.EDGE).image();
        SplittableRandom random = new SplittableRandom(5);
        double[] slopes = {1, 3, 10, 40};
        for (int i = 0; i < 4000; i++) {
            double u = random.nextDouble();
            double v = random.nextDouble();
            double reach = Math.pow(random.nextDouble(), 4);
            double du = random.nextDouble(-1, 1) * reach;
            double dv = random.nextDouble(-1, 1) * reach;
            double cone = tips.get((int) (u * tips.width()), (int) (v * tips.height()), i % 4)
                    + slopes[i % 4] * (Math.abs(du) + Math.abs(dv) * field.height() / field.width());
            assertThat(cone).isGreaterThanOrEqualTo(field.at(u + du, v + dv) - 1e-6);
        }
    }

    @ParameterizedTest
    @EnumSource(Wrap.class)
    void ridgesOneTexelThinAreNeverJumpedOnAMapOfOddSize(Wrap wrap) {
        Image ridges = Image.of(151, 99, 1, SampleType.SHORT, (x, y, c) -> x % 17 == 3 ? 1 : y % 13 == 0 ? 0.7f : 0.1f);
        for (String view : BakedVariantsTest.VIEWS) {
            assertThat(wrongShare(Given.onHeights(folder, ridges, view + " variant=edge wrap=" + wrap)))
                    .as(view)
                    .isLessThan(0.003);
        }
    }

    @Test
    void itHoldsWhereTheSamplerBlendsWithEightBits() {
        Image hills = Maps.hills(256, 256);
        double[] noise = new SplittableRandom(2).doubles(256 * 256).toArray();
        Settings settings = Given.onHeights(
                folder,
                Image.of(
                        256,
                        256,
                        1,
                        SampleType.SHORT,
                        (x, y, c) -> hills.get(x, y, 0) + 0.01f * (float) noise[256 * y + x]),
                "variant=edge strength=0.1 yaw=20 pitch=70");
        SurfaceShader shader = offscreen.renderer().shader(offscreen.assets(settings), settings, ShaderOutput.UV);
        String fragment = shader.fragment().text();
        assertThat(fragment).contains("readLevel(uHeightMap, uv, lod)");
        String coarse = fragment.replace(
                "readLevel(uHeightMap, uv, lod)",
                "readLevel(uHeightMap, round(uv * 256.0 * uMapSize) / (256.0 * uMapSize), lod)");
        try (Program program = new Program(new Program.Stage(shader.vertex().text()), new Program.Stage(coarse));
                Framebuffer target = Renderer.rawTarget(SIZE)) {
            target.begin(0, 0, 0, 0);
            offscreen
                    .renderer()
                    .bind(offscreen.assets(settings), settings, program, SIZE)
                    .run();
            assertThat(wrongShare(settings, target.read(4))).isLessThan(0.001);
        }
    }

    @Test
    void iterationsBoundItsReadsOnARayThatSkimsAThousandTiles() {
        Image comb = Image.of(64, 64, 1, SampleType.SHORT, (x, y, c) -> x == 0 ? 1 : 0);
        Image reads = offscreen.raw(
                Given.onHeights(folder, comb, "variant=edge:iterations=16 strength=1 pitch=89.9 distance=1.2 fov=2"),
                Show.FETCHES,
                SIZE);
        assertThat((double) ValueRange.of(reads, 0).high()).isBetween(1.0, 16.0 * 16);
    }
}
