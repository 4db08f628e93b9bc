package org.parallaxkit.benchmark;

import static java.util.stream.Collectors.joining;
import static org.lwjgl.opengl.GL33C.GL_QUERY_WAIT;
import static org.lwjgl.opengl.GL33C.GL_SAMPLES_PASSED;
import static org.lwjgl.opengl.GL33C.glBeginConditionalRender;
import static org.lwjgl.opengl.GL33C.glBeginQuery;
import static org.lwjgl.opengl.GL33C.glBindVertexArray;
import static org.lwjgl.opengl.GL33C.glEndConditionalRender;
import static org.lwjgl.opengl.GL33C.glEndQuery;
import static org.lwjgl.opengl.GL33C.glFinish;
import static org.lwjgl.opengl.GL33C.glGenQueries;

import com.badlogic.gdx.ApplicationAdapter;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3Application;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3ApplicationConfiguration;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g2d.SpriteBatch;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.LongSupplier;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;
import org.parallaxkit.internal.gl.Framebuffer;
import org.parallaxkit.internal.gl.GlContext;
import org.parallaxkit.internal.io.AtomicFile;
import org.parallaxkit.internal.measure.Timing;
import org.parallaxkit.internal.render.ScrollRenderer;
import org.parallaxkit.internal.scroll.Scene;
import org.parallaxkit.internal.scroll.SceneReader;
import org.parallaxkit.internal.scroll.SceneSettings;
import org.parallaxkit.internal.scroll.tiled.FactorProperties;
import org.parallaxkit.internal.scroll.tiled.TiledMap;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.scroll.ScrollProjection;
import org.parallaxkit.testing.Maps;
import org.parallaxkit.testing.Run;

/** 100,000 sprites at depths of their own under a moving camera: against libGDX's SpriteBatch, and in a level ten times as wide. */
final class ScrollBenchmark extends ApplicationAdapter {
    private static final int SPRITES = 100_000;
    private static final int SIDE = 8;
    private static final int FRAMES = 40;
    private static final int LARGEST_BATCH = 8191;
    private static final ScrollProjection VIEW = ScrollProjection.of(1280, 720, 60);

    /** x, y and layer speed of each sprite, from back to front. */
    private final float[] sprites = new float[3 * SPRITES];

    private int camera;

    static void run() {
        Lwjgl3ApplicationConfiguration configuration = new Lwjgl3ApplicationConfiguration();
        configuration.disableAudio(true);
        configuration.setInitialVisible(false);
        new Lwjgl3Application(new ScrollBenchmark(), configuration).exit();
    }

    /** The first sprites lie all over the view, so that culling spares neither side any work. The others lie beside it. */
    private Path scene(Path picture, int views) {
        SplittableRandom random = new SplittableRandom(1);
        StringBuilder text = new StringBuilder("size = [1280, 720]\n");
        for (int view = 0; view < views; view++) {
            for (int i = 0; i < SPRITES; i++) {
                double z = (SPRITES - i) / 50.0;
                ScrollProjection.Point at = VIEW.toWorld(1280 * view + random.nextInt(1280), random.nextInt(720), z);
                text.append(String.format(
                        Locale.ROOT,
                        "[[sprite]]\nimage = '%s'\nposition = [%.2f, %.2f, %.2f]\n",
                        picture.getFileName(),
                        at.x(),
                        at.y(),
                        z));
                if (view == 0) {
                    System.arraycopy(
                            new float[] {(float) at.x(), (float) at.y(), (float) VIEW.speedAt(z)},
                            0,
                            sprites,
                            3 * i,
                            3);
                }
            }
        }
        Path file = Benchmarks.scratch("scene" + views + ".toml");
        AtomicFile.write(file, text.toString());
        return file;
    }

    /** One layer of random tiles from a sheet of 64, as CSV. */
    private static Path map(int columns, int rows) {
        Maps.save(
                Benchmarks.scratch("tiles.png"),
                Image.of(128, 128, 3, SampleType.BYTE, (x, y, c) -> ((x * 7 + y * c) % 255) / 255f));
        Path file = Benchmarks.scratch("map" + columns + ".tmx");
        AtomicFile.write(
                file,
                "<map width='" + columns + "' height='" + rows
                        + "' tilewidth='16' tileheight='16'><tileset firstgid='1' tilewidth='16' tileheight='16'><image source='tiles.png'/></tileset><layer width='"
                        + columns + "' height='" + rows + "'><data encoding='csv'>"
                        + new SplittableRandom(1)
                                .ints((long) columns * rows, 1, 65)
                                .mapToObj(Integer::toString)
                                .collect(joining(","))
                        + "</data></layer></map>");
        return file;
    }

    /** The whole command in a new process, from Java's start to the written picture. */
    private static void load(String label, Path file) {
        double[] seconds = new double[5];
        for (int i = 0; i < seconds.length; i++) {
            long start = System.nanoTime();
            Run.of(Path.of("").toAbsolutePath(), "./parallax", "scroll", file, "-o", Benchmarks.scratch("frame.png"))
                    .succeeded();
            seconds[i] = (System.nanoTime() - start) / 1e9;
        }
        Benchmarks.row(label, Timing.of(seconds).ms());
    }

    private Runnable frames(Scene scene, ScrollRenderer renderer) {
        List<Double> start = scene.view().get(SceneSettings.CAMERA);
        return () ->
                renderer.draw(scene.view().with(SceneSettings.CAMERA, List.of(start.get(0) + camera, start.get(1))), 0);
    }

    private void compareSizes(String label, Scene small, Scene large) {
        try (ScrollRenderer ofSmall = new ScrollRenderer(small);
                ScrollRenderer ofLarge = new ScrollRenderer(large)) {
            compare(label, List.of(frames(large, ofLarge), frames(small, ofSmall)), false, true);
        }
    }

    @Override
    public void create() {
        Path picture = Maps.save(
                Benchmarks.scratch("sprite.png"),
                Image.of(SIDE, SIDE, 4, SampleType.BYTE, (x, y, c) -> c == 3 ? 0.8f : (x + y) / 14f));
        Path file = scene(picture, 1);
        Scene scene = SceneReader.read(file);
        Texture texture = new Texture(Gdx.files.absolute(picture.toString()));
        SpriteBatch batch = new SpriteBatch(LARGEST_BATCH);
        batch.getProjectionMatrix().setToOrtho2D(0, 0, VIEW.width(), VIEW.height());
        try (ScrollRenderer renderer = new ScrollRenderer(scene);
                ScrollRenderer quads = ScrollRenderer.ofQuads(scene);
                Framebuffer target = new Framebuffer(VIEW.width(), VIEW.height(), SampleType.BYTE, 0)) {
            List<Runnable> frames = List.of(frames(scene, renderer), () -> drawBatch(batch, texture, target));
            Benchmarks.heading(
                    SPRITES + " sprites, on " + GlContext.rendererName(), "", "Parallax Kit", "SpriteBatch", "ratio");
            compare("CPU ms, the driver drawing nothing", frames, true, false);
            compare("CPU ms of the calling thread", frames, false, false);
            compare("whole frame, ms", frames, false, true);
            compare(
                    "whole frame with quads alone, as exported, ms",
                    List.of(frames(scene, quads), frames.get(1)),
                    false,
                    true);
        }

        Benchmarks.heading("A level ten times as wide, whole frame in ms", "", "1,000,000", "100,000", "ratio");
        compareSizes("sprites", scene, SceneReader.read(scene(picture, 10)));
        compareSizes(
                "tiles",
                TiledMap.read(map(1000, 100), Settings.NONE, FactorProperties.NONE),
                TiledMap.read(map(10_000, 100), Settings.NONE, FactorProperties.NONE));

        Benchmarks.heading("From the command to its picture", "", "seconds");
        load("the bundled forest", Path.of("textures/forest/forest.toml"));
        load("100,000 sprites", file);
        load("a map of 1,000,000 tiles", map(1000, 1000));
        Gdx.app.exit();
    }

    private void drawBatch(SpriteBatch batch, Texture texture, Framebuffer target) {
        glBindVertexArray(0);
        target.begin(0, 0, 0, 1);
        batch.begin();
        for (int i = 0; i < sprites.length; i += 3) {
            float speed = sprites[i + 2];
            batch.draw(texture, (float) Math.round((VIEW.width() - SIDE) / 2f + speed * (sprites[i] - camera)), (float)
                    Math.round((VIEW.height() - SIDE) / 2f + speed * sprites[i + 1]));
        }
        batch.end();
    }

    /**
     * A software driver runs the vertex shader on the calling thread, which a GPU would not. Under a failed conditional
     * render it takes the same calls and uploads, and skips the drawing.
     */
    private void compare(String label, List<Runnable> frames, boolean skipDrawing, boolean wholeFrame) {
        LongSupplier clock =
                wholeFrame ? System::nanoTime : ManagementFactory.getThreadMXBean()::getCurrentThreadCpuTime;
        int nothingPassed = glGenQueries();
        glBeginQuery(GL_SAMPLES_PASSED, nothingPassed);
        glEndQuery(GL_SAMPLES_PASSED);
        double[][] ms = new double[2][FRAMES];
        // The first half of the turns warms up, and is overwritten.
        for (int turn = 0; turn < 4 * FRAMES; turn++) {
            camera = turn % 16;
            if (skipDrawing) {
                glBeginConditionalRender(nothingPassed, GL_QUERY_WAIT);
            }
            long start = clock.getAsLong();
            frames.get(turn % 2).run();
            if (wholeFrame) {
                glFinish();
            }
            ms[turn % 2][turn / 2 % FRAMES] = (clock.getAsLong() - start) / 1e6;
            if (skipDrawing) {
                glEndConditionalRender();
            }
            glFinish();
        }
        Benchmarks.row(
                label,
                Timing.of(ms[0]).ms(),
                Timing.of(ms[1]).ms(),
                Timing.of(ms[0]).ms() / Timing.of(ms[1]).ms());
    }
}
