package org.parallaxkit.internal.viewer.workbench;

import static org.lwjgl.glfw.GLFW.GLFW_KEY_ESCAPE;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_F12;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_TAB;
import static org.lwjgl.glfw.GLFW.GLFW_MOUSE_BUTTON_LEFT;
import static org.lwjgl.glfw.GLFW.GLFW_MOUSE_BUTTON_RIGHT;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.joml.Vector2d;
import org.parallaxkit.internal.glsl.Template;
import org.parallaxkit.internal.io.Message;
import org.parallaxkit.internal.render.Size;
import org.parallaxkit.internal.viewer.gui.Gui;
import org.parallaxkit.internal.viewer.window.Failures;
import org.parallaxkit.internal.viewer.window.FileWatch;
import org.parallaxkit.internal.viewer.window.Screenshot;
import org.parallaxkit.internal.viewer.window.Window;

/** The material viewer's window: it hands input to the panel or to the scene, and draws only when something has changed. */
public final class Viewer implements Window.Listener, AutoCloseable {
    /** The keys and the mouse, with what each does. */
    public static final List<Map.Entry<String, String>> KEYS = List.of(
            Map.entry("P, O", "raise and lower the strength by 0.01"),
            Map.entry("+, -, wheel", "zoom"),
            Map.entry("1 to 0, V", "choose a variant, or the next one"),
            Map.entry("[, ]", "fewer and more steps"),
            Map.entry("M", "the next bundled material"),
            Map.entry("C", "split the view; drag the divider to move it"),
            Map.entry("B", "the next layer for the brush, or none"),
            Map.entry("drag", "orbit, or paint with the brush"),
            Map.entry("middle-drag", "orbit"),
            Map.entry("right-drag", "move the light"),
            Map.entry("click", "inspect the ray under the mouse"),
            Map.entry("drop", "load a folder, zip, image, model or preset"),
            Map.entry("Ctrl+O, Ctrl+S", "open a file; save a preset"),
            Map.entry("Ctrl+Z, Ctrl+Y", "undo and redo"),
            Map.entry("Tab", "hide and show the panel"),
            Map.entry("H", "list the keys"),
            Map.entry("F12", "save a screenshot, without the interface"),
            Map.entry("Esc", "quit"));

    /** A press that moves less than this many points is a click. */
    private static final double CLICK_SLACK = 3;

    private static final double DIVIDER_REACH = 10;

    /** How long the window sleeps at most while a picture is still to come. */
    private static final double DRAWING_SECONDS = 0.05;

    /** What dragging with the held mouse button does. */
    private enum Drag {
        NONE,
        PANEL,
        DIVIDER,
        CLICK,
        ORBIT,
        LIGHT,
        PAINT
    }

    private final Window window;
    private final Workbench workbench;
    private final Panel panel;
    private final Overlay overlay;
    private final Vector2d cursor = new Vector2d(-1);
    private final Vector2d anchor = new Vector2d();
    private Gui gui;
    private Size size;
    private Drag drag = Drag.NONE;
    private boolean stale = true;
    private boolean refreshing;

    private Viewer(Window window, Workbench workbench, Size asked) {
        this.window = window;
        this.workbench = workbench;
        size = window.size().orElse(asked);
        gui = new Gui(window.scale(), this::failed);
        panel = new Panel(workbench, size.width() >= 2.5 * Panel.WIDTH * gui.scale());
        overlay = new Overlay(workbench);
    }

    /** Runs until the window is closed; returns false at once if there is no display. */
    public static boolean run(
            Template template, PresetSource source, Size size, Consumer<String> out, Consumer<String> err) {
        Optional<Window> opened = Window.open(size, "Parallax Kit");
        if (opened.isEmpty()) {
            return false;
        }
        try (Window window = opened.get();
                Workbench workbench = new Workbench(window, template, source, new Messages(out, err));
                Viewer viewer = new Viewer(window, workbench, size)) {
            viewer.loop();
        }
        return true;
    }

    private void loop() {
        window.show(this);
        while (window.isOpen()) {
            Failures.guard(this::refresh, this::failed);
            window.awaitEvents(workbench.isDrawing() ? DRAWING_SECONDS : FileWatch.SECONDS);
        }
    }

    private void refresh() {
        Optional<Size> visible = window.size();
        size = visible.orElse(size);
        // The panel is drawn even if this fails, so that the user can still save.
        Failures.guard(() -> stale |= workbench.update(size, 2 * shift(), drag == Drag.NONE), this::failed);
        if (stale && visible.isPresent()) {
            stale = false;
            refreshing = true;
            try {
                draw();
            } finally {
                refreshing = false;
            }
        }
    }

    private void draw() {
        if (gui.scale() != window.scale()) {
            gui.close();
            gui = new Gui(window.scale(), this::failed);
        }
        window.clear();
        workbench.present(shift(), size);
        gui.paint(size, this::layOut);
        window.present();
    }

    /** The picture is as large as the window, and moves right to stay centred beside the panel. */
    private int shift() {
        return Math.round(panel.width() * gui.scale() / 2);
    }

    private void layOut() {
        float width = size.width() / gui.scale();
        float height = size.height() / gui.scale();
        overlay.layOut(gui, panel, width, height);
        panel.layOut(gui, height);
    }

    @Override
    public boolean typed(int character) {
        stale = true;
        switch (character) {
            case 'h', '?' -> overlay.toggleHelp();
            case 'b' -> workbench.brush.chooseNext();
            case 'm' -> workbench.drops.nextMaterial();
            case 'c' -> {
                workbench.split.toggle();
                workbench.messages.report("compare " + workbench.split);
            }
            default -> {
                return workbench.controls.typed(character);
            }
        }
        return true;
    }

    @Override
    public void pressed(int key) {
        stale = true;
        if (key == GLFW_KEY_ESCAPE) {
            window.requestClose();
        } else if (key == GLFW_KEY_TAB) {
            panel.toggle();
        } else if (key == GLFW_KEY_F12) {
            workbench
                    .screenshot(size, 2 * shift())
                    .ifPresent(picture -> Screenshot.save(
                            picture,
                            workbench.messages::report,
                            failure -> workbench.messages.fail(Messages.Topic.TASK, failure)));
        }
    }

    /** Windows and macOS keep the thread for as long as the window's edge is dragged, so the drawing has to be done here. */
    @Override
    public void damaged() {
        stale = true;
        if (!refreshing) {
            refresh();
        }
    }

    @Override
    public void command(char letter, boolean shift) {
        stale = true;
        switch (letter) {
            case 'z' -> workbench.undo(shift ? 1 : -1);
            case 'y' -> workbench.undo(1);
            case 'o' -> workbench.drops.browseForFile();
            case 's' -> workbench.tasks.savePreset();
            default -> {}
        }
    }

    @Override
    public void dropped(List<Path> paths) {
        stale = true;
        workbench.drops.dropped(paths);
    }

    private boolean isOverPanel() {
        return cursor.x >= 0 && cursor.x < panel.width() * gui.scale();
    }

    @Override
    public void moved(double x, double y) {
        boolean wasOverPanel = isOverPanel();
        cursor.set(x, y);
        if (drag == Drag.CLICK && cursor.distance(anchor) >= CLICK_SLACK * gui.scale()) {
            drag = Drag.ORBIT;
            workbench.inspector.close();
        }
        double right = (x - anchor.x) / size.height();
        double down = (y - anchor.y) / size.height();
        switch (drag) {
            case ORBIT -> workbench.controls.orbit(right, down);
            case LIGHT -> workbench.controls.moveLight(right, down);
            case PAINT -> workbench.brush.moveTo(x - shift(), y);
            case DIVIDER ->
                workbench.split.moveDivider(
                        (Math.max(2 * shift(), Math.min(x, size.width())) - shift()) / size.width());
            case CLICK -> {
                return;
            }
            case NONE, PANEL -> {
                if (drag == Drag.NONE && !wasOverPanel && !isOverPanel()) {
                    return;
                }
                gui.move(x, y, this::layOut);
            }
        }
        anchor.set(cursor);
        stale = true;
    }

    @Override
    public void button(int button, boolean down) {
        stale = true;
        if (down && drag == Drag.NONE) {
            anchor.set(cursor);
            drag = dragFor(button);
            if (drag == Drag.PAINT) {
                workbench.brush.start(cursor.x - shift(), cursor.y);
            }
        }
        // A click beside the panel closes any list that is open in it.
        if (button == GLFW_MOUSE_BUTTON_LEFT) {
            gui.button(cursor.x, cursor.y, down, this::layOut);
        }
        if (!down) {
            release();
        }
    }

    private Drag dragFor(int button) {
        if (isOverPanel()) {
            return Drag.PANEL;
        }
        if (button != GLFW_MOUSE_BUTTON_LEFT) {
            return button == GLFW_MOUSE_BUTTON_RIGHT ? Drag.LIGHT : Drag.ORBIT;
        }
        return workbench.split.isOn()
                        && Math.abs(cursor.x - shift() - workbench.split.divider() * size.width())
                                < DIVIDER_REACH * gui.scale()
                ? Drag.DIVIDER
                : workbench.brush.isOn() ? Drag.PAINT : Drag.CLICK;
    }

    private void release() {
        switch (drag) {
            case ORBIT -> workbench.controls.reportOrbit();
            case LIGHT -> workbench.controls.reportLight();
            case CLICK -> {
                if (overlay.plotHolds(anchor.x / gui.scale(), anchor.y / gui.scale())) {
                    workbench.inspector.close();
                } else {
                    workbench.inspector.pick((int) anchor.x - shift(), (int) anchor.y);
                }
            }
            case NONE, PANEL, DIVIDER, PAINT -> {}
        }
        drag = Drag.NONE;
    }

    @Override
    public void scrolled(double clicks) {
        stale = true;
        if (isOverPanel()) {
            gui.scroll(clicks, this::layOut);
        } else {
            workbench.controls.wheel(clicks);
        }
    }

    @Override
    public void failed(Message message) {
        stale = true;
        workbench.messages.fail(Messages.Topic.TASK, message);
    }

    @Override
    public void close() {
        gui.close();
    }
}
