package org.parallaxkit.internal.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;
import org.parallaxkit.internal.config.ShaderSettings;
import org.parallaxkit.internal.config.ShadowMode;
import org.parallaxkit.internal.config.Technique;
import org.parallaxkit.internal.material.SurfaceSettings;
import org.parallaxkit.internal.measure.Reads;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.testing.Drawing;
import org.parallaxkit.testing.Given;
import org.parallaxkit.testing.Maps;
import org.parallaxkit.testing.TrueLight;
import org.parallaxkit.testing.TrueShadows;

/** Shadows and occlusion from a horizon map, against formulas and against light that is traced on the CPU. */
class HorizonTest extends Drawing {
    private static final Size SIZE = new Size(320, 240);
    private static final String OBLIQUE = "yaw=20 pitch=40 distance=2.5 strength=0.1 shadows=horizon ";

    private Settings headOn(Image heights, String flags) {
        return Given.onHeights(
                folder, heights, "shadows=horizon strength=0.1 variant=none" + TrueLight.headOn(heights) + flags);
    }

    private TrueLight truthOf(Settings settings, Size size) {
        return new TrueLight(
                offscreen.material(settings).heights(),
                settings.get(SurfaceSettings.STRENGTH).orElseThrow(),
                offscreen.raw(settings, Show.UV, size),
                300,
                512);
    }

    private double mean(Settings settings, Show show, Size size) {
        return Reads.of(offscreen.raw(settings, show, size)).mean();
    }

    /** The error between two baked directions grows with the length of the shadows, which at strength 0.2 is most of a tile. */
    @ParameterizedTest
    @CsvSource({
        "0.1, repeat, linear, 301, 0.09",
        "0.1, clamp, linear, 256, 0.09",
        "0.2, clamp, linear, 256, 0.14",
        "0.1, repeat, nearest, 20, 0.11"
    })
    void theLightIsNearTheTruthFromEverySideAtAnyStrength(
            double strength, String wrap, String filter, int width, double mostError) {
        Image hills = Maps.hills(width, width * 3 / 4);
        String flags = "strength=" + strength + " wrap=" + wrap + " filter=" + filter;
        TrueLight truth = truthOf(headOn(hills, flags), SIZE);
        for (double azimuth = 10; azimuth < 360; azimuth += 50) {
            double[] arriving = truth.ofDisc(azimuth, 15);
            assertThat(Arrays.stream(arriving).average().orElseThrow()).isBetween(0.2, 0.8);
            Image drawn = offscreen.raw(headOn(hills, flags + TrueLight.lightAt(azimuth, 15)), Show.SHADOW, SIZE);
            assertThat(truth.errorOf(drawn, arriving)).as("from %s", azimuth).isLessThan(mostError);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 16, 64})
    void shadowsLastIntoTheDistance(int texelsToAPixel) {
        Image cobbles = Given.material(Path.of("textures/materials/cobbles"))
                .heights()
                .image()
                .within(1024);
        Size size = new Size(1024 / texelsToAPixel, 1024 / texelsToAPixel);
        Settings settings = headOn(cobbles, "strength=0.05 variant=envelope no-lod=false" + TrueLight.lightAt(110, 15));
        TrueLight truth = truthOf(settings, size);
        double[] arriving = truth.ofDisc(110, 15);
        assertThat(Arrays.stream(arriving).average().orElseThrow()).isLessThan(0.75);
        assertThat(truth.errorOf(offscreen.raw(settings, Show.SHADOW, size), arriving))
                .isLessThan(texelsToAPixel == 2 ? 0.08 : 0.1);
    }

    /** A post that is 20 of 256 texels wide and of the full height, with a light from the left that casts a shadow of 43. */
    private Image shadowOfAPost(String flags) {
        Image post = Image.of(256, 256, 1, SampleType.BYTE, (x, y, c) -> Math.hypot(x - 63.5, y - 127.5) < 10 ? 1 : 0);
        return offscreen.raw(headOn(post, "no-lod=false light-dir=-1,0,0.6 " + flags), Show.SHADOW, new Size(256, 256));
    }

    @Test
    void aLongHardShadowIsUnbrokenToItsEnd() {
        Image shadow = shadowOfAPost("variant=envelope shadows=hard");
        for (int y = 122; y < 134; y++) {
            for (int x = 77; x < 112; x++) {
                assertThat(shadow.get(x, y, 0)).as("at %d, %d", x, y).isZero();
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "shadows=horizon",
                "variant=envelope shadows=hard",
                "variant=exact shadows=soft",
                "variant=occlusion shadows=hard",
                "variant=edge shadows=hard filter=nearest"
            })
    void reliefThatIsCutAwayCastsNoShadow(String flags) {
        Path opacity = folder.resolve("holes.png");
        Maps.save(
                opacity,
                Image.of(128, 128, 1, SampleType.BYTE, (x, y, c) -> Math.hypot(x - 31.5, y - 63.5) < 8 ? 0.3f : 1));
        String cutout = flags + " opacity-map=" + opacity + " alpha-cutoff=";
        assertThat(shadowOfAPost(cutout + 0.2).get(95, 128, 0)).isLessThan(0.1f);
        assertThat(shadowOfAPost(cutout + 0.5).get(95, 128, 0)).isGreaterThan(0.95f);
    }

    /** The wall runs along v, and the light goes round through a baked direction and on to the next. */
    @Test
    void theShadowOfAWallKeepsItsLengthBetweenTheBakedDirections() {
        Image wall = Image.of(1024, 128, 1, SampleType.SHORT, (x, y, c) -> x < 100 ? 1 : 0);
        for (double azimuth = 135; azimuth < 225; azimuth += 11.25) {
            Image shadow = offscreen.raw(
                    headOn(wall, "wrap=clamp" + TrueLight.lightAt(azimuth, 15)), Show.SHADOW, new Size(512, 64));
            double length = IntStream.range(50, 512)
                            .filter(x -> shadow.get(x, 1, 0) < 0.5)
                            .count()
                    / 512.0;
            assertThat(length)
                    .as("from %s", azimuth)
                    .isCloseTo(-0.1 * Math.cos(Math.toRadians(azimuth)) / Math.tan(Math.toRadians(15)), within(0.008));
        }
    }

    @Test
    void theOcclusionIsTheShareOfOpenSkyAndFollowsItsAmount() {
        Image hills = Maps.hills(256, 192);
        Settings settings = headOn(hills, "strength=0.2");
        TrueLight truth = truthOf(settings, SIZE);
        Image occlusion = offscreen.raw(settings, Show.OCCLUSION, SIZE);
        double[] sky = truth.ofSky();
        assertThat(Maps.correlation(truth.in(occlusion), sky)).isGreaterThan(0.98);
        assertThat(truth.errorOf(occlusion, sky)).isLessThan(0.02);
        assertThat(1 - mean(headOn(hills, "strength=0.2 horizon-occlusion=0.25"), Show.OCCLUSION, SIZE))
                .isCloseTo(0.25 * (1 - Reads.of(occlusion).mean()), within(1e-4));
    }

    @Test
    void anOcclusionMapTakesThePlaceOfTheHorizons() {
        Path map = Maps.save(folder.resolve("grey.png"), Maps.flat(0.6f));
        assertThat(mean(headOn(Maps.hills(64, 48), "strength=0.3 occlusion-map=" + map), Show.OCCLUSION, SIZE))
                .isCloseTo(0.6, within(0.003));
    }

    @ParameterizedTest
    @EnumSource(Technique.class)
    void everyVariantTakesTwoMoreReads(Technique variant) {
        String flags = OBLIQUE + TrueShadows.LOW_LIGHT + " variant=" + variant;
        Settings shadowed = Given.onHeights(folder, Maps.hills(64, 48), flags);
        assertThat(mean(shadowed, Show.SHADOW, SIZE)).isBetween(0.2, 0.9);
        assertThat(mean(shadowed, Show.FETCHES, SIZE)
                        - mean(shadowed.with(ShaderSettings.SHADOWS, ShadowMode.OFF), Show.FETCHES, SIZE))
                .isCloseTo(2, within(0.01));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "light-pos=0.8,0.6,0.15",
                "mesh-scale=-1,1,1",
                "tiling=1,2",
                "mesh=sphere triplanar tiling=2",
                "mesh=cylinder silhouette"
            })
    void theyFallWhereTracedShadowsDo(String scene) {
        Settings settings = Given.onHeights(
                folder, Maps.hills(128, 96), OBLIQUE + TrueShadows.LOW_LIGHT + " variant=exact " + scene);
        Image traced = offscreen.raw(settings.with(ShaderSettings.SHADOWS, ShadowMode.SOFT), Show.SHADOW, SIZE);
        Image baked = offscreen.raw(settings, Show.SHADOW, SIZE);
        assertThat(Reads.of(traced).mean()).isBetween(0.15, 0.85);
        assertThat(covering(traced, (x, y) -> Math.abs(traced.get(x, y, 0) - baked.get(x, y, 0)))
                        .average()
                        .orElseThrow())
                .isLessThan(0.09);
    }

    @Test
    void theNeighboursOfAnAtlasTileCastNoShadowIntoIt() {
        Image atlas =
                Image.of(64, 64, 1, SampleType.SHORT, (x, y, c) -> x >= 16 && x < 32 && y >= 32 && y < 48 ? 0 : 1);
        assertThat(mean(
                        Given.onHeights(
                                folder,
                                atlas,
                                OBLIQUE + TrueShadows.LOW_LIGHT + " variant=envelope uv-rect=0.25,0.5,0.5,0.75"),
                        Show.SHADOW,
                        SIZE))
                .isGreaterThan(0.999);
    }

    @ParameterizedTest
    @ValueSource(strings = {"repeat tiling=1.5", "clamp"})
    void aLayerThatHasAllTheWeightHasItsOwnShadowsAndOcclusion(String wrap) {
        Path hills = Maps.save(folder.resolve("hills_height.png"), Maps.hills(1024, 1024));
        Path level = Maps.save(folder.resolve("level_height.png"), Maps.flat(0.5f));
        Path green = Maps.save(folder.resolve("green.png"), Maps.colour(0, 1, 0));
        String view =
                OBLIQUE + TrueShadows.LOW_LIGHT + " strength=0.15 variant=envelope normalize-height=false wrap=" + wrap;
        Settings blend = Given.settings(
                view + " material=" + level + " layer=" + level + " layer=" + hills + " splat-map=" + green);
        for (Show show : List.of(Show.SHADOW, Show.OCCLUSION)) {
            Image alone = offscreen.raw(Given.settings(view + " material=" + hills), show, SIZE);
            assertThat(Reads.of(alone).mean()).isLessThan(0.95);
            assertThat(agreement(offscreen.raw(blend, show, SIZE), alone, 0.1)).isGreaterThan(0.97);
        }
    }
}
