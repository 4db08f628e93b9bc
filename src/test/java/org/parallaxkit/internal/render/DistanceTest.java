package org.parallaxkit.internal.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;
import org.parallaxkit.internal.config.ShaderSettings;
import org.parallaxkit.internal.measure.Reads;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.testing.Drawing;
import org.parallaxkit.testing.Given;
import org.parallaxkit.testing.Maps;
import org.parallaxkit.testing.UnderAll;

/** Mip levels, the fade into normal mapping, and supersampling. */
class DistanceTest extends Drawing {
    private static final Size SIZE = new Size(64, 64);

    /** A view from afar in which one tile is the given number of pixels tall. */
    private Settings tileOf(double pixels, Image heights, String more) {
        return Given.onHeights(
                folder,
                heights,
                "no-lod=false ortho fov=90 yaw=55 strength=0.1 mesh-scale=40 tiling=40 distance=" + 64 / pixels + " "
                        + more);
    }

    private static double meanShift(Image uv, Image flat) {
        return Reads.of(Image.of(
                        64,
                        64,
                        4,
                        SampleType.FLOAT,
                        (x, y, c) -> c == 3 ? 1 : Math.abs(uv.get(x, y, 0) - flat.get(x, y, 0))))
                .mean();
    }

    @ParameterizedTest
    @ValueSource(strings = {"occlusion:steps=32", "cone", "exact", "edge"})
    @UnderAll
    void theShiftFadesToNothingWithNoPop(String variant) {
        Image heights = Maps.hills(256, 256);
        List<Double> shifts = new ArrayList<>();
        for (double pixels = 70; pixels > 12; pixels /= 1.02) {
            double shift = meanShift(
                    offscreen.raw(tileOf(pixels, heights, "variant=" + variant), Show.UV, SIZE),
                    offscreen.raw(tileOf(pixels, heights, "variant=none"), Show.UV, SIZE));
            if (!shifts.isEmpty()) {
                assertThat(Math.abs(shift - shifts.get(shifts.size() - 1)) * pixels)
                        .as("the change in pixels at %f", pixels)
                        .isLessThan(0.3);
            }
            shifts.add(shift);
        }
        assertThat(shifts.get(0)).isGreaterThan(0.05);
        assertThat(shifts.get(shifts.size() - 1)).isZero();
    }

    @ParameterizedTest
    @CsvSource({"exact, 1, 0.02", "exact, 2, 0.02", "exact, 4, 0.02", "cone, 2, 1", "edge, 2, 1"})
    void bakedVariantsTraceEachMipLevelSoundly(String variant, int level, double texels) {
        Image heights = Maps.hills(208, 208);
        int side = 208 >> level;
        double pixels = side / 1.01;
        Image coarse = offscreen.raw(tileOf(pixels, heights, "fade-pixels=0 variant=" + variant), Show.UV, SIZE);
        assertThat(agreement(
                        coarse,
                        offscreen.raw(
                                tileOf(pixels, heights.shrunk(side, side), "no-lod variant=exact"), Show.UV, SIZE),
                        texels / side))
                .isGreaterThan(0.98);
    }

    @Test
    void supersamplingNearsALargerRenderAtEdgesAndLeavesTheRestAlone() {
        Image blocks = Image.of(32, 32, 1, SampleType.SHORT, (x, y, c) -> (x / 8 + y / 8) % 2);
        Path albedo = Maps.save(
                folder.resolve("a.png"),
                Image.of(32, 32, 3, SampleType.BYTE, (x, y, c) -> 0.5f + 0.3f * blocks.get(x, y, 0)));
        Settings settings = tileOf(100, blocks, "no-lod pitch=23 variant=exact light-dir=0,0,-1 albedo-map=" + albedo);
        Image truth = offscreen.raw(settings, Show.LIT, new Size(512, 512)).shrunk(64, 64);
        ToDoubleFunction<Image> error = frame -> Reads.of(Image.of(
                        64,
                        64,
                        4,
                        SampleType.FLOAT,
                        (x, y, c) -> c == 3 ? 1 : (float) Math.pow(frame.get(x, y, 1) - truth.get(x, y, 1), 2)))
                .mean();
        Image plain = offscreen.raw(settings, Show.LIT, SIZE);
        Image smooth = offscreen.raw(settings.with(ShaderSettings.SUPERSAMPLE, true), Show.LIT, SIZE);
        assertThat(error.applyAsDouble(smooth)).isLessThan(0.75 * error.applyAsDouble(plain));
        assertThat(agreement(smooth, plain, 1e-4)).isGreaterThan(0.6);
    }
}
