package org.parallaxkit.internal.material.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.parallaxkit.heightfield.HeightField;
import org.parallaxkit.heightfield.Wrap;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;
import org.parallaxkit.internal.cli.Cli;
import org.parallaxkit.internal.config.Host;
import org.parallaxkit.internal.config.Resolver;
import org.parallaxkit.internal.config.ShaderConfig;
import org.parallaxkit.internal.material.SurfaceSettings;
import org.parallaxkit.internal.material.data.LoadedMaterial;
import org.parallaxkit.internal.material.pixels.ValueRange;
import org.parallaxkit.internal.preset.Presets;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.material.Material;
import org.parallaxkit.shader.ParallaxShader;
import org.parallaxkit.shader.Variant;
import org.parallaxkit.testing.Given;
import org.parallaxkit.testing.Maps;

class AutoStrengthTest {
    @TempDir
    Path folder;

    private LoadedMaterial set(double agreeAt) {
        Image hills = Maps.hills(128, 128);
        Maps.save(folder.resolve("a_height.png"), hills);
        Maps.save(folder.resolve("a_normal.png"), new HeightField(hills, Wrap.REPEAT).normalMap(agreeAt));
        return Given.material(folder);
    }

    private double inspected(String... flags) {
        return JsonParser.parseString(Cli.run(Stream.concat(Stream.of("inspect", "--json", folder), Stream.of(flags))
                                .toArray())
                        .succeeded()
                        .out())
                .getAsJsonObject()
                .get("strength")
                .getAsDouble();
    }

    @Test
    void itLiesBetweenTheTrueDepthAndTheUsualOneAndTheNormalsFollow() {
        ShaderConfig.SurfaceValues use =
                Resolver.resolve(Settings.NONE, set(0.0125), Host.of()).surface();
        assertThat(use.strength()).isCloseTo(0.025, within(0.001)).isEqualTo(inspected());
        assertThat(use.normals().scale()).isCloseTo(2, within(0.1));
        assertThat(Cli.run("export", folder, "-o", folder.resolve("out"))
                        .succeeded()
                        .err())
                .contains("chose strength " + inspected());
    }

    @Test
    void aFlagAPresetOfFormat1AndTheLibraryKeepTheirOwn() throws IOException {
        set(0.0125);
        Material material = Material.load(folder);
        Path old = Files.writeString(folder.resolve("old.toml"), "format = 1\nyaw = 3");
        assertThat(List.of(
                        inspected("--strength=0.3"),
                        inspected("--preset=" + old),
                        inspected("--preset=" + old, "--strength=auto")))
                .containsExactly(0.3, 0.05, inspected());
        assertThat(ParallaxShader.of(Variant.CONE).uniforms(material))
                .containsEntry("uStrength", new float[] {0.05f})
                .containsEntry("uNormalScale", new float[] {1});
    }

    @Test
    void withoutNormalsFinerReliefIsShallower() {
        Image hills = Maps.hills(64, 64);
        Maps.save(folder.resolve("a_height.png"), hills);
        double coarse = inspected();
        Maps.save(
                folder.resolve("a_height.png"),
                Image.of(256, 256, 1, SampleType.SHORT, (x, y, c) -> hills.get(x % 64, y % 64, 0)));
        assertThat(inspected()).isCloseTo(coarse / 2, within(0.002));
    }

    @Test
    void lowHeightsAreStretchedUnderAutoAloneAndATunedPresetKeepsThat() {
        Image hills = Maps.hills(32, 32);
        Maps.save(
                folder.resolve("a_height.png"),
                Image.of(32, 32, 1, SampleType.SHORT, (x, y, c) -> 0.3f + 0.1f * hills.get(x, y, 0)));
        Function<Settings, Float> top = settings -> ValueRange.of(
                        MaterialLoader.load(settings).heights().image(), 0)
                .high();
        assertThat(top.apply(Given.settings("material=" + folder))).isEqualTo(1);
        assertThat(top.apply(Given.settings("strength=0.1 material=" + folder))).isLessThan(0.41f);
        Path old = Maps.saveLines(folder.resolve("old.toml"), "format = 2;material = '.'");
        assertThat(top.apply(Presets.read(old, remark -> {}))).isLessThan(0.41f);
        Cli.run("tune", folder, "--size=64x48", "--no-baked", "-o", folder.resolve("tuned.toml"))
                .succeeded();
        Settings tuned = Presets.read(folder.resolve("tuned.toml"), remark -> {});
        assertThat(tuned.get(SurfaceSettings.STRENGTH)).hasValue(inspected());
        assertThat(top.apply(tuned)).isEqualTo(1);
    }
}
