package org.parallaxkit.internal.viewer.scroll;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_DOWN;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_ESCAPE;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_F12;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_LEFT;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_RIGHT;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_UP;
import static org.lwjgl.glfw.GLFW.glfwGetTime;
import static org.parallaxkit.internal.scroll.SceneSettings.CAMERA;
import static org.parallaxkit.internal.scroll.SceneSettings.FOV;
import static org.parallaxkit.internal.scroll.SceneSettings.MODE;
import static org.parallaxkit.internal.scroll.SceneSettings.ZOOM;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.parallaxkit.internal.gl.Framebuffer;
import org.parallaxkit.internal.io.Message;
import org.parallaxkit.internal.render.ScrollRenderer;
import org.parallaxkit.internal.render.Size;
import org.parallaxkit.internal.scroll.Scene;
import org.parallaxkit.internal.scroll.SceneSettings;
import org.parallaxkit.internal.scroll.ScrollMode;
import org.parallaxkit.internal.scroll.Xy;
import org.parallaxkit.internal.setting.Setting;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.internal.setting.ValueType;
import org.parallaxkit.internal.viewer.window.Failures;
import org.parallaxkit.internal.viewer.window.FileWatch;
import org.parallaxkit.internal.viewer.window.Screenshot;
import org.parallaxkit.internal.viewer.window.ValueSteps;
import org.parallaxkit.internal.viewer.window.Window;
import org.parallaxkit.scroll.ScrollProjection;

/** A scene in a window, enlarged by a whole number and reloaded when it is saved. */
public final class ScrollViewer implements Window.Listener, AutoCloseable {
    private static final double PIXELS_PER_SECOND = 120;
    private static final double FOV_STEP = 5;
    private static final double ROLL_STEP = 5;
    private static final double FRAME_SECONDS = 1.0 / 60;
    private static final List<Double> ZOOMS = List.of(0.25, 0.5, 1.0, 2.0, 3.0, 4.0, 6.0, 8.0);
    private static final Map<Integer, Xy> ARROWS = Map.of(
            GLFW_KEY_LEFT,
            new Xy(-1, 0),
            GLFW_KEY_RIGHT,
            new Xy(1, 0),
            GLFW_KEY_DOWN,
            new Xy(0, -1),
            GLFW_KEY_UP,
            new Xy(0, 1));

    private final Window window;
    private final Consumer<String> report;
    private final Consumer<String> remarks;
    private final Set<Integer> held = new HashSet<>();
    private final Supplier<Scene> reader;
    private Scene scene;
    private ScrollRenderer renderer;
    private FileWatch watch;

    /** What keys have set; it stays over the scene's own view through a reload. */
    private Settings overrides = Settings.NONE;

    private boolean animated;
    private double movedAt;
    private boolean stale = true;

    private ScrollViewer(
            Window window, Supplier<Scene> reader, Scene scene, Consumer<String> report, Consumer<String> remarks) {
        this.window = window;
        this.reader = reader;
        this.scene = scene;
        animated = scene.isAnimated();
        this.report = report;
        this.remarks = remarks;
        renderer = new ScrollRenderer(scene);
        watch = new FileWatch(scene.files());
    }

    /** Runs until the window is closed; returns false at once if there is no display. */
    public static boolean run(Supplier<Scene> reader, Consumer<String> report, Consumer<String> remarks) {
        Scene scene = reader.get();
        ScrollProjection projection = SceneSettings.projection(scene.view());
        int scale = wholeScale(Size.DEFAULT, projection.width(), projection.height());
        Optional<Window> opened =
                Window.open(new Size(projection.width() * scale, projection.height() * scale), "Parallax Kit: scroll");
        opened.ifPresent(found -> {
            try (Window window = found;
                    ScrollViewer viewer = new ScrollViewer(window, reader, scene, report, remarks)) {
                viewer.loop();
            }
        });
        return opened.isPresent();
    }

    private static int wholeScale(Size room, int width, int height) {
        return Math.max(1, Math.min(room.width() / width, room.height() / height));
    }

    private Settings view() {
        return overrides.over(scene.view());
    }

    private void loop() {
        window.show(this);
        while (window.isOpen()) {
            double start = glfwGetTime();
            move();
            if (watch.changed()) {
                Failures.guard(this::reload, this::failed);
            }
            boolean moving = animated || !held.isEmpty();
            if (stale || moving) {
                stale = false;
                window.size().ifPresent(this::draw);
            }
            window.awaitEvents(moving ? FRAME_SECONDS - (glfwGetTime() - start) : FileWatch.SECONDS);
        }
    }

    /** Moves the camera by the time that the arrows have been held, however many frames that took. */
    private void move() {
        double now = glfwGetTime();
        double distance = PIXELS_PER_SECOND * (now - movedAt) / view().get(ZOOM);
        movedAt = now;
        ValueType.Real range = new ValueType.Real(-SceneSettings.FARTHEST, SceneSettings.FARTHEST);
        for (int key : held) {
            Xy way = requireNonNull(ARROWS.get(key)).turned(view().get(SceneSettings.ROLL));
            List<Double> camera = view().get(CAMERA);
            change(
                    CAMERA,
                    List.of(
                            range.clamp(camera.get(0) + distance * way.get(0)),
                            range.clamp(camera.get(1) + distance * way.get(1))));
        }
    }

    private void reload() {
        Scene fresh = reader.get();
        ScrollRenderer replacement = new ScrollRenderer(fresh);
        renderer.close();
        renderer = replacement;
        scene = fresh;
        animated = fresh.isAnimated();
        watch = new FileWatch(fresh.files());
        stale = true;
        report.accept("reloaded " + fresh.file());
    }

    @Override
    public void failed(Message message) {
        remarks.accept(message.toString());
    }

    private void draw(Size size) {
        Framebuffer frame = renderer.draw(view(), glfwGetTime());
        int scale = wholeScale(size, frame.width(), frame.height());
        window.clear();
        frame.copyToWindow(
                (size.width() - scale * frame.width()) / 2, (size.height() - scale * frame.height()) / 2, scale);
        window.present();
    }

    @Override
    public boolean typed(int character) {
        switch (character) {
            case '+', '=' -> announce(ZOOM, ValueSteps.next(ZOOMS, view().get(ZOOM), true));
            case '-' -> announce(ZOOM, ValueSteps.next(ZOOMS, view().get(ZOOM), false));
            case '[', ']' ->
                announce(
                        FOV,
                        ((ValueType.Real) FOV.type())
                                .clamp(view().get(FOV) + (character == '[' ? -FOV_STEP : FOV_STEP)));
            case 'q', 'e' ->
                announce(
                        SceneSettings.ROLL,
                        Math.IEEEremainder(
                                        view().get(SceneSettings.ROLL) + (character == 'q' ? ROLL_STEP : -ROLL_STEP),
                                        360)
                                + 0.0);
            case 'm' -> announce(MODE, view().get(MODE) == ScrollMode.PIXEL ? ScrollMode.SCALED : ScrollMode.PIXEL);
            default -> {
                return false;
            }
        }
        return true;
    }

    private <T> void change(Setting<T> setting, T value) {
        overrides = overrides.with(setting, value);
        stale = true;
    }

    private <T> void announce(Setting<T> setting, T value) {
        change(setting, value);
        report.accept(setting + " " + overrides.text(setting));
    }

    @Override
    public void pressed(int key) {
        if (ARROWS.containsKey(key)) {
            move();
            held.add(key);
        } else if (key == GLFW_KEY_ESCAPE) {
            window.requestClose();
        } else if (key == GLFW_KEY_F12) {
            Screenshot.save(renderer.draw(view(), glfwGetTime()).read(3), report, this::failed);
        }
    }

    @Override
    public void released(int key) {
        move();
        if (held.remove(key)) {
            report.accept(String.format(
                    Locale.ROOT,
                    "camera %.1f,%.1f",
                    view().get(CAMERA).get(0),
                    view().get(CAMERA).get(1)));
        }
    }

    @Override
    public void damaged() {
        stale = true;
    }

    @Override
    public void close() {
        renderer.close();
    }
}
