package org.parallaxkit.internal.viewer.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;
import org.parallaxkit.internal.cli.Cli;
import org.parallaxkit.internal.image.ImageDecoder;
import org.parallaxkit.testing.Desktop;
import org.parallaxkit.testing.Maps;
import org.parallaxkit.testing.UnderAll;

/** The real window, driven by real key and mouse events. */
class ViewerIT {
    @TempDir
    Path folder;

    @Test
    void keysChangeTheSettingsAndPrintThem() throws Exception {
        try (Desktop desktop = new Desktop(folder, "800x600")) {
            desktop.launch("view", "pyramids", "--size", "320x240", "--strength", "0.01", "--distance", "1.5");
            String[][] script = {
                {"p", "strength 0.02"},
                {"o", "strength 0.01"},
                {"o", "strength off"},
                {"o", "strength off"},
                {"shift+p", "strength 0.01"},
                {"plus", "distance 1.0"},
                {"KP_Add", "distance 0.5"},
                {"plus", "distance 0.5"},
                {"minus", "distance 1.0"},
                {"KP_Subtract", "distance 1.5"},
                {"1", "variant none"},
                {"bracketright", "none takes no steps"},
                {"5", "variant steep"},
                {"v", "variant occlusion"},
                {"bracketright", "steps 12"},
                {"bracketleft", "steps 10"}
            };
            for (String[] step : script) {
                assertThat(desktop.press(step[0])).isEqualTo(step[1]);
            }
            assertThat(desktop.quit()).isZero();
        }
    }

    @Test
    void theWindowAnswersWhileItBakesAndThenShowsTheBakedVariant() throws Exception {
        try (Desktop desktop = new Desktop(folder, "800x600")) {
            Path heights = Maps.save(folder.resolve("large.png"), Maps.hills(2048, 2048));
            desktop.launch(
                    "view", heights, "--variant", "exact", "--yaw", "70", "--strength", "0.05", "--size", "200x150");
            assertThat(desktop.press("p")).isEqualTo("strength 0.06");
            Cli.run(
                            "render",
                            heights,
                            "--variant=exact",
                            "--yaw=70",
                            "--strength=0.06",
                            "--size=200x150",
                            "--shadows=horizon",
                            "-o",
                            folder.resolve("r.png"))
                    .succeeded();
            byte[] rendered = ImageDecoder.decode(folder.resolve("r.png")).bytes();
            desktop.awaitScreen("the exact frame", screen -> Arrays.equals(screen.bytes(), rendered));
        }
    }

    /** X key codes are places on the keyboard: 35 is German +, 61 German -, 15 French -, and 33 is P in the US. */
    @ParameterizedTest
    @CsvSource({"de, 35, distance 3.0", "de, 61, distance 4.0", "fr, 15, distance 4.0", "ru, 33, strength 0.06"})
    @UnderAll
    void keysWorkOnOtherLayouts(String layout, String keyCode, String expected) throws Exception {
        try (Desktop desktop = new Desktop(folder, "800x600")) {
            desktop.xdotool("key shift");
            desktop.run("setxkbmap", layout);
            desktop.launch("view", "pyramids", "--size", "160x120", "--distance=3.5");
            assertThat(desktop.press(keyCode)).isEqualTo(expected);
        }
    }

    @Test
    void afterMouseInputAndResizingTheWindowShowsWhatRenderDraws() throws Exception {
        try (Desktop desktop = new Desktop(folder, "800x600")) {
            desktop.launch("view", "pyramids", "--size", "320x240", "--variant=occlusion", "--distance=3.5");
            desktop.xdotool("mousemove 200 100 mousedown 1 mousemove 160 120 mouseup 1");
            assertThat(desktop.line()).isEqualTo("yaw 30 pitch 15");
            desktop.xdotool("click 4");
            assertThat(desktop.line()).isEqualTo("distance 3.15");
            desktop.xdotool("mousedown 3 mousemove 260 120 mouseup 3");
            String light = desktop.line().replace("light-dir ", "");
            assertThat(light).as("the light, moved from the left to the right").doesNotStartWith("-");
            desktop.resize(400, 200);

            Cli.run(
                            "render",
                            "pyramids",
                            "--yaw=30",
                            "--pitch=15",
                            "--distance=3.15",
                            "--light-dir",
                            light,
                            "--size=400x200",
                            "--shadows=horizon",
                            "-o",
                            folder.resolve("r.png"))
                    .succeeded();
            byte[] rendered = ImageDecoder.decode(folder.resolve("r.png")).bytes();
            desktop.awaitScreen("the rendered frame", screen -> Arrays.equals(screen.bytes(), rendered));
            assertThat(desktop.press("F12")).endsWith("parallax-screenshot.png");
            assertThat(desktop.press("F12")).endsWith("parallax-screenshot-2.png");
            assertThat(ImageDecoder.decode(folder.resolve("parallax-screenshot.png"))
                            .bytes())
                    .isEqualTo(rendered);
        }
    }

    @Test
    void theBrushPaintsALayerThatCanBeUndoneAndIsSavedWithThePreset() throws Exception {
        for (String name : List.of("red", "green")) {
            Maps.save(folder.resolve(name + "/height.png"), Maps.flat(1));
            Maps.save(
                    folder.resolve(name + "/albedo.png"),
                    name.equals("red") ? Maps.colour(1, 0, 0) : Maps.colour(0, 1, 0));
        }
        Maps.save(folder.resolve("splat.png"), new Image(64, 64, 3, SampleType.BYTE));
        Predicate<Image> greenStroke = screen -> screen.get(130, 150, 1) > screen.get(130, 150, 0) + 0.3;
        try (Desktop desktop = new Desktop(folder, "800x600")) {
            desktop.launch(
                    "view",
                    "red",
                    "--layer=green",
                    "--splat-map=splat.png",
                    "--tiling=3",
                    "--distance=3.5",
                    "--size=320x240");
            desktop.xdotool("key b key b");
            assertThat(desktop.awaitLine("brush 1")).isEqualTo("brush 1: green");
            desktop.xdotool(
                    "mousemove 105 90 mousedown 1 mousemove 150 90 mousemove 105 90 mousemove 150 90 mouseup 1");
            desktop.awaitScreen("the stroke", greenStroke);
            desktop.xdotool("key ctrl+z");
            desktop.awaitScreen("no stroke", greenStroke.negate());
            desktop.xdotool("key ctrl+y");
            desktop.awaitScreen("the stroke again", greenStroke);
            desktop.xdotool("key ctrl+s");
            desktop.awaitLine("saved");
            desktop.awaitLine("saved");
            assertThat(desktop.quit()).isZero();
        }

        Cli.run(
                        "render",
                        "--preset",
                        folder.resolve("parallax-red_layers.toml"),
                        "--size=320x240",
                        "-o",
                        folder.resolve("saved.png"))
                .succeeded();
        Image saved = ImageDecoder.decode(folder.resolve("saved.png"));
        assertThat(saved).matches(greenStroke);
        assertThat(saved.get(190, 90, 0)).as("red elsewhere").isGreaterThan(saved.get(190, 90, 1) + 0.3f);
        assertThat(ImageDecoder.decode(folder.resolve("splat.png")).bytes()).containsOnly(0);
    }

    @Test
    void aBlendIsComparedWithItsGroundTruthAndItsRayInspected() throws Exception {
        try (Desktop desktop = new Desktop(folder, "800x600")) {
            desktop.launch("view", "--preset=terrain", "--no-lod", "--size=320x240");
            desktop.xdotool("key c");
            desktop.awaitLine("compare");
            assertThat(Stream.of(desktop.line(), desktop.line()).sorted())
                    .satisfiesExactly(
                            line -> assertThat(line).containsPattern("^edge.* 0\\.0\\d+% wrong"),
                            line -> assertThat(line).startsWith("ground truth: traced"));
            desktop.click(120, 140);
            assertThat(desktop.awaitLine("ray 120,140")).containsPattern("reads, 0\\.\\d+ texels");
            desktop.xdotool("key v");
            assertThat(desktop.awaitLine("variant")).isEqualTo("variant envelope");
            assertThat(desktop.quit()).isZero();
        }
    }

    @Test
    void anExportThatIsRefusedLeavesTheViewerAndItsPaint() throws Exception {
        try (Desktop desktop = new Desktop(folder, "800x600")) {
            desktop.launch("view", "--preset=terrain", "--samples=1", "--size=800x600");
            desktop.awaitScreen("the panel", screen -> screen.get(20, 600 - 50, 0) > 0.1);
            desktop.xdotool("key b key b");
            desktop.awaitLine("brush 1");
            desktop.xdotool("mousemove 550 300 mousedown 1 mousemove 580 300 mouseup 1");
            // The fifth target in the list is jme, which takes no layers.
            PanelRows.foldToExport(desktop);
            PanelRows.choose(desktop, 142, 4);
            desktop.click(60, 169);
            desktop.awaitScreen(
                    "the refusal, in red",
                    screen -> IntStream.range(320, 790)
                            .anyMatch(x -> IntStream.range(10, 60)
                                    .anyMatch(y -> screen.get(x, y, 0) > 0.9 && screen.get(x, y, 1) < 0.55)));
            desktop.xdotool("key ctrl+s");
            assertThat(desktop.awaitLine("saved")).endsWith("-splat.png");
            assertThat(desktop.quit()).isZero();
        }
    }

    @Test
    void thePanelAddsALayerLowersItSavesItsSplatMapAndRemovesIt() throws Exception {
        try (Desktop desktop = new Desktop(folder, "800x600")) {
            desktop.launch("view", "cobbles", "--variant=edge", "--samples=1", "--size=800x600");
            desktop.awaitScreen("the panel", screen -> screen.get(20, 600 - 50, 0) > 0.1);
            // The layers are unfolded, and sand is the fourth in their list.
            PanelRows.foldToExport(desktop);
            desktop.click(150, 201 + PanelRows.HEADING);
            PanelRows.choose(desktop, 259, 3);
            assertThat(desktop.awaitLine("material")).isEqualTo("material cobbles_layers");
            desktop.xdotool("key b key b");
            assertThat(desktop.awaitLine("brush 1")).isEqualTo("brush 1: sand");
            desktop.xdotool("mousemove 220 354 mousedown 1 mousemove 165 354 mouseup 1");
            desktop.click(70, 429);
            assertThat(desktop.awaitLine("saved")).endsWith("-splat.png");
            desktop.xdotool("key ctrl+s");
            desktop.awaitLine("saved");
            assertThat(folder.resolve("parallax-cobbles_layers.toml"))
                    .content()
                    .contains("splat-map = \"parallax-cobbles_layers-splat.png\"", "material = \"sand\"\ndepth = 0.");
            desktop.click(210, 429);
            assertThat(desktop.awaitLine("material")).isEqualTo("material cobbles");
            assertThat(desktop.quit()).isZero();
        }
    }
}
