package org.parallaxkit.internal.viewer.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.parallaxkit.image.Image;
import org.parallaxkit.internal.cli.Cli;
import org.parallaxkit.internal.export.target.ExportTarget;
import org.parallaxkit.internal.image.ImageDecoder;
import org.parallaxkit.internal.measure.Measurement;
import org.parallaxkit.internal.preset.Presets;
import org.parallaxkit.internal.scene.Camera;
import org.parallaxkit.internal.scene.ViewSettings;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.testing.Desktop;
import org.parallaxkit.testing.Maps;
import org.parallaxkit.testing.Run;

/** The panel, the split view, the inspector, drops and reloads, in the real window with real input. Places are in points. */
class WorkbenchIT {
    private static final String SIZE = "800x600";
    private static final int SHIFT = 150;
    private static final int EXPORT = 60;
    private static final int SAVE = 200;
    private static final int CANCEL = 255;

    @TempDir
    Path folder;

    private Desktop desktop;

    @BeforeEach
    void start() throws IOException {
        desktop = new Desktop(folder, "1700x1300");
    }

    @AfterEach
    void stop() {
        desktop.close();
    }

    private Path hills(String name) {
        return Maps.save(folder.resolve(name + "/height.png"), Maps.hills(64, 64));
    }

    private void choose(int y, int entry) {
        PanelRows.choose(desktop, y, entry);
    }

    private Image render(Object... flags) {
        Cli.run(Stream.concat(Stream.of("render", "--size", SIZE, "-o", folder.resolve("r.png")), Arrays.stream(flags))
                        .toArray())
                .succeeded();
        return ImageDecoder.decode(folder.resolve("r.png"));
    }

    /** Whether the screen, with its panel, shows a picture between two columns, in the band that no caption or message covers. */
    private static boolean same(Image screen, Image picture, int from, int to) {
        return IntStream.range(from, to)
                .allMatch(x ->
                        IntStream.range(260, 500).allMatch(y -> screen.get(x, y, 1) == picture.get(x - SHIFT, y, 1)));
    }

    private static boolean showsAProblem(Image screen) {
        return IntStream.range(320, 790)
                .anyMatch(x ->
                        IntStream.range(10, 60).anyMatch(y -> screen.get(x, y, 0) > 0.9 && screen.get(x, y, 1) < 0.55));
    }

    private void awaitScene(Image expected) throws InterruptedException {
        desktop.awaitScreen("the rendered frame", screen -> same(screen, expected, 300, 800));
    }

    @Test
    void aPresetSavedAfterUsingThePanelRendersTheSameFrame() throws Exception {
        desktop.launch(
                "view", hills("hills"), "--size", SIZE, "--strength=0.05", "--variant=occlusion", "--distance=3.5");
        choose(PanelRows.MESH, 2);
        assertThat(desktop.line()).isEqualTo("mesh cylinder");
        choose(PanelRows.VARIANT, 6);
        assertThat(desktop.line()).isEqualTo("variant relief");
        desktop.xdotool("mousemove 200 Y mousedown 1 mousemove 152 Y mouseup 1"
                .replace("Y", Integer.toString(PanelRows.STRENGTH)));
        desktop.awaitLine("strength 0.1");
        desktop.xdotool("mousemove 700 300 mousedown 1 mousemove 330 340 mouseup 1");
        assertThat(desktop.awaitLine("yaw")).as("a cylinder can be circled").isEqualTo("yaw 111 pitch 12");
        desktop.click(SAVE, PanelRows.EXPORT);
        Path preset = Path.of(desktop.awaitLine("saved ").substring(6));
        Image rendered = render("--preset", preset);

        assertThat(desktop.screenshot().bytes()).isNotEqualTo(rendered.bytes());
        desktop.xdotool("key Tab");
        desktop.awaitScreen("the saved frame", screen -> Arrays.equals(screen.bytes(), rendered.bytes()));
        desktop.xdotool("key h");
        desktop.awaitScreen("the keys", screen -> screen.get(400, 300, 0) < rendered.get(400, 300, 0) / 2);
        for (int i = 0; i < 6; i++) {
            desktop.press("plus");
        }
        assertThat(desktop.press("plus")).as("outside the cylinder's rim").isEqualTo("distance 1.6");
    }

    @Test
    void theSplitShowsBothSidesWithTheirFiguresAndTheInspectorTheirRays() throws Exception {
        Path hills = hills("hills");
        Object[] view = {hills, "--no-lod", "--shadows=off", "--strength=0.2", "--pitch=50", "--distance=2"};
        desktop.launch(Stream.concat(Stream.of("view", "--size", SIZE, "--variant=steep:steps=3"), Arrays.stream(view))
                .toArray());
        assertThat(desktop.press("c")).isEqualTo("compare ground truth");
        // Either side may be done first.
        List<String> captions =
                Stream.of(desktop.line(), desktop.line()).sorted().toList();
        assertThat(captions.get(0)).startsWith("ground truth: traced");
        String figures = captions.get(1);
        JsonObject measured = JsonParser.parseString(Cli.run(Stream.concat(
                                        Stream.of(
                                                "measure",
                                                "--json",
                                                "--yaw=0",
                                                "--size",
                                                SIZE,
                                                "--variant=steep:steps=3"),
                                        Arrays.stream(view))
                                .toArray())
                        .out())
                .getAsJsonArray()
                .get(0)
                .getAsJsonObject();
        assertThat(figures)
                .contains(
                        " ms, ",
                        Measurement.percent(measured.get("wrong_share").getAsDouble()),
                        String.format(
                                Locale.ROOT,
                                "%.1f reads",
                                measured.get("fetches").getAsDouble()));

        desktop.click(350 + SHIFT, 200);
        assertThat(desktop.awaitLine("ray")).matches("ray 350,200: [234] reads, .*");
        desktop.click(600 + SHIFT, 200);
        assertThat(desktop.awaitLine("ray 600")).endsWith(" 0.00 texels from the true hit");
        desktop.click(600, 500);

        desktop.click(150, PanelRows.ENGINE_DEFAULT);
        assertThat(desktop.awaitLine("compare")).isEqualTo("compare occlusion:steps=16");
        choose(PanelRows.SPLIT, 2);
        assertThat(desktop.awaitLine("compare")).isEqualTo("compare none");
        desktop.xdotool("mousemove 550 300 mousedown 1 mousemove 650 300 mouseup 1");
        Image left = render(Stream.concat(Stream.of("--variant=steep:steps=3"), Arrays.stream(view))
                .toArray());
        Image right = render(
                Stream.concat(Stream.of("--variant=none"), Arrays.stream(view)).toArray());
        assertThat(left.bytes()).isNotEqualTo(right.bytes());
        desktop.awaitScreen("both sides", screen -> same(screen, left, 300, 640) && same(screen, right, 660, 800));
        assertThat(desktop.quit()).isZero();
    }

    @Test
    void tuneCanBeCancelledOrFinishedAndItsResultExported() throws Exception {
        desktop.launch("view", hills("hills").getParent(), "--size", SIZE, "--strength=0.05");
        desktop.click(150, PanelRows.TUNE);
        assertThat(desktop.line()).isEqualTo("tuning");
        assertThat(desktop.press("p")).as("an answer while it tunes").isEqualTo("strength 0.06");
        desktop.click(CANCEL, PanelRows.TUNE);
        assertThat(desktop.line()).isEqualTo("tuning cancelled");

        desktop.click(150, PanelRows.TUNE);
        String variant = desktop.awaitLine("tuned: ").split("[ :]+", -1)[1];
        PanelRows.foldToExport(desktop);
        choose(142, 2);
        desktop.click(EXPORT, 169);
        assertThat(desktop.awaitLine("exported")).endsWith("parallax-hills-godot");
        assertThat(folder.resolve("parallax-hills-godot/hills_" + variant.replace('-', '_') + ".tres"))
                .content()
                .contains("uStrength = 0.06");
    }

    @Test
    void withoutADialogProgramThePanelOpensAFileWhichExportsWithAPlugin() throws Exception {
        Maps.save(folder.resolve("a/hills_height.png"), Maps.hills(64, 64));
        desktop.launch("view", "pyramids", "--size", SIZE);
        desktop.xdotool("key ctrl+o");
        // The first entry is the folder, and then the file in it.
        desktop.click(150, PanelRows.FIRST_FILE);
        desktop.click(150, PanelRows.FIRST_FILE);
        desktop.awaitLine("material hills");
        PanelRows.foldToExport(desktop);
        choose(142, ExportTarget.values().length);
        desktop.click(EXPORT, 169);
        assertThat(desktop.awaitLine("exported")).endsWith("parallax-kit-godot");
        assertThat(folder.resolve("parallax-kit-godot/materials/hills/hills.tres"))
                .content()
                .contains("horizon_shadows = true");
    }

    @Test
    void whatIsDroppedLoadsAndABadDropChangesNothing() throws Exception {
        desktop.launch("view", "pyramids", "--size", SIZE, "--yaw=30");
        Path set = hills("my hills").getParent();
        desktop.drop(set);
        desktop.awaitLine("material my hills");
        Run.of(folder, Path.of(System.getProperty("java.home"), "bin", "jar"), "cMf", "zipped.zip", "my hills")
                .succeeded();
        desktop.drop(folder.resolve("zipped.zip"));
        desktop.awaitLine("material zipped");
        desktop.drop(set.resolve("height.png"));
        desktop.awaitLine("material height");

        Path mesh = Files.writeString(
                folder.resolve("one.obj"), "v -1 -1 0\nv 1 -1 0\nv 1 1 0\nvt 0 0\nvt 1 0\nvt 1 1\nf 1/1 2/2 3/3\n");
        desktop.drop(mesh);
        desktop.drop(Files.writeString(folder.resolve("deep.toml"), "format = 2\nvariant = 'secant'\nstrength = 0.2"));
        Image expected =
                render(set, "--yaw=30", "--mesh", mesh, "--variant=secant", "--strength=0.2", "--shadows=horizon");
        awaitScene(expected);

        desktop.drop(Files.writeString(folder.resolve("page.png"), "<html>"));
        assertThat(desktop.awaitLine("parallax: " + folder.resolve("page.png"))).contains("web page");
        desktop.awaitScreen(
                "the message over the last picture",
                screen -> showsAProblem(screen) && same(screen, expected, 300, 800));
    }

    @Test
    void savedFilesReloadAndBrokenOnesLeaveTheLastGoodPicture() throws Exception {
        Path heights = hills("hills");
        Path preset =
                Files.writeString(folder.resolve("p.toml"), "format = 1\nmaterial = 'hills'\nstrength = 0.1\nyaw = 30");
        Path shaders = folder.resolve("shaders");
        Run.of(Path.of("."), "cp", "-r", "shaders/parallax", shaders).succeeded();
        desktop.launch("view", "--preset", preset, "--shader-dir", shaders, "--size", SIZE);
        assertThat(desktop.press("plus")).isEqualTo("distance 3.0");
        Files.writeString(preset, "format = 1\nmaterial = 'hills'\nstrength = 0.2\nyaw = 30");
        Image good = render("--preset", preset, "--distance=3");
        awaitScene(good);

        Path lighting = shaders.resolve("shading/lighting.glsl");
        for (Path file : List.of(preset, heights, lighting)) {
            byte[] whole = Files.readAllBytes(file);
            Files.write(file, Arrays.copyOf(whole, file.equals(preset) ? 14 : whole.length / 2));
            assertThat(desktop.awaitLine("parallax: "))
                    .contains(
                            file.equals(lighting)
                                    ? ".glsl:"
                                    : file.getFileName().toString());
            desktop.awaitScreen(
                    "the message over the last picture",
                    screen -> showsAProblem(screen) && same(screen, good, 300, 800));
            Files.write(file, whole);
            desktop.awaitScreen("no message", screen -> !showsAProblem(screen));
        }

        Maps.save(heights, Maps.hills(32, 32));
        Files.writeString(lighting, Files.readString(lighting).replace("0.0) / PI", "0.0) / 9.0"));
        Image changed = render("--preset", preset, "--distance=3", "--shader-dir", shaders);
        assertThat(changed.bytes()).isNotEqualTo(good.bytes());
        awaitScene(changed);
    }

    @Test
    void atDoubleScaleThePanelIsTwiceAsLargeAndSurvivesBeingHidden() throws Exception {
        desktop.run("xprop", "-root", "-f", "RESOURCE_MANAGER", "8s", "-set", "RESOURCE_MANAGER", "Xft.dpi: 192");
        desktop.set("JAVA_OPTS", "-Dorg.lwjgl.util.DebugAllocator=true -Dorg.lwjgl.util.DebugAllocator.internal=false");
        desktop.launch("view", hills("hills"), "--size", SIZE, "--variant=none", "--strength=0.05", "--samples=1");
        assertThat(desktop.screenshot().width()).isEqualTo(1600);
        desktop.resize(1, 1);
        desktop.xdotool("windowunmap --sync " + desktop.window() + " windowmap --sync " + desktop.window()
                + " windowfocus --sync " + desktop.window());
        desktop.resize(1600, 1200);
        assertThat(desktop.press("m")).isEqualTo("material bricks");
        assertThat(desktop.press("c")).isEqualTo("compare ground truth");
        desktop.click(2 * SAVE, 2 * (PanelRows.EXPORT - PanelRows.SLIDER));
        desktop.awaitLine("saved ");
        assertThat(desktop.quit()).isZero();
        assertThat(desktop.unread()).as("LWJGL's report at exit").noneMatch(line -> line.contains("leaked"));
    }

    @Test
    void dialogsOpenAndSaveAMapsRoleCanBeChangedAndThatUndone() throws Exception {
        Path set = hills("hills").getParent();
        Maps.save(set.resolve("albedo.png"), Maps.colour(1, 0, 0));
        Path zenity = Files.writeString(
                Files.createDirectory(folder.resolve("bin")).resolve("zenity"),
                "#!/bin/sh\ncase \"$*\" in *--save*) echo \"$PWD/mine.toml\" ;; *--file-selection*) echo \"$PWD/hills/albedo.png\" ;; *) echo 3.44.0 ;; esac\n");
        assertThat(zenity.toFile().setExecutable(true)).isTrue();
        desktop.set("PATH", zenity.getParent() + ":" + System.getenv("PATH"));
        desktop.launch();
        desktop.xdotool("key ctrl+o");
        desktop.awaitLine("material albedo");
        Predicate<Image> red = screen -> screen.get(790, 360, 0) > 2 * screen.get(790, 360, 1);
        desktop.awaitScreen("a red surface", red);
        PanelRows.foldToExport(desktop);
        desktop.click(150, 201);
        desktop.click(220, 232);
        desktop.click(220, 232 + 30 + 23 * 3);
        assertThat(desktop.awaitLine("albedo.png is")).endsWith("the roughness map");
        desktop.awaitScreen("a grey surface", red.negate());
        desktop.xdotool("key ctrl+z");
        desktop.awaitScreen("the red surface again", red);
        desktop.xdotool("key ctrl+s");
        assertThat(Path.of(desktop.awaitLine("saved ").substring(6)))
                .hasFileName("mine.toml")
                .content()
                .containsPattern("strength = 0\\.\\d+")
                .contains("variant = \"envelope\"");
    }

    @Test
    void aTallMaterialOpensWholeAtAnAngleAndEachControlHasATooltip() throws Exception {
        Path tall = Maps.save(folder.resolve("tall_height.png"), Maps.hills(32, 128));
        desktop.launch("view", tall, "--size", SIZE, "--samples=1", "--variant=occlusion");
        desktop.xdotool("key ctrl+s");
        Settings saved = Presets.read(Path.of(desktop.awaitLine("saved ").substring(6)), remark -> {});
        Matrix4d toClip = Camera.of(saved).viewProjection(500.0 / 600);
        double reach = IntStream.range(0, 4)
                .mapToObj(corner -> toClip.transformProject(new Vector3d(corner % 2 * 2 - 1, corner < 2 ? -4 : 4, 0)))
                .mapToDouble(seen -> Math.max(Math.abs(seen.x), Math.abs(seen.y)))
                .max()
                .orElseThrow();
        assertThat(reach)
                .as("how far the corners reach across the view beside the panel")
                .isBetween(0.9, 1.0);
        assertThat(Math.abs(saved.get(ViewSettings.PITCH))).isGreaterThan(30);

        for (int row : List.of(
                PanelRows.OPEN_HEADING, PanelRows.MESH, PanelRows.STRENGTH, PanelRows.ENGINE_DEFAULT, PanelRows.TUNE)) {
            desktop.xdotool("mousemove 180 " + row);
            desktop.awaitScreen(
                    "a tooltip beside row " + row,
                    screen -> IntStream.range(310, 360)
                            .anyMatch(x -> IntStream.range(row - 10, row + 10)
                                    .anyMatch(y -> screen.get(x, 599 - y, 0) > 0.7)));
        }
    }
}
