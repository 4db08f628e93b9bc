package org.parallaxkit.internal.export;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.ApplicationAdapter;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3Application;
import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.OrthographicCamera;
import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.ScreenUtils;
import com.google.gson.Gson;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;
import org.parallaxkit.internal.cli.Cli;
import org.parallaxkit.internal.image.ImageDecoder;
import org.parallaxkit.internal.io.AtomicFile;
import org.parallaxkit.internal.scroll.Scene;
import org.parallaxkit.internal.scroll.SceneReader;
import org.parallaxkit.internal.scroll.SceneSettings;
import org.parallaxkit.internal.scroll.tiled.FactorProperties;
import org.parallaxkit.internal.scroll.tiled.MapMaker;
import org.parallaxkit.internal.scroll.tiled.TiledMap;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.testing.Given;
import org.parallaxkit.testing.GodotProject;
import org.parallaxkit.testing.Maps;
import org.parallaxkit.testing.SceneFrames;
import org.parallaxkit.testing.UnderAll;

/** Exported scenes in their engines, under the engine's own camera, against the frames of {@code parallax scroll}. */
class SceneParityTest {
    private static final int WIDTH = 200;
    private static final int HEIGHT = 120;

    @TempDir
    Path folder;

    /** @param scene the name of the export and of its folder */
    record Shot(
            String folder,
            String scene,
            double x,
            double y,
            double zoom,
            double seconds,
            boolean scaled,
            double roll) {}

    record Plan(int width, int height, List<Shot> shots) {}

    private static final Plan PLAN = new Plan(
            WIDTH,
            HEIGHT,
            List.of(
                    new Shot("a", "busy", 0, 0, 1, 0, false, 0),
                    new Shot("b", "busy", 1203.375, -77.75, 1, 2.375, false, 0),
                    new Shot("c", "busy", -640.25, 130.125, 2, 0.3125, false, 0),
                    new Shot("d", "busy", 90_000.25, 0, 1, 7, false, 0),
                    new Shot("e", "busy", 411.125, 20.25, 0.5, 1.25, true, 0),
                    new Shot("f", "level", 80, -56, 1, 0.25, false, 0),
                    new Shot("g", "level", 117.25, -31.75, 1, 0.375, false, 0),
                    new Shot("h", "level", 100.25, -40.75, 1, 0, true, 0),
                    new Shot("i", "level", 117.25, -31.75, 1, 0.375, false, 90),
                    new Shot("j", "busy", -640.25, 130.125, 2, 0.3125, false, -30)));

    @FunctionalInterface
    private interface Engine {
        void run() throws Exception;
    }

    /** The map has translucent layers, whose blending rounds differently from one driver to the next. */
    private void check(String target, Engine engine) throws Exception {
        Path busy = SceneFrames.busy(folder.resolve("source"), 1);
        Path level = new MapMaker(folder.resolve("source"), 2, "csv", false).write();
        Cli.run("export", "--scroll", busy, "--target", target, "-o", folder.resolve("busy"))
                .succeeded();
        Cli.run(
                        "export",
                        "--scroll",
                        level,
                        "--size",
                        WIDTH + "x" + HEIGHT,
                        "--target",
                        target,
                        "-o",
                        folder.resolve("level"))
                .succeeded();
        AtomicFile.write(folder.resolve("stage.json"), new Gson().toJson(PLAN));

        engine.run();

        SoftAssertions softly = new SoftAssertions();
        for (Shot shot : PLAN.shots) {
            Settings view = Given.of(
                    SceneSettings.OF_SCENE,
                    "size=" + WIDTH + "," + HEIGHT,
                    "camera=" + shot.x + "," + shot.y,
                    "zoom=" + shot.zoom,
                    "roll=" + shot.roll,
                    "mode=" + (shot.scaled ? "scaled" : "pixel"));
            boolean opaque = shot.scene.equals("busy");
            Image expected = SceneFrames.draw(
                    opaque ? SceneReader.read(busy).with(view) : TiledMap.read(level, view, FactorProperties.NONE),
                    shot.seconds);
            softly.assertThat(SceneFrames.differing(
                            ImageDecoder.decode(folder.resolve(shot.folder + "/frame.png")), expected, opaque ? 0 : 3))
                    .as(shot.toString())
                    // At an odd angle, each driver rounds the corners of a quad to its own grid.
                    .isLessThanOrEqualTo(shot.roll % 90 == 0 ? 0 : WIDTH * HEIGHT / 50);
        }
        softly.assertAll();
    }

    @ParameterizedTest
    @EnumSource(GodotProject.Renderer.class)
    @UnderAll
    void godot(GodotProject.Renderer renderer) throws Exception {
        check(
                "godot",
                () -> new GodotProject(folder).with("scroll.gd").imported().run(renderer));
    }

    @Test
    @UnderAll
    void three() throws Exception {
        check("three", () -> Browser.run(folder, "three-scroll.html"));
    }

    @Test
    @UnderAll
    void libgdx() throws Exception {
        check("libgdx", () -> LibgdxProject.run(folder, "busy/ParallaxScene.java", SceneParityTest.class));
    }

    /** The libGDX application. */
    public static void main(String[] args) {
        new Lwjgl3Application(
                new ApplicationAdapter() {
                    @Override
                    public void create() {
                        Map<String, Object> levels = new HashMap<>();
                        try {
                            for (Shot shot : PLAN.shots) {
                                if (!levels.containsKey(shot.scene)) {
                                    levels.put(
                                            shot.scene,
                                            Class.forName("ParallaxScene")
                                                    .getConstructor(FileHandle.class)
                                                    .newInstance(Gdx.files.internal(
                                                            shot.scene + "/" + shot.scene + ".json")));
                                }
                                shoot(levels.get(shot.scene), shot);
                            }
                        } catch (ReflectiveOperationException e) {
                            throw new LinkageError("the exported class fails", e);
                        }
                        levels.values().forEach(level -> ((Disposable) level).dispose());
                        Gdx.app.exit();
                    }
                },
                LibgdxProject.window(WIDTH, HEIGHT));
    }

    private static void shoot(Object level, Shot shot) throws ReflectiveOperationException {
        Class<?> type = level.getClass();
        OrthographicCamera camera =
                (OrthographicCamera) type.getMethod("createCamera").invoke(level);
        camera.position.set((float) shot.x, (float) shot.y, 0);
        camera.zoom = (float) (1 / shot.zoom);
        camera.up.rotate((float) shot.roll, 0, 0, 1);
        type.getField("scaled").set(level, shot.scaled);
        ScreenUtils.clear((Color) type.getField("background").get(level));
        type.getMethod("update", OrthographicCamera.class, float.class).invoke(level, camera, (float) shot.seconds);
        type.getMethod("drawBackground").invoke(level);
        type.getMethod("drawForeground").invoke(level);
        Image picture = new Image(WIDTH, HEIGHT, 4, SampleType.BYTE);
        ByteBuffer.wrap(picture.bytes()).put(ScreenUtils.getFrameBufferPixels(0, 0, WIDTH, HEIGHT, false));
        Maps.save(Path.of(shot.folder, "frame.png"), picture);
    }

    @Test
    @UnderAll
    void theDemoPageDrawsTheScenesOwnView() throws Exception {
        Cli.run("export", "--scroll", "--target=three", "-o", folder.resolve("demo"))
                .succeeded();
        Parity.replace(folder.resolve("demo/forest.html"), "  renderer.setAnimationLoop(", """
        const { finish, save } = await import('/report.js');
        ((draw) => { draw(0); save('demo', renderer.domElement); finish(); })(""");
        Browser.run(folder, "demo/forest.html");

        assertThat(SceneFrames.differing(
                        ImageDecoder.decode(folder.resolve("demo/frame.png")),
                        SceneFrames.draw(SceneReader.read(Scene.bundledForest()), 0),
                        3))
                .isZero();
    }
}
