package org.parallaxkit.internal.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;
import org.parallaxkit.internal.config.IgnoredSetting;
import org.parallaxkit.internal.config.ShaderConfig;
import org.parallaxkit.internal.config.ShaderSettings;
import org.parallaxkit.internal.config.ShadowMode;
import org.parallaxkit.internal.material.pixels.JointGrid;
import org.parallaxkit.internal.preset.Presets;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.testing.Drawing;
import org.parallaxkit.testing.Given;
import org.parallaxkit.testing.Maps;
import org.parallaxkit.testing.Repetition;
import org.parallaxkit.testing.TrueLight;
import org.parallaxkit.testing.TrueShadows;

/** Tiling that does not repeat, and layers that have their own tiling, against the surface that the CPU sums. */
class NoRepeatTest extends Drawing {
    private static final Size SIZE = new Size(200, 150);
    private static final String VIEW = "yaw=20 pitch=60 distance=2.5 strength=0.1 ";

    private double offShare(Settings settings) {
        return offscreen
                .renderer()
                .truth(offscreen.assets(settings), settings, SIZE)
                .offShare(offscreen.raw(settings, Show.UV, SIZE))
                .orElseThrow();
    }

    /** At the shallowest angle a ray crosses several triangles, and far from the origin the hash has to be exact. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "variant=envelope",
                "variant=relief:steps=64",
                "variant=envelope repeat-grid=3,0",
                "variant=envelope pitch=84 strength=0.2",
                "variant=secant:steps=64 uv-offset=-900,700",
                "variant=envelope mesh=cylinder pitch=20"
            })
    void theHitsAreThoseOfTheOneSurface(String flags) {
        Settings settings = Given.onHeights(folder, Maps.hills(128, 96), VIEW + "tiling=3 no-repeat " + flags);
        Settings plain = settings.with(ShaderSettings.NO_REPEAT, false);
        assertThat(offShare(settings)).isLessThan(0.005 + 1.5 * offShare(plain));
        assertThat(agreement(offscreen.raw(settings, Show.UV, SIZE), offscreen.raw(plain, Show.UV, SIZE), 0.003))
                .isLessThan(0.4);
    }

    @Test
    void theHeightsKeepTheirSpreadAndThePictureDoesNotRepeat() {
        Size size = new Size(640, 640);
        Settings plain = Given.settings(
                "material=cobbles variant=envelope tiling=10 no-lod repeat-grid=0 ortho fov=90 distance=1 environment=none");
        Settings copied = plain.with(ShaderSettings.NO_REPEAT, true);
        assertThat(Repetition.spread(offscreen.raw(copied, Show.HEIGHT, size))
                        / Repetition.spread(offscreen.raw(plain, Show.HEIGHT, size)))
                .isBetween(0.92, 1.0);
        assertThat(Repetition.oneTileAway(offscreen.raw(plain, Show.LIT, size), 10))
                .isGreaterThan(0.95);
        assertThat(Repetition.oneTileAway(offscreen.raw(copied, Show.LIT, size), 10))
                .isLessThan(0.15);
    }

    /** The occlusion map holds the heights, so it has to follow them from copy to copy, and be higher in a seam. */
    @Test
    void theOtherMapsFollowTheCopiesAndTheHigherOneShows() {
        Image hills = Maps.hills(128, 128);
        Settings settings = Given.onHeights(
                folder,
                hills,
                "variant=envelope no-repeat repeat-grid=0 tiling=2 ortho fov=90 distance=1 occlusion-map="
                        + Maps.save(folder.resolve("same.png"), hills));
        Size size = new Size(256, 256);
        Image heights = offscreen.raw(settings, Show.HEIGHT, size);
        Image mapped = offscreen.raw(settings, Show.OCCLUSION, size);
        assertThat(agreement(mapped, heights, 0.02)).isBetween(0.6, 0.95);
        assertThat(covering(heights, (x, y) -> mapped.get(x, y, 0) - heights.get(x, y, 0))
                        .average()
                        .orElseThrow())
                .isBetween(0.005, 0.05);
    }

    @Test
    void horizonShadowsFollowTheCopies() {
        Settings settings = Given.onHeights(
                folder,
                Maps.hills(128, 96),
                VIEW + "variant=envelope no-repeat shadows=horizon " + TrueShadows.LOW_LIGHT);
        Image traced = offscreen.raw(settings.with(ShaderSettings.SHADOWS, ShadowMode.SOFT), Show.SHADOW, SIZE);
        assertThat(agreement(offscreen.raw(settings, Show.SHADOW, SIZE), traced, 0.5))
                .isGreaterThan(0.75);
    }

    /** The bond has 5 bricks in each of 8 rows, so it repeats after two rows. */
    @Test
    void theJointsOfBricksLineUp() {
        Random random = new Random(1);
        double[] tops = random.doubles(48, 0.7, 1).toArray();
        Image bond = Image.of(320, 256, 1, SampleType.SHORT, (x, y, c) -> {
            int along = (x + y / 32 % 2 * 32) % 320;
            return along % 64 < 6 || y % 32 < 6 ? 0 : (float) tops[y / 32 * 5 + along / 64];
        });
        assertThat(JointGrid.of(bond)).containsExactly(5.0, 4.0);
        Settings plain = Given.onHeights(folder, bond, "variant=envelope tiling=3" + TrueLight.headOn(bond));
        Image heights = offscreen.raw(plain, Show.HEIGHT, SIZE);
        assertThat(agreement(offscreen.raw(Given.settings("no-repeat").over(plain), Show.HEIGHT, SIZE), heights, 0.45))
                .isGreaterThan(0.999);
        assertThat(agreement(
                        offscreen.raw(Given.settings("no-repeat repeat-grid=0").over(plain), Show.HEIGHT, SIZE),
                        heights,
                        0.45))
                .isLessThan(0.8);
    }

    @ParameterizedTest
    @CsvSource({"Bricks066, 3, 3", "Rock041, 0, 0", "Tiles093, 0, 0"})
    void aGridIsFoundOnlyWhereThereIsOne(String set, double alongU, double alongV) {
        assertThat(Given.material(Maps.shared("materials/" + set)).traits().jointGrid())
                .containsExactly(alongU, alongV);
    }

    @ParameterizedTest
    @CsvSource({
        "variant=edge, use --variant envelope",
        "wrap=clamp, the maps are clamped",
        "filter=nearest, pixel art",
        "decal wrap=repeat, shown once"
    })
    void whatCannotBeCopiedIsNamed(String flags, String reason) {
        Settings settings = Given.onHeights(folder, Maps.hills(32, 32), "no-repeat " + flags);
        ShaderConfig config = offscreen.assets(settings).config(settings);
        assertThat(config.blending().hasCopies()).isFalse();
        assertThat(IgnoredSetting.warnings(config.ignored()))
                .anyMatch(line -> line.startsWith("no-repeat has no effect") && line.contains(reason));
    }

    /** A preset with a 2:1 base, and a square layer that has all the weight or half of it. */
    private Settings layered(int format, double weight, String keys) {
        Maps.save(folder.resolve("wide_height.png"), Maps.hills(256, 128));
        Maps.save(folder.resolve("square_height.png"), Maps.hills(256, 256));
        Path splat = Maps.save(folder.resolve(weight + ".png"), Maps.colour((float) weight, 0, 0));
        Path preset = Maps.saveLines(
                folder.resolve("a.toml"),
                "format = " + format + ";material = 'wide_height.png';splat-map = '" + splat.getFileName()
                        + "';[[layer]];material = 'square_height.png';" + keys);
        return Presets.read(preset, remark -> {});
    }

    @ParameterizedTest
    @CsvSource({"4, '', 1, 0.5", "4, tiling = 3, 3, 1.5", "3, '', 1, 1"})
    void aLayerKeepsItsProportionsUnlessAnOldPresetStretchedIt(int format, String keys, double alongU, double alongV) {
        Settings settings = Given.settings("variant=occlusion no-lod normalize-height=false ortho fov=90 distance=0.5")
                .over(layered(format, 1, keys));
        Image uv = offscreen.raw(settings, Show.UV, SIZE);
        Image heights = offscreen.raw(settings, Show.HEIGHT, SIZE);
        Image square = Maps.hills(256, 256);
        assertThat(covering(
                                uv,
                                (x, y) -> Math.abs(heights.get(x, y, 0)
                                        - Maps.bilinear(square, alongU * uv.get(x, y, 0), alongV * uv.get(x, y, 1))))
                        .max()
                        .orElseThrow())
                .isLessThan(0.01);
    }

    @ParameterizedTest
    @ValueSource(strings = {"variant=envelope", "variant=envelope no-repeat", "variant=relief:steps=64 no-repeat"})
    void layersWithTheirOwnTilingAreTracedWithOrWithoutCopies(String flags) {
        assertThat(offShare(Given.settings(VIEW + "no-lod tiling=2 " + flags).over(layered(4, 0.5, "tiling = 3"))))
                .isLessThan(0.02);
    }
}
