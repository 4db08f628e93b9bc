package org.parallaxkit.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.parallaxkit.internal.cli.Cli;
import org.parallaxkit.internal.image.ImageDecoder;
import org.parallaxkit.shader.Variant;
import org.parallaxkit.testing.Run;

/** What users saved with an earlier release, and wrote against it, gives what it gave then. */
class ReleasedFilesTest {
    @TempDir
    Path folder;

    private void assertDrawsAsItDid(Release release, String name, String... flags) {
        Path preset = release.file("presets/" + name + ".toml");
        Stream<Object> render =
                Stream.of("render", "--preset", preset, "--size=160x90", "-o", folder.resolve("now.png"));
        Cli.run(Stream.concat(render, Stream.of(flags)).toArray()).succeeded();
        Release.assertSamePicture(folder.resolve("now.png"), preset.resolveSibling(name + ".png"));
    }

    @ParameterizedTest
    @CsvSource({
        "FIRST, material-only",
        "FIRST, no-format",
        "FIRST, no-material",
        "FIRST, heights-only",
        "FIRST, small-map",
        "FIRST, features",
        "SECOND, material-only",
        "SECOND, pixel-art",
        "SECOND, features",
        "SECOND, layers",
        "SECOND, parts",
        "THIRD, factors",
        "THIRD, features",
        "THIRD, decal"
    })
    void aPresetThatLeansOnDefaultsKeepsItsLook(Release release, String name) {
        assertDrawsAsItDid(release, name);
    }

    @ParameterizedTest
    @CsvSource({"FIRST, pixel", "FIRST, scaled", "SECOND, pixel", "SECOND, scaled"})
    void aSceneDrawsAsItDid(Release release, String mode) {
        Path scene = release.file("scene/scene.toml");
        Cli.run("scroll", scene, "--mode", mode, "--time=0.25", "-o", folder.resolve("now.png"))
                .succeeded();
        Release.assertSamePicture(folder.resolve("now.png"), scene.resolveSibling(mode + ".png"));
    }

    @Test
    void aSpriteTableKeepsItsLayout() {
        Cli.run("export", "--scroll", Release.SECOND.file("scene/scene.toml"), "--target=three", "-o", folder)
                .succeeded();
        assertThat(folder.resolve("scene_table.bin")).hasSameBinaryContentAs(Release.SECOND.file("scene/table.bin"));
    }

    @ParameterizedTest
    @CsvSource({"SECOND, edge", "THIRD, envelope"})
    void aBakedMapKeepsItsLayout(Release release, String variant) {
        String map = "heights_" + variant + ".png";
        Cli.run("bake", Release.HEIGHTS, "--variant", variant, "-o", folder).succeeded();
        assertThat(ImageDecoder.decode(folder.resolve(map)).bytes())
                .isEqualTo(ImageDecoder.decode(release.file(map)).bytes());
    }

    @ParameterizedTest
    @CsvSource({"FIRST, cone", "SECOND, edge"})
    void exportingOverAnOldExportReplacesItsFilesButNotAnEditedOne(Release release, String variant) throws IOException {
        Path old = release.unzip("export.zip", folder);
        Path include = old.resolve(variant + ".glsl");
        Object[] again = {"export", Release.HEIGHTS, "--variant", variant, "--bias=0.25", "-o", old};
        String unedited = Files.readString(include);
        Files.writeString(include, unedited + "// mine\n");
        assertThat(Cli.run(again).err()).contains(variant + ".glsl", "--force").doesNotContain(variant + ".frag");

        Files.writeString(include, unedited);
        Cli.run(again).succeeded();
        assertThat(include).content().contains("PARALLAX_BIAS 0.25");
        assertThat(old.resolve("parallax-manifest.json")).content().contains("\"steep.frag\"");
    }

    @ParameterizedTest
    @EnumSource(value = Variant.class, to = "EDGE")
    void aUsersShaderCompilesAroundEitherInclude(Variant variant) throws IOException {
        Cli.run("export", Release.HEIGHTS, "--variant", variant, "--shadows=soft", "-o", folder)
                .succeeded();
        assertCompiles(Release.SECOND, variant + "-data.glsl");
        if (variant != Variant.EDGE) {
            assertCompiles(Release.FIRST, variant + ".glsl");
        }
    }

    private void assertCompiles(Release release, String include) throws IOException {
        String shader = Files.readString(release.file("users-shader.frag"));
        Files.writeString(
                folder.resolve("user.frag"),
                shader.replace("#include \"parallax.glsl\"", Files.readString(folder.resolve(include))));
        Run.of(folder, "glslangValidator", "-l", "user.frag").succeeded();
    }

    @ParameterizedTest
    @CsvSource({
        "FIRST, material-only",
        "FIRST, features",
        "SECOND, features",
        "SECOND, pixel-art",
        "SECOND, layers",
        "THIRD, factors",
        "THIRD, features"
    })
    void aCopyOfAnOldTemplateDrawsAsItDid(Release release, String preset) throws IOException {
        assertDrawsAsItDid(
                release, preset, "--shader-dir=" + release.unzip("template.zip", folder.resolve("template")));
    }
}
