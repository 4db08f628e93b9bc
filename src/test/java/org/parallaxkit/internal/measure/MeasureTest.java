package org.parallaxkit.internal.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.parallaxkit.heightfield.BakeKind;
import org.parallaxkit.heightfield.BakedMap;
import org.parallaxkit.heightfield.HeightField;
import org.parallaxkit.heightfield.Wrap;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;
import org.parallaxkit.internal.cli.Cli;
import org.parallaxkit.internal.config.ShaderSettings;
import org.parallaxkit.internal.glsl.Template;
import org.parallaxkit.internal.image.ImageDecoder;
import org.parallaxkit.internal.preset.Presets;
import org.parallaxkit.internal.render.OffscreenRenderer;
import org.parallaxkit.internal.render.Show;
import org.parallaxkit.internal.render.Size;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.testing.Given;
import org.parallaxkit.testing.Maps;
import org.parallaxkit.testing.Run;
import org.parallaxkit.testing.UnderAll;

class MeasureTest {
    @TempDir
    Path folder;

    private Path hills() {
        return Maps.save(folder.resolve("hills.png"), Maps.hills(256, 256));
    }

    private static List<JsonObject> measure(Object... args) {
        Run run = Cli.run(Stream.concat(Stream.of("measure", "--json", "--size", "160x90"), Arrays.stream(args))
                        .toArray())
                .succeeded();
        return JsonParser.parseString(run.out()).getAsJsonArray().asList().stream()
                .map(JsonElement::getAsJsonObject)
                .toList();
    }

    private static double number(JsonObject entry, String key) {
        return entry.get(key).getAsDouble();
    }

    @Test
    void figuresOnABlackFloorAreWhatCountingGives() {
        Path black = Maps.save(folder.resolve("black.png"), Image.of(512, 512, 1, SampleType.SHORT, (x, y, c) -> 0));
        List<JsonObject> results = measure(
                black,
                "--variant",
                "steep:steps=7",
                "--variant",
                "none",
                "--variant",
                "relief:steps=4,search-steps=2",
                "--variant",
                "iterated-offset");
        assertThat(results)
                .extracting(entry -> entry.get("variant").getAsString())
                .containsExactly("steep:steps=7", "none", "relief:steps=4,search-steps=2", "iterated-offset");
        assertThat(results).extracting(entry -> number(entry, "fetches")).containsExactly(8.0, 0.0, 7.0, 2.0);
        assertThat(number(results.get(0), "wrong_share")).isZero();
        assertThat(number(results.get(1), "wrong_share")).isEqualTo(1);
        assertThat(results)
                .allMatch(entry -> number(entry, "ms") > 0
                        && entry.getAsJsonArray("wrong_share_by_view").size() == 3);
    }

    @Test
    void theWrongShareIsThatOfTheErrorFrameInTheStandardViews() {
        double sum = 0;
        for (int pitch : new int[] {30, 60, 75}) {
            Settings view = Given.settings("no-lod strength=0.1 distance=2.5 yaw=20 variant=steep:steps=24 pitch="
                    + pitch + " height-map=" + hills());
            try (OffscreenRenderer offscreen =
                    new OffscreenRenderer(Template.bundled("parallax"), remark -> {}, share -> {})) {
                Image errors = offscreen.raw(view, Show.ERROR, new Size(160, 90));
                sum += Reads.of(Image.of(
                                160,
                                90,
                                4,
                                SampleType.FLOAT,
                                (x, y, c) -> c == 3 ? errors.get(x, y, 3) : errors.get(x, y, 0) > 1 ? 1 : 0))
                        .mean();
            }
        }
        assertThat(number(measure(hills(), "--variant", "steep:steps=24").get(0), "wrong_share"))
                .isBetween(0.05, 0.95)
                .isCloseTo(sum / 3, within(1e-6));
    }

    @Test
    void aToleranceInPixelsFollowsTheSizeOnScreen() {
        // From afar, none misses a black floor by the depth times sin(yaw) across the view.
        Path black = Maps.save(folder.resolve("black.png"), Maps.flat(0));
        double pixels = 0.2 * Math.sin(Math.toRadians(30)) / (200 * Math.tan(Math.toRadians(0.75))) * 90;
        for (double factor : new double[] {0.9, 1.1}) {
            JsonObject result = measure(
                            black,
                            "--variant=none",
                            "--pitch=0",
                            "--yaw=30",
                            "--distance=100",
                            "--fov=1.5",
                            "--tolerance",
                            pixels * factor + "px")
                    .get(0);
            assertThat(number(result, "wrong_share")).isEqualTo(factor < 1 ? 1 : 0);
        }
    }

    @Test
    void theReportIsSelfContainedAndKeepsANameAsText() {
        Path named = Maps.save(folder.resolve("<b>&.png"), Maps.hills(64, 64));
        measure(
                "--height-map",
                named,
                "--variant",
                "steep",
                "--variant",
                "exact",
                "--report",
                folder.resolve("r.html"));
        assertThat(folder.resolve("r.html"))
                .content()
                .contains("<svg", "&lt;b&gt;&amp;", "data:image/png;base64,")
                .doesNotContain("<b>", "http", "NaN");
    }

    @Test
    void theTunedPresetMeetsItsBudgetFromAnotherFolder() {
        Path preset = folder.resolve("presets/tuned.toml");
        Run run = Cli.run(
                        "tune",
                        hills(),
                        "--size",
                        "160x90",
                        "--max-wrong",
                        "1%",
                        "--strength=0.4",
                        "--no-baked",
                        "-o",
                        preset)
                .succeeded();
        assertThat(run.out()).contains("the time of occlusion:steps=16 (", "the time of occlusion:steps=64 (");
        assertThat(preset).content().contains("\"../hills.png\"");
        Settings tuned = Presets.read(preset, remark -> {});
        assertThat(tuned.get(ShaderSettings.VARIANT).bakedMap()).isEmpty();
        assertThat(number(measure("--preset", preset, "--no-lod=false").get(0), "wrong_share"))
                .isLessThanOrEqualTo(0.01);
        assertThat(number(
                        measure(
                                        "--preset",
                                        preset,
                                        "--no-lod=false",
                                        "--min-steps=0",
                                        "--steps",
                                        tuned.get(ShaderSettings.STEPS) / 3)
                                .get(0),
                        "wrong_share"))
                .isGreaterThan(0.01);
    }

    @Test
    void aFlatMaterialNeedsNoMarchAndAnEditedPresetIsKept() throws IOException {
        Object[] tune = {
            "tune",
            Maps.save(folder.resolve("white.png"), Maps.flat(1)),
            "--size",
            "320x180",
            "--angles",
            "0,40",
            "-o",
            folder.resolve("p.toml")
        };
        Cli.run(tune).succeeded();
        assertThat(Cli.run(tune).succeeded().out()).contains("pitch 0/20/40").containsPattern("\nnone +0.0000%");
        Files.writeString(folder.resolve("p.toml"), "yaw = 5\n", StandardOpenOption.APPEND);
        assertThat(Cli.run(tune).err()).contains("--force");
        assertThat(folder.resolve("p.toml")).content().endsWith("yaw = 5\n");
    }

    @Test
    void bakeWritesMapsThatSayWhatTheyAre() {
        // The cache outlives a test, so these heights spell the name of its own folder in their first row.
        Image plain = Maps.hills(256, 256);
        String name = folder.getFileName().toString();
        Image heights = Image.of(
                256,
                256,
                1,
                plain.type(),
                (x, y, c) -> y == 0 && x < name.length() ? name.charAt(x) / 255f : plain.get(x, y, 0));
        Object[] bake = {
            "bake", Maps.save(folder.resolve("hills.png"), heights), "--wrap", "clamp", "-o", folder.resolve("out")
        };
        assertThat(Cli.run(bake).succeeded().err()).contains("baking exact [###", "100%");
        assertThat(Cli.run(bake).succeeded().err()).as("from the cache").doesNotContain("baking");
        assertThat(folder.resolve("out/hills_cone.png"))
                .content(StandardCharsets.ISO_8859_1)
                .contains("format=1 kind=cone size=256x256 wrap=clamp");
        assertThat(ImageDecoder.decode(folder.resolve("out/hills_exact.png")).bytes())
                .isEqualTo(BakedMap.bake(new HeightField(heights, Wrap.CLAMP), BakeKind.EXACT)
                        .image()
                        .bytes());
    }

    @Test
    void aPixelIsOffOnlyIfItMissesByATexelAndByAScreenPixel() {
        // From afar, none misses a black floor by the depth times sin(yaw) across the view, and times tan(yaw) along
        // it.
        Function<String, JsonObject> miss = flags -> measure(Stream.concat(
                                Stream.of(
                                        "--variant=none",
                                        "--pitch=0",
                                        "--yaw=30",
                                        "--distance=100",
                                        "--fov=1.5",
                                        "--fade-pixels=0"),
                                Stream.of(flags.split(" ", -1)))
                        .toArray())
                .get(0);
        Path fine = Maps.save(folder.resolve("fine.png"), new Image(512, 512, 1, SampleType.SHORT));
        Path coarse = Maps.save(folder.resolve("coarse.png"), new Image(8, 8, 1, SampleType.SHORT));
        // These are 3.4 pixels and 30 texels, 0.7 pixels and 6 texels, and 3.4 pixels and 0.5 texels.
        assertThat(Stream.of(fine + " --strength=0.1", fine + " --strength=0.02", coarse + " --strength=0.1")
                        .map(miss))
                .extracting(entry -> List.of(number(entry, "off_share"), number(entry, "wrong_share")))
                .containsExactly(List.of(1.0, 1.0), List.of(0.0, 1.0), List.of(0.0, 0.0));
    }

    @Test
    void theOldKeysAreWithoutMipsAndTheExportedOnesWithThem() {
        Path black = Maps.save(folder.resolve("black.png"), new Image(1024, 1024, 1, SampleType.SHORT));
        JsonObject far =
                measure(black, "--variant=steep:steps=64", "--distance=8").get(0);
        assertThat(number(far, "fetches")).isEqualTo(65);
        assertThat(number(far, "exported_fetches")).isLessThan(10);
    }

    @Test
    @UnderAll
    void tuneJudgesTheExportedShaderByPixelsOffAndSavesTheNearestIfNoneWillDo() {
        Path preset = folder.resolve("tuned.toml");
        Run run = Cli.run("tune", "cobbles", "--size=320x180", "--strength=0.2", "-o", preset)
                .succeeded();
        assertThat(run.out()).contains("mips on", "envelope:step-pixels=").doesNotContain("misses");
        assertThat(number(measure("--preset", preset, "--size=320x180").get(0), "off_share"))
                .isLessThanOrEqualTo(0.01);

        Run missed = Cli.run("tune", "cobbles", "--size=64x36", "--max-wrong=0.01%", "--angles=60,60", "-o", preset)
                .succeeded();
        assertThat(missed.out()).contains("misses the budget of 0.01% wrong");
        assertThat(preset).content().contains("the nearest to 0.01% wrong");
    }
}
