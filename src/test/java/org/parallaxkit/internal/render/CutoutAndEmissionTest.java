package org.parallaxkit.internal.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;
import org.parallaxkit.internal.material.MaterialSettings;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.material.SurfaceSettings;
import org.parallaxkit.internal.preset.Presets;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.testing.Drawing;
import org.parallaxkit.testing.Given;
import org.parallaxkit.testing.Maps;

class CutoutAndEmissionTest extends Drawing {
    private static final Size SIZE = new Size(160, 120);

    private double greatestU(String flags) {
        Image uv = offscreen.raw(
                Given.onHeights(
                        folder,
                        Maps.flat(0),
                        "strength=0.3 yaw=-65 opacity-map=" + folder.resolve("disc.png") + " " + flags),
                Show.UV,
                SIZE);
        return IntStream.range(0, 160 * 120)
                .mapToDouble(i -> uv.get(i % 160, i / 160, 0))
                .max()
                .orElseThrow();
    }

    @Test
    void aSpriteDoesNotComeBackFromItsFarEdge() {
        Maps.save(
                folder.resolve("disc.png"),
                Image.of(64, 64, 1, SampleType.BYTE, (x, y, c) -> Math.hypot(x - 32, y - 32) < 28 ? 1 : 0));
        assertThat(greatestU("")).isBetween(0.9, 1.0);
        assertThat(greatestU("wrap=repeat")).isGreaterThan(1.2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "tangents=screen"})
    void theBackShowsTheFrontsReliefInAMirror(String flags) {
        Image hills = Maps.hills(64, 64);
        String common = "strength=0.15 pitch=20 variant=exact two-sided " + flags;
        Image front = offscreen.raw(Given.onHeights(folder, hills, common + " yaw=40"), Show.UV, SIZE);
        Image back = offscreen.raw(Given.onHeights(folder, hills, common + " yaw=140"), Show.UV, SIZE);
        assertThat(agreement(
                        Image.of(160, 120, 4, SampleType.FLOAT, (x, y, c) -> back.get(159 - x, y, c)), front, 1e-3))
                .isGreaterThan(0.99);
        assertThat(offscreen
                        .raw(Given.onHeights(folder, hills, "yaw=140"), Show.UV, SIZE)
                        .bytes())
                .containsOnly(0);
    }

    @Test
    void emissionIsFoundAndAddedButNotUnderAPresetOfFormat1() throws IOException {
        Maps.save(folder.resolve("a_height.png"), Maps.flat(1));
        Maps.save(folder.resolve("a_albedo.png"), Maps.colour(0, 0, 0));
        Maps.save(folder.resolve("a_emissive.png"), Maps.colour(0, 0.6f, 0));
        ToDoubleFunction<Settings> green = settings -> offscreen
                .raw(settings.over(Given.settings("light-dir=0,0,-1")), Show.LIT, SIZE)
                .get(80, 60, 1);
        Settings old =
                Presets.read(Files.writeString(folder.resolve("old.toml"), "format = 1\nmaterial = '.'"), remark -> {});
        assertThat(green.applyAsDouble(old)).isZero();
        Settings glowing = old.without(List.of(MaterialSettings.mapOf(Role.EMISSION)));
        assertThat(green.applyAsDouble(glowing)).isCloseTo(0.6, within(0.005));
        assertThat(green.applyAsDouble(glowing.with(SurfaceSettings.EMISSION, 0.5)))
                .isCloseTo(0.438, within(0.005));
    }
}
