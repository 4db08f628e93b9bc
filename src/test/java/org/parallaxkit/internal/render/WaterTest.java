package org.parallaxkit.internal.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;
import org.parallaxkit.internal.image.Srgb;
import org.parallaxkit.testing.Drawing;
import org.parallaxkit.testing.Given;
import org.parallaxkit.testing.Maps;

class WaterTest extends Drawing {
    private static final Size SIZE = new Size(160, 120);
    private static final String VIEW = "variant=envelope yaw=20 pitch=40 distance=2.5 strength=0.1 ";

    private Image frame(Image heights, String flags, Show show) {
        return offscreen.raw(Given.onHeights(folder, heights, VIEW + flags), show, SIZE);
    }

    @Test
    void theWaterIsLevelAndTheGroundAboveItKeepsItsNormalsAtNoFurtherRead() {
        Image hills = Maps.hills(128, 96);
        Image heights = frame(hills, "", Show.HEIGHT);
        Image dry = frame(hills, "", Show.NORMAL);
        Image wet = frame(hills, "water=0.5", Show.NORMAL);
        assertThat(covering(heights, (x, y) -> heights.get(x, y, 0) < 0.5 ? 1 : 0)
                        .average()
                        .orElseThrow())
                .isBetween(0.2, 0.8);
        assertThat(covering(
                                heights,
                                (x, y) -> heights.get(x, y, 0) < 0.35
                                        ? 1 - wet.get(x, y, 2)
                                        : heights.get(x, y, 0) > 0.65
                                                ? Math.abs(wet.get(x, y, 0) - dry.get(x, y, 0))
                                                : 0)
                        .max()
                        .orElseThrow())
                .isLessThan(1e-4);
        assertThat(frame(hills, "water=0.5", Show.FETCHES).bytes())
                .isEqualTo(frame(hills, "", Show.FETCHES).bytes());
    }

    @Test
    void levelZeroIsDryAndNoWaterLeavesNoTraceInTheShader() {
        Image pits = Image.of(64, 64, 1, SampleType.SHORT, (x, y, c) -> x / 16 % 2);
        assertThat(agreement(frame(pits, "water=0", Show.LIT), frame(pits, "", Show.LIT), 1e-3))
                .isEqualTo(1);
        assertThat(Given.shader(Given.settings(VIEW), Set.of()).fragment().text())
                .doesNotContainIgnoringCase("water");
    }

    /** The ground is black, and the light is behind the surface, so all that is seen is the mirrored sky. */
    @ParameterizedTest
    @ValueSource(strings = {"none", "white"})
    void theSkyIsMirroredByFresnelsLaw(String environment) {
        DoubleUnaryOperator mirrored = pitch -> {
            Image lit = frame(
                    Maps.flat(0),
                    "water=0.9 tint=0 ortho yaw=0 light-dir=0,0,-1 pitch=" + pitch + " environment=" + environment,
                    Show.LIT);
            return Srgb.decode(lit.get(80, 60, 1));
        };
        assertThat(mirrored.applyAsDouble(0)).isBetween(0.002, 0.05);
        // At 80 degrees, water mirrors 35% and a usual dielectric 39%, against 2% and 4% head-on.
        assertThat(mirrored.applyAsDouble(80) / mirrored.applyAsDouble(0)).isBetween(7.0, 22.0);
    }

    @Test
    void theGroundIsDarkerBesideTheWaterAndTintedByItsDepth() {
        DoubleFunction<Image> ground =
                height -> frame(Maps.flat((float) height), "water=0.5 water-tint=0.2,1,1 pitch=0 yaw=0", Show.LIT);
        ToDoubleFunction<Image> redness = lit -> lit.get(80, 60, 0) / lit.get(80, 60, 1);
        assertThat(ground.apply(0.58).get(80, 60, 1))
                .isLessThan(0.93f * ground.apply(0.9).get(80, 60, 1));
        assertThat(DoubleStream.of(0.1, 0.3, 0.42, 0.9)
                        .mapToObj(ground)
                        .mapToDouble(redness)
                        .toArray())
                .isSorted()
                .doesNotHaveDuplicates();
    }
}
