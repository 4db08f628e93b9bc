package org.parallaxkit.internal.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;
import org.parallaxkit.internal.config.ShaderSettings;
import org.parallaxkit.internal.config.Technique;
import org.parallaxkit.internal.material.SurfaceSettings;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.testing.Drawing;
import org.parallaxkit.testing.Given;
import org.parallaxkit.testing.Maps;
import org.parallaxkit.testing.Sight;

/** Each variant's uv against the same technique worked out on the CPU. */
class VariantsTest extends Drawing {
    private static final Size SIZE = new Size(121, 91);
    private static final String OBLIQUE = "yaw=35 pitch=-25 distance=2.5 strength=0.1 ";

    /** The documented defaults, stated again: spec, midlevel, bias, offset limiting, steps, least steps, search steps. */
    private record Case(
            String spec, double midlevel, double bias, boolean limited, int steps, int least, int searches) {}

    static Stream<Case> defaults() {
        return Stream.of(
                new Case("none", 1, 0, false, 1, 1, 0),
                new Case("offset-limiting", 0.5, 0, true, 1, 1, 0),
                new Case("biased-offset", 0.5, 0.42, false, 1, 1, 0),
                new Case("iterated-offset", 0.5, 0, true, 1, 1, 0),
                new Case("steep", 1, 0, false, 10, 10, 0),
                new Case("occlusion", 1, 0, false, 10, 10, 0),
                new Case("relief", 1, 0, false, 10, 10, 3),
                new Case("secant", 1, 0, false, 10, 10, 3),
                new Case("contact", 1, 0, false, 10, 10, 10));
    }

    static Stream<Case> tuned() {
        return Stream.of(
                new Case("biased-offset:bias=0.1,midlevel=0.8", 0.8, 0.1, false, 1, 1, 0),
                new Case("biased-offset:offset-limiting", 0.5, 0, true, 1, 1, 0),
                new Case("steep:steps=1", 1, 0, false, 1, 1, 0),
                new Case("steep:steps=24,min-steps=4", 1, 0, false, 24, 4, 0),
                new Case("occlusion:steps=7,bias=0.42,midlevel=0.25", 0.25, 0.42, false, 7, 7, 0),
                new Case("relief:steps=5,search-steps=6,offset-limiting=true", 1, 0, true, 5, 5, 6),
                new Case("secant:steps=3,search-steps=1,midlevel=0", 0, 0, false, 3, 3, 1),
                new Case("contact:steps=3,search-steps=2", 1, 0, false, 3, 3, 2));
    }

    @ParameterizedTest
    @MethodSource({"defaults", "tuned"})
    void agreesOnHillsThatAreNotSquare(Case variant) {
        check(variant, Maps.hills(48, 30), OBLIQUE, 0.995);
    }

    @ParameterizedTest
    @MethodSource("defaults")
    void agreesOnWhiteBlackAndMidGrey(Case variant) {
        for (float level : new float[] {1, 0, 0.5f}) {
            check(variant, Maps.flat(level), OBLIQUE, 1);
            check(variant, Maps.flat(level), "strength=0.1", 1);
        }
    }

    @ParameterizedTest
    @MethodSource("defaults")
    void agreesHeadOnAndAtAGrazingAngle(Case variant) {
        check(variant, Maps.hills(32, 32), "strength=0.1", 0.995);
        check(variant, Maps.hills(32, 32), "pitch=87 distance=1.5 strength=0.02", 0.98);
    }

    @ParameterizedTest
    @EnumSource(Technique.class)
    void staysFiniteAlongTheSurface(Technique variant) {
        Settings settings = Given.onHeights(
                folder, Maps.hills(32, 32), "pitch=89.995 distance=0.5 fov=1 strength=1 variant=" + variant);
        Image uv = offscreen.raw(settings, Show.UV, new Size(8, 2000));
        int covered = 0;
        for (int y = 0; y < uv.height(); y++) {
            assertThat(uv.get(4, y, 0) + uv.get(4, y, 1)).isFinite();
            covered += (int) uv.get(4, y, 2);
        }
        assertThat(covered).isPositive();
    }

    private void check(Case variant, Image map, String view, double share) {
        Settings settings = Given.onHeights(folder, map, view + " variant=" + variant.spec);
        Image expected = new Image(SIZE.width(), SIZE.height(), 4, SampleType.FLOAT);
        for (int y = 0; y < SIZE.height(); y++) {
            for (int x = 0; x < SIZE.width(); x++) {
                Optional<Sight> sight = Sight.of(settings, (double) map.height() / map.width(), SIZE, x, y);
                if (sight.isPresent()) {
                    double steps = variant.steps
                            + (variant.least - variant.steps) * sight.get().view().z;
                    double[] uv = new ReferenceVariants(
                                    map,
                                    sight.get(),
                                    settings.get(SurfaceSettings.STRENGTH).orElseThrow(),
                                    variant.midlevel,
                                    variant.bias,
                                    variant.limited)
                            .uv(settings.get(ShaderSettings.VARIANT), steps, variant.searches);
                    expected.set(x, y, 0, (float) uv[0]);
                    expected.set(x, y, 1, (float) uv[1]);
                    expected.set(x, y, 3, 1);
                }
            }
        }
        assertThat(agreement(offscreen.raw(settings, Show.UV, SIZE), expected, 2e-4))
                .as("%s at %s", variant.spec, view)
                .isGreaterThanOrEqualTo(share);
    }
}
