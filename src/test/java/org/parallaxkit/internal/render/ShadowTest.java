package org.parallaxkit.internal.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;
import org.parallaxkit.internal.measure.Reads;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.testing.Drawing;
import org.parallaxkit.testing.Given;
import org.parallaxkit.testing.Maps;
import org.parallaxkit.testing.TrueShadows;

class ShadowTest extends Drawing {
    private static final Size SIZE = new Size(200, 150);
    private static final String VIEW = "yaw=20 pitch=40 distance=2.5 strength=0.1 ";

    @ParameterizedTest
    @CsvSource({
        "exact, 0.002",
        "edge, 0.01",
        "cone, 0.015",
        "relief:steps=32;search-steps=6, 0.015",
        "occlusion:steps=64, 0.015"
    })
    void hardShadowsMatchTheGroundTruthForBothKindsOfLight(String spec, double mostWrong) {
        for (String light : List.of(TrueShadows.LOW_LIGHT, "light-pos=0.3,0.2,0.15", "light-pos=0.1,0,-0.02")) {
            Settings settings = Given.onHeights(
                    folder, Maps.hills(256, 160), VIEW + light + " shadows=hard variant=" + spec.replace(';', ','));
            assertThat(Reads.of(offscreen.raw(settings, Show.SHADOW, SIZE)).mean())
                    .as("the lit share")
                    .isBetween(0.1, 0.9);
            assertThat(TrueShadows.wrongShare(offscreen, settings, SIZE))
                    .as(light)
                    .isLessThan(mostWrong);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"steep", "occlusion", "relief", "secant", "contact", "cone", "exact", "edge"})
    void aSlopeThatFacesALowLightHasNoAcne(String variant) {
        Image ramp = Image.of(128, 128, 1, SampleType.SHORT, (x, y, c) -> 0.1f + x / 160f);
        for (String shadows : List.of("hard", "soft light-radius=2")) {
            Settings settings = Given.onHeights(
                    folder, ramp, VIEW + "wrap=clamp light-dir=-1,0.3,0.05 variant=" + variant + " shadows=" + shadows);
            assertThat(Reads.of(offscreen.raw(settings, Show.SHADOW, SIZE)).mean())
                    .isGreaterThan(0.9999);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"relief", "cone", "exact", "edge"})
    void thePenumbraBehindAWallFollowsTheAngleToItsTopWithNoBands(String variant) {
        Image wall = Image.of(1024, 8, 1, SampleType.SHORT, (x, y, c) -> x < 100 ? 1 : 0);
        Settings settings = Given.onHeights(
                folder,
                wall,
                "ortho distance=0.1 fov=4.6 wrap=clamp strength=0.1 shadows=soft light-radius=6 light-dir=-0.9659,0,0.2588 variant="
                        + variant);
        Size strip = new Size(250, 1);
        Image uv = offscreen.raw(settings, Show.UV, strip);
        Image shadow = offscreen.raw(settings, Show.SHADOW, strip);
        int inPenumbra = 0;
        for (int x = 40; x < 240; x++) {
            double horizon = Math.toDegrees(Math.atan2(0.1, uv.get(x, 0, 0) - 99.5 / 1024));
            double across = Math.max(0, Math.min(1, (15 - horizon + 6) / 12));
            assertThat((double) shadow.get(x, 0, 0))
                    .as("at %d", x)
                    .isCloseTo(across * across * (3 - 2 * across), within(0.03));
            inPenumbra += across % 1 > 0 ? 1 : 0;
        }
        assertThat(inPenumbra).isGreaterThan(50);
    }

    @Test
    void aLightUnderTheSurfaceReachesNothingAndOneOverheadEverything() {
        for (String shadows : List.of("hard", "soft")) {
            String settings = VIEW + "variant=exact shadows=" + shadows;
            assertThat(Reads.of(offscreen.raw(
                                    Given.onHeights(folder, Maps.hills(64, 64), settings + " light-dir=1,0,-0.1"),
                                    Show.SHADOW,
                                    SIZE))
                            .mean())
                    .isZero();
            assertThat(Reads.of(offscreen.raw(
                                    Given.onHeights(folder, Maps.hills(64, 64), settings + " light-dir=0,0,1"),
                                    Show.SHADOW,
                                    SIZE))
                            .mean())
                    .isGreaterThan(0.999);
        }
    }

    @Test
    void aBallsShadowFallsOnTheReliefAndNotOnThePolygon() {
        // The shadow lands 0.2 to the side on the polygon, and 0.6 on a floor 0.4 down.
        for (boolean offset : new boolean[] {false, true}) {
            assertThat(shiftOfABallsShadow("depth-offset=" + offset)).isCloseTo(offset ? 0.6 : 0.2, within(0.02));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.25, 0.75})
    void aBallsShadowFallsOnTheWater(double level) {
        assertThat(shiftOfABallsShadow("depth-offset water=" + level)).isCloseTo(0.2 + 0.4 * (1 - level), within(0.02));
    }

    /** From 45 degrees, the shadow of a ball 0.2 up lands as far to the side as it lies under the ball. */
    private double shiftOfABallsShadow(String flags) {
        Image shadow = offscreen.raw(
                Given.onHeights(
                        folder,
                        Maps.flat(0),
                        "ortho distance=1 fov=90 strength=0.2 ball=0,0,0.2,0.1 light-dir=-1,0,1 " + flags),
                Show.SHADOW,
                new Size(101, 101));
        double centre = IntStream.range(0, 101)
                .filter(x -> shadow.get(x, 50, 0) < 0.5)
                .average()
                .orElseThrow();
        return (centre - 50) / 50.5;
    }
}
