package org.parallaxkit.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.parallaxkit.internal.image.ImageDecoder;
import org.parallaxkit.internal.preset.Presets;
import org.parallaxkit.testing.Maps;
import org.parallaxkit.testing.Run;
import org.parallaxkit.testing.UnderAll;

class LayerCommandsTest {
    @TempDir
    Path folder;

    @Test
    @UnderAll
    void aTunedPresetKeepsItsLayersAndMeasureLeavesOutWhatCannotTraceThem() throws IOException {
        Maps.save(folder.resolve("a/height.png"), Maps.hills(32, 32));
        Maps.save(folder.resolve("b/height.png"), Maps.hills(48, 24));
        Maps.save(folder.resolve("splat.png"), Maps.colour(0.5f, 0, 0));
        Path preset = Files.writeString(
                folder.resolve("in.toml"),
                "format = 2\nmaterial = 'a'\nsplat-map = 'splat.png'\n[[layer]]\nmaterial = 'b'\ninvert-height = true\ndepth = 0.5\noffset = 0.25\n");
        Path tuned = folder.resolve("out/tuned.toml");

        Cli.run("tune", "--preset", preset, "--size=64x48", "-o", tuned).succeeded();
        assertThat(Cli.run(
                                "render",
                                "--preset",
                                preset,
                                "--stretch-layers=false",
                                "--variant=edge",
                                "--size=8x8",
                                "-o",
                                folder.resolve("a.png"))
                        .succeeded()
                        .err())
                .contains("layer 1 is stretched over the base's tile");
        assertThat(tuned)
                .content()
                .contains(
                        "splat-map = \"../splat.png\"",
                        "stretch-layers = true",
                        "[[layer]]\nmaterial = \"../b\"\ninvert-height = true\ndepth = 0.5\noffset = 0.25\n");
        assertThat(Cli.run("measure", "--preset", preset, "--size=32x24")
                        .succeeded()
                        .out())
                .contains("edge", "occlusion")
                .doesNotContain("cone", "exact");
        assertThat(Cli.run("inspect", "--preset", preset, "--json").succeeded().out())
                .contains("\"layers\"", "\"height_inverted\": true");
        Cli.run("bake", "--preset", preset, "-o", folder.resolve("baked")).succeeded();
        assertThat(ImageDecoder.decode(folder.resolve("baked/a_layers_edge.png"))
                        .height())
                .isEqualTo(2 * 24);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "render --layer=sand --variant=cone | use --variant edge",
                "render --preset=terrain --variant=exact | use --variant edge",
                "render --preset=terrain --triplanar | triplanar",
                "render --layer=a --layer=b --layer=c --layer=d | limit of 3",
                "render --splat-map=pattern | --layer",
                "render --layer=sand --base-offset=0.25 | nearest valid depth is 0.75",
                "export --layer=sand --target=unreal | unreal takes no layers"
            })
    void aWrongCallSaysWhatToDo(String call, String cause) {
        Run run = Cli.run(Stream.concat(Stream.of(call.split(" ", -1)), Stream.of("-o", folder.resolve("a.png")))
                .toArray());

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(cause).hasLineCount(1);
        assertThat(folder).isEmptyDirectory();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "depth = 0.5 | 2: this layer has no material",
                "material = 'sand';offset = 0.5 | 4: depth and offset",
                "material = 'sand';strength = 2 | 4: unknown key"
            })
    void aFaultInALayerNamesItsLine(String lines, String cause) throws IOException {
        Path preset = Files.writeString(folder.resolve("p.toml"), "format = 2\n[[layer]]\n" + lines.replace(';', '\n'));

        assertThatThrownBy(() -> Presets.read(preset, remark -> {})).hasMessageContaining("p.toml:" + cause);
    }
}
