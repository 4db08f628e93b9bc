package org.parallaxkit.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;
import org.parallaxkit.internal.image.ImageDecoder;
import org.parallaxkit.testing.Maps;
import org.parallaxkit.testing.Run;
import org.parallaxkit.testing.UnderAll;

class CommandLineTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2 | render --variant releif -o x.png | did you mean relief?",
                "2 | render --strenght 1 -o x.png | did you mean --strength?",
                "2 | render --steps -3 -o x.png | the nearest valid value is 1",
                "2 | render --size 10 -o x.png | WxH",
                "2 | render --size 99999x1 -o x.png | out of range",
                "2 | render --show vu -o x.png | did you mean uv?",
                "2 | render --preset brick -o x.png | did you mean bricks?",
                "2 | export --target Untiy -o x | did you mean unity?",
                "2 | render -o x.jpg | .png",
                "2 | render | --output",
                "2 | rendr | did you mean render?",
                "2 | list variant | did you mean variants?",
                "1 | render nowhere -o x.png | nowhere: no such file",
                "1 | render --preset none.toml -o x.png | none.toml: no such file",
                "1 | render --height-map pom.xml -o x.png | pom.xml is not an image"
            })
    void aFailureIsOneLineWithItsStatus(int status, String command, String message) {
        Run run = Cli.run((Object[]) command.split(" ", -1));
        assertThat(run.err()).startsWith("parallax: ").contains(message).hasLineCount(1);
        assertThat(run.status()).isEqualTo(status);
        assertThat(run.out()).isEmpty();
    }

    @Test
    void pfmHoldsRawUvFromTheBottomRowUp() throws IOException {
        Path file = folder.resolve("new/uv.pfm");
        Cli.run(
                        "render",
                        "--variant",
                        "none",
                        "--show",
                        "uv",
                        "--size",
                        "4x2",
                        "--fov",
                        "90",
                        "--distance",
                        "1",
                        "--yaw",
                        "-0",
                        "-o",
                        file)
                .succeeded();
        String header = "PF\n4 2\n-1.0\n";
        byte[] bytes = Files.readAllBytes(file);
        assertThat(bytes).startsWith(header.getBytes(UTF_8)).hasSize(header.length() + 24 * 4);
        float[] row = new float[12];
        ByteBuffer.wrap(bytes, header.length(), 48)
                .order(ByteOrder.LITTLE_ENDIAN)
                .asFloatBuffer()
                .get(row);
        assertThat(row)
                .containsExactly(new float[] {0, 0, 0, 0.25f, 0.25f, 1, 0.75f, 0.25f, 1, 0, 0, 0}, within(1e-5f));
    }

    @Test
    void aSpecBeatsAFlagWhichBeatsThePreset() throws IOException {
        Path preset = Files.writeString(
                folder.resolve("p.toml"), "steps = 5\nsearch-steps = 6\nbias = 0.25\ninvert-height = true");
        Cli.run(
                        "export",
                        "--preset",
                        preset,
                        "--steps",
                        "7",
                        "--search-steps",
                        "8",
                        "--invert-height=false",
                        "--variant",
                        "relief:search-steps=9",
                        "-o",
                        folder)
                .succeeded();
        assertThat(folder.resolve("relief.frag"))
                .content()
                .contains("PARALLAX_RAYMARCHING_STEPS 7", "PARALLAX_RAYMARCHING_SEARCH_STEPS 9", "PARALLAX_BIAS 0.25")
                .doesNotContain("INVERT");
    }

    @Test
    void anInputIsNeverOverwritten() {
        Path heights = Maps.save(folder.resolve("h.png"), Maps.hills(8, 8));
        assertThat(Cli.run("render", "--invert-height", heights, "-o", heights).err())
                .contains("one of the inputs");
        assertThat(ImageDecoder.decode(heights).width()).isEqualTo(8);
    }

    @Test
    @UnderAll
    void listNamesEveryVariantAndEveryBundledPresetRenders() {
        assertThat(Cli.run("list", "variants").out().lines().map(line -> line.split(" ", 2)[0]))
                .startsWith(
                        "none",
                        "offset-limiting",
                        "biased-offset",
                        "iterated-offset",
                        "steep",
                        "occlusion",
                        "relief",
                        "secant",
                        "contact");
        for (String line : Cli.run("list", "presets").out().lines().toList()) {
            Path picture = folder.resolve("preset.png");
            Cli.run("render", "--preset", line.split(" ", 2)[0], "--size", "48x48", "-o", picture)
                    .succeeded();
            byte[] pixels = ImageDecoder.decode(picture).bytes();
            assertThat(IntStream.range(0, pixels.length)
                            .map(i -> pixels[i])
                            .distinct()
                            .count())
                    .as(line)
                    .isGreaterThan(60);
        }
    }

    @Test
    void aSheetHoldsEachVariantsOwnFrame() {
        Cli.run(
                        "render",
                        "--sheet",
                        "--variant=steep:steps=3",
                        "--variant=exact",
                        "--pitch=60",
                        "--size=120x80",
                        "-o",
                        folder.resolve("sheet.png"))
                .succeeded();
        Cli.run("render", "--variant=exact", "--pitch=60", "--size=120x80", "-o", folder.resolve("one.png"))
                .succeeded();
        Image sheet = ImageDecoder.decode(folder.resolve("sheet.png"));
        byte[] exact = ImageDecoder.decode(folder.resolve("one.png")).bytes();
        assertThat(Image.of(120, 80, 3, SampleType.BYTE, (x, y, c) -> sheet.get(132 + x, 36 + y, c))
                        .bytes())
                .isEqualTo(exact);
        assertThat(Image.of(120, 80, 3, SampleType.BYTE, (x, y, c) -> sheet.get(6 + x, 36 + y, c))
                        .bytes())
                .isNotEqualTo(exact);
        assertThat(IntStream.range(0, 120).anyMatch(x -> sheet.get(132 + x, 19, 0) > 0.7))
                .as("a label")
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource({"--mesh=cube --yaw=10, --yaw=100", "--yaw=40, --yaw=0 --pitch=40"})
    void aTurntablesSecondFrameOfFourIsAQuarterTurnOn(String start, String quarter) {
        Cli.run((Object[]) ("render --size=64x48 --frames=4 " + start + " -o " + folder.resolve("turn.gif"))
                        .split(" ", -1))
                .succeeded();
        Cli.run((Object[]) ("render --size=64x48 " + start + " " + quarter + " -o " + folder.resolve("still.png"))
                        .split(" ", -1))
                .succeeded();
        assertThat(Run.of(folder, "identify", "turn.gif").out()).hasLineCount(4);
        IntToDoubleFunction difference = frame -> Double.parseDouble(Run.of(
                        folder,
                        "convert",
                        "turn.gif[" + frame + "]",
                        "still.png",
                        "-metric",
                        "RMSE",
                        "-compare",
                        "-format",
                        "%[distortion]",
                        "info:")
                .out());
        assertThat(difference.applyAsDouble(1)).isLessThan(0.01).isLessThan(difference.applyAsDouble(0) / 4);
    }

    @Test
    void anAnimationGoesRoundAModelAndShowsItsBack() throws IOException {
        Files.writeString(folder.resolve("card.mtl"), "newmtl front\nKd 1 0 0\nnewmtl back\nKd 0 1 0\n");
        Path card = Files.writeString(
                folder.resolve("card.obj"),
                "mtllib card.mtl\nv -1 -1 0\nv 1 -1 0\nv 1 1 0\nv -1 1 0\nusemtl front\nf 1 2 3 4\nusemtl back\nf 4 3 2 1\n");
        Cli.run("render", card, "--frames=2", "--size=40x30", "--environment=white", "-o", folder.resolve("turn.gif"))
                .succeeded();
        assertThat(Run.of(folder, "convert", "turn.gif", "-coalesce", "-format", "%[fx:p{20,15}.g>p{20,15}.r]", "info:")
                        .out())
                .isEqualTo("01");
    }
}
