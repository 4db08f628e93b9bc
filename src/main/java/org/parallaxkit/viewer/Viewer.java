package org.parallaxkit.viewer;

import static org.lwjgl.glfw.GLFW.GLFW_KEY_ESCAPE;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_F12;
import static org.lwjgl.glfw.GLFW.GLFW_MOUSE_BUTTON_LEFT;
import static org.lwjgl.glfw.GLFW.GLFW_MOUSE_BUTTON_RIGHT;

import java.util.Optional;
import java.util.function.Consumer;
import org.parallaxkit.gl.Framebuffer;
import org.parallaxkit.gl.Texture;
import org.parallaxkit.image.SampleType;
import org.parallaxkit.render.AssetLoader;
import org.parallaxkit.render.Assets;
import org.parallaxkit.render.Renderer;
import org.parallaxkit.render.Show;
import org.parallaxkit.render.Size;
import org.parallaxkit.setting.Settings;
import org.parallaxkit.shader.Template;
import org.parallaxkit.shader.VariantSpec;

/** The material viewer's window. It draws only when something has changed. */
public final class Viewer implements Window.Listener, AutoCloseable {
    private final Window window;
    private final Renderer renderer;
    private final AssetLoader loader;
    private final Worker worker = new Worker();
    private Assets assets;
    private boolean baking;
    private final Controls controls;
    private final Consumer<String> report;
    private boolean stale = true;
    private int heldButton = -1;
    private double cursorX;
    private double cursorY;

    private Viewer(
            Window window, Template template, Settings settings, Consumer<String> report, Consumer<String> remarks) {
        this.window = window;
        this.report = report;
        int limit = Texture.sizeLimit();
        loader = new AssetLoader(() -> limit, remarks);
        assets = loader.loadUnbaked(settings);
        renderer = new Renderer(template);
        controls = new Controls(settings, report);
    }

    /** Runs until the window is closed; returns false at once if there is no display. */
    public static boolean run(
            Template template, Settings settings, Size size, Consumer<String> report, Consumer<String> remarks) {
        Optional<Window> opened = Window.open(size, "Parallax Kit");
        if (opened.isEmpty()) {
            return false;
        }
        try (Window window = opened.get();
                Viewer viewer = new Viewer(window, template, settings, report, remarks)) {
            viewer.loop();
        }
        return true;
    }

    private void loop() {
        window.show(this);
        Settings drawn = Settings.NONE;
        while (window.isOpen()) {
            if (stale || !drawn.equals(controls.settings())) {
                stale = false;
                drawn = controls.settings();
                window.size().ifPresent(this::draw);
            }
            window.awaitEvents(FileWatch.SECONDS);
            worker.deliver();
        }
    }

    /** The settings or, while their baked map is being made, a stand-in that needs none. */
    private Settings drawable() {
        Settings settings = controls.settings();
        if (assets.canDraw(settings)) {
            return settings;
        }
        if (!baking) {
            baking = true;
            worker.submit(
                    () -> loader.load(settings, share -> {}),
                    loaded -> {
                        assets = loaded;
                        baking = false;
                        stale = true;
                    },
                    report);
        }
        return VariantSpec.parse("secant:steps=32").over(settings);
    }

    private void draw(Size size) {
        try (Framebuffer target = Renderer.litTarget(size);
                Framebuffer resolved = new Framebuffer(size.width(), size.height(), SampleType.BYTE, 0)) {
            renderer.drawLit(assets, drawable(), target);
            target.resolveInto(resolved);
            resolved.copyToWindow(0, 0, 1);
        }
        window.present();
    }

    @Override
    public boolean typed(int character) {
        return controls.typed(character);
    }

    @Override
    public void pressed(int key) {
        if (key == GLFW_KEY_ESCAPE) {
            window.requestClose();
        } else if (key == GLFW_KEY_F12) {
            window.size()
                    .ifPresent(size ->
                            Screenshot.save(renderer.picture(assets, drawable(), Show.LIT, size), report, report));
        }
    }

    @Override
    public void damaged() {
        stale = true;
    }

    @Override
    public void moved(double x, double y) {
        double height = window.size().map(Size::height).orElse(1);
        if (heldButton == GLFW_MOUSE_BUTTON_LEFT) {
            controls.orbit((x - cursorX) / height, (y - cursorY) / height);
        } else if (heldButton == GLFW_MOUSE_BUTTON_RIGHT) {
            controls.moveLight((x - cursorX) / height, (y - cursorY) / height);
        }
        cursorX = x;
        cursorY = y;
    }

    @Override
    public void button(int button, boolean down) {
        heldButton = down ? button : -1;
        if (!down && button == GLFW_MOUSE_BUTTON_LEFT) {
            controls.reportOrbit();
        } else if (!down && button == GLFW_MOUSE_BUTTON_RIGHT) {
            controls.reportLight();
        }
    }

    @Override
    public void scrolled(double clicks) {
        controls.wheel(clicks);
    }

    @Override
    public void close() {
        worker.close();
        renderer.close();
    }
}
