package org.parallaxkit.internal.viewer.gui;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.nuklear.Nuklear.NK_BUTTON_LEFT;
import static org.lwjgl.nuklear.Nuklear.nk__begin;
import static org.lwjgl.nuklear.Nuklear.nk_clear;
import static org.lwjgl.nuklear.Nuklear.nk_free;
import static org.lwjgl.nuklear.Nuklear.nk_init;
import static org.lwjgl.nuklear.Nuklear.nk_input_begin;
import static org.lwjgl.nuklear.Nuklear.nk_input_button;
import static org.lwjgl.nuklear.Nuklear.nk_input_end;
import static org.lwjgl.nuklear.Nuklear.nk_input_motion;
import static org.lwjgl.nuklear.Nuklear.nk_input_scroll;

import java.util.function.Consumer;
import org.lwjgl.nuklear.NkAllocator;
import org.lwjgl.nuklear.NkContext;
import org.lwjgl.nuklear.NkRect;
import org.lwjgl.nuklear.NkVec2;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.parallaxkit.internal.io.Message;
import org.parallaxkit.internal.render.Size;
import org.parallaxkit.internal.viewer.window.Failures;

/**
 * A Nuklear context, in points. Each input event gets a pass through the layout of its own, because Nuklear sees
 * only the state at the end of a pass, and would miss a click that came and went within one.
 */
public final class Gui implements AutoCloseable {
    private final float scale;
    private final NkAllocator allocator = NkAllocator.calloc()
            .alloc((handle, old, bytes) -> MemoryUtil.nmemAllocChecked(bytes))
            .mfree((handle, address) -> MemoryUtil.nmemFree(address));
    private final NkContext context = NkContext.calloc();
    private final Thumbnails thumbnails = new Thumbnails();
    private final Widgets widgets;
    private final Consumer<Message> failed;
    private final GuiFont font;
    private final GuiPainter painter;

    /**
     * @param scale pixels for each point
     * @param failed told if what a control does has failed
     */
    public Gui(float scale, Consumer<Message> failed) {
        this.failed = failed;

        this.scale = scale;
        font = new GuiFont(allocator, scale);
        widgets = new Widgets(context, font, thumbnails);
        painter = new GuiPainter(allocator, font);
        start();
    }

    private void start() {
        nk_init(context, allocator, font.handle());
        Theme.apply(context);
    }

    public float scale() {
        return scale;
    }

    public NkContext context() {
        return context;
    }

    public Widgets widgets() {
        return widgets;
    }

    GuiFont font() {
        return font;
    }

    public void move(double x, double y, Runnable layout) {
        handle(() -> nk_input_motion(context, (int) (x / scale), (int) (y / scale)), layout);
    }

    /** The left button, at a place in pixels. */
    public void button(double x, double y, boolean down, Runnable layout) {
        move(x, y, layout);
        handle(() -> nk_input_button(context, NK_BUTTON_LEFT, (int) (x / scale), (int) (y / scale), down), layout);
    }

    public void scroll(double clicks, Runnable layout) {
        handle(
                () -> nk_input_scroll(
                        context, NkVec2.malloc(MemoryStack.stackGet()).set(0, (float) clicks)),
                layout);
    }

    /** Draws the interface over what the window holds. */
    public void paint(Size size, Runnable layout) {
        pass(() -> {}, layout);
        painter.paint(context, size, scale);
        thumbnails.sweep();
        nk_clear(context);
    }

    private void handle(Runnable input, Runnable layout) {
        pass(input, layout);
        // Nuklear drops the draw commands of a closed list only when it links all commands. If they
        // stayed, they would form a loop in the next pass.
        nk__begin(context);
        nk_clear(context);
    }

    private void pass(Runnable input, Runnable layout) {
        MemoryStack stack = MemoryStack.stackPush();
        try {
            nk_input_begin(context);
            input.run();
            nk_input_end(context);
            layout.run();
        } catch (RuntimeException | Error unfinished) {
            // Nuklear cannot go on from the middle of a pass.
            nk_free(context);
            start();
            throw unfinished;
        } finally {
            stack.pop();
        }
        // What the controls do can fail, so it is kept out of the pass.
        widgets.takeActions().forEach(action -> Failures.guard(action, failed));
    }

    /** A rectangle that lasts until the end of the pass. */
    public static NkRect rect(float left, float top, float width, float height) {
        return NkRect.malloc(MemoryStack.stackGet()).set(left, top, width, height);
    }

    @Override
    public void close() {
        nk_free(context);
        context.free();
        painter.close();
        thumbnails.close();
        font.close();
        requireNonNull(allocator.alloc()).free();
        requireNonNull(allocator.mfree()).free();
        allocator.free();
    }
}
