package org.parallaxkit.internal.cli;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;
import org.parallaxkit.internal.gl.GlContext;
import org.parallaxkit.internal.image.GifEncoder;
import org.parallaxkit.internal.image.ImageEncoder;
import org.parallaxkit.internal.io.AtomicFile;
import org.parallaxkit.internal.io.InputFiles;
import org.parallaxkit.internal.io.UsageException;
import org.parallaxkit.internal.render.ScrollRenderer;
import org.parallaxkit.internal.render.Size;
import org.parallaxkit.internal.scroll.Scene;
import org.parallaxkit.internal.scroll.SceneSettings;
import org.parallaxkit.internal.scroll.SceneWriter;
import org.parallaxkit.internal.setting.Setting;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.internal.setting.TomlWriter;
import org.parallaxkit.internal.setting.ValueType;
import org.parallaxkit.internal.viewer.scroll.ScrollViewer;
import org.parallaxkit.io.ParallaxException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "scroll", description = "Open a 2D scene or a Tiled map in a window or, with -o, draw or convert it.")
final class ScrollCommand extends Subcommand {
    private static final Setting<List<Double>> SWEEP = new Setting<>(
            "sweep",
            new ValueType.Numbers("DX,DY", new ValueType.Real(-1e6, 1e6)),
            null,
            "How far the camera travels in a GIF; one viewport to the right if left out");
    private static final Setting<Integer> FRAMES =
            Setting.whole("frames", 2, 2000, 80, "Frames in a GIF, at 25 a second");
    private static final Setting<Double> TIME =
            Setting.number("time", 0, 10_000, 0.0, "Seconds into the sprites' animations");
    private static final Setting<Integer> ENLARGE =
            Setting.whole("enlarge", 1, 16, 1, "Pixels in the file for each of the scene's");

    @Parameters(
            arity = "0..1",
            paramLabel = "SCENE",
            description = "A scene file, or a .tmx or .tmj map (default: the bundled forest)")
    private @Nullable Path file;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "A .png for one frame, a .gif for a sweep of the camera, or a .toml to convert a map")
    private @Nullable Path output;

    @Option(names = "--force", description = "Replace a .toml that you made or edited")
    private boolean force;

    @Mixin
    private SceneFlags sceneFlags = new SceneFlags();

    private final DeclaredFlags flags = new DeclaredFlags();

    @Spec
    void declare(CommandSpec command) {
        flags.addTo(
                command,
                "View",
                List.of(
                        SceneSettings.MODE,
                        SceneSettings.CAMERA,
                        SceneSettings.FOV,
                        SceneSettings.ZOOM,
                        SceneSettings.ROLL));
        flags.addTo(command, "With -o", List.of(SWEEP, FRAMES, TIME, ENLARGE));
    }

    @Override
    public void run() {
        Settings given = flags.values(List.of());
        Supplier<Scene> reader = () -> sceneFlags.read(file, given, this::remark);
        if (output == null) {
            if (!ScrollViewer.run(reader, this::print, this::remark)) {
                throw new ParallaxException(
                        "there is no display to open a window on; write a picture with -o FILE.png or -o FILE.gif");
            }
            return;
        }
        String extension = given.has(SWEEP)
                ? OutputFile.extension(output, "gif")
                : OutputFile.extension(output, "png", "gif", "toml");
        if (extension.equals("toml")) {
            convert(output, reader.get());
        } else {
            draw(output, reader, given, extension.equals("gif"));
        }
        print("wrote " + output);
    }

    private void convert(Path target, Scene scene) {
        if (!SceneFlags.isMap(scene.file())) {
            throw new UsageException(scene.file() + " is a scene file already; -o " + target + " converts a Tiled map");
        }
        InputFiles.of(scene.files()).refuse(target);
        if (!force) {
            TomlWriter.refuseUsersOwn(target);
        }
        SceneWriter.write(target, scene);
    }

    @SuppressWarnings("try") // The context is used by being current.
    private static void draw(Path target, Supplier<Scene> reader, Settings given, boolean animated) {
        // The scene is read while the driver starts.
        CompletableFuture<Scene> reading = CompletableFuture.supplyAsync(reader);
        try (GlContext context = GlContext.headless()) {
            Scene scene = reading.join();
            InputFiles.of(scene.files()).refuse(target);
            write(target, scene, given.over(scene.view()), animated);
        }
    }

    private static void write(Path target, Scene scene, Settings view, boolean animated) {
        if (Collections.max(view.get(SceneSettings.SIZE)) * view.get(ENLARGE) > Size.MAX_SIDE) {
            throw new UsageException(
                    "--enlarge " + view.get(ENLARGE) + " would pass the limit of " + Size.MAX_SIDE + " pixels a side");
        }
        try (ScrollRenderer renderer = new ScrollRenderer(scene)) {
            IntFunction<Image> frames = index -> frame(renderer, view, index);
            AtomicFile.write(
                    target,
                    animated
                            ? out -> GifEncoder.write(out, view.get(FRAMES), frames)
                            : out -> out.write(ImageEncoder.png(frames.apply(0))));
        }
    }

    /** The sweep stops a frame short of its end, so that a sweep over one period loops evenly. */
    private static Image frame(ScrollRenderer renderer, Settings view, int index) {
        List<Double> start = view.get(SceneSettings.CAMERA);
        List<Double> sweep =
                view.find(SWEEP).orElse(List.of(view.get(SceneSettings.SIZE).get(0), 0.0));
        double share = (double) index / view.get(FRAMES);
        Settings moved = view.with(
                SceneSettings.CAMERA,
                List.of(start.get(0) + share * sweep.get(0), start.get(1) + share * sweep.get(1)));
        Image frame = renderer.draw(moved, view.get(TIME) + (double) index / GifEncoder.FRAMES_PER_SECOND)
                .read(3);
        int by = view.get(ENLARGE);
        return by == 1
                ? frame
                : Image.of(
                        frame.width() * by,
                        frame.height() * by,
                        3,
                        SampleType.BYTE,
                        (x, y, channel) -> frame.get(x / by, y / by, channel));
    }
}
