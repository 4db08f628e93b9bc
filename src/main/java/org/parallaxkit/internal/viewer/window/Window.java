package org.parallaxkit.internal.viewer.window;

import static org.lwjgl.glfw.GLFW.GLFW_KEY_UNKNOWN;
import static org.lwjgl.glfw.GLFW.GLFW_MOD_CONTROL;
import static org.lwjgl.glfw.GLFW.GLFW_MOD_SHIFT;
import static org.lwjgl.glfw.GLFW.GLFW_MOD_SUPER;
import static org.lwjgl.glfw.GLFW.GLFW_PRESS;
import static org.lwjgl.glfw.GLFW.GLFW_RELEASE;
import static org.lwjgl.glfw.GLFW.glfwGetFramebufferSize;
import static org.lwjgl.glfw.GLFW.glfwGetKeyName;
import static org.lwjgl.glfw.GLFW.glfwGetWindowContentScale;
import static org.lwjgl.glfw.GLFW.glfwGetWindowSize;
import static org.lwjgl.glfw.GLFW.glfwSetCharCallback;
import static org.lwjgl.glfw.GLFW.glfwSetCursorPosCallback;
import static org.lwjgl.glfw.GLFW.glfwSetDropCallback;
import static org.lwjgl.glfw.GLFW.glfwSetFramebufferSizeCallback;
import static org.lwjgl.glfw.GLFW.glfwSetKeyCallback;
import static org.lwjgl.glfw.GLFW.glfwSetMouseButtonCallback;
import static org.lwjgl.glfw.GLFW.glfwSetScrollCallback;
import static org.lwjgl.glfw.GLFW.glfwSetWindowContentScaleCallback;
import static org.lwjgl.glfw.GLFW.glfwSetWindowRefreshCallback;
import static org.lwjgl.glfw.GLFW.glfwSetWindowShouldClose;
import static org.lwjgl.glfw.GLFW.glfwShowWindow;
import static org.lwjgl.glfw.GLFW.glfwSwapBuffers;
import static org.lwjgl.glfw.GLFW.glfwSwapInterval;
import static org.lwjgl.glfw.GLFW.glfwWaitEventsTimeout;
import static org.lwjgl.glfw.GLFW.glfwWindowShouldClose;
import static org.lwjgl.opengl.GL33C.GL_COLOR_BUFFER_BIT;
import static org.lwjgl.opengl.GL33C.GL_FRAMEBUFFER;
import static org.lwjgl.opengl.GL33C.glBindFramebuffer;
import static org.lwjgl.opengl.GL33C.glClear;
import static org.lwjgl.opengl.GL33C.glClearColor;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.lwjgl.glfw.Callbacks;
import org.lwjgl.glfw.GLFWDropCallback;
import org.parallaxkit.internal.gl.GlContext;
import org.parallaxkit.internal.io.Message;
import org.parallaxkit.internal.render.Size;

/** A window with a GL context, that reports input in framebuffer pixels from the top-left corner. */
public final class Window implements AutoCloseable {
    private final GlContext context;
    private final long handle;
    private int lastKey = GLFW_KEY_UNKNOWN;

    /** What happens in a window. */
    public interface Listener {
        /** A character, as the keyboard's layout gives it; returns whether it meant anything. */
        boolean typed(int character);

        /** A key by its GLFW code, pressed or repeating. */
        void pressed(int key);

        /** The picture on screen was lost, or has the wrong size. */
        void damaged();

        /** A letter that is pressed with Control or, on macOS, Command. */
        default void command(char letter, boolean shift) {}

        default void released(int key) {}

        default void moved(double x, double y) {}

        default void button(int button, boolean down) {}

        default void scrolled(double clicks) {}

        default void dropped(List<Path> paths) {}

        /** Handling an event has failed. The window goes on. */
        void failed(Message message);
    }

    private Window(GlContext context) {
        this.context = context;
        this.handle = context.window();
    }

    /** Empty where there is no display. */
    public static Optional<Window> open(Size size, String title) {
        return GlContext.windowed(size.width(), size.height(), title).map(Window::new);
    }

    /** Shows the window, and starts to report its events. */
    public void show(Listener listener) {
        Consumer<Runnable> guarded = event -> Failures.guard(event, listener::failed);
        glfwSetKeyCallback(
                handle,
                (window, key, scancode, action, mods) -> guarded.accept(() -> {
                    if (action == GLFW_RELEASE) {
                        listener.released(key);
                    } else if ((mods & (GLFW_MOD_CONTROL | GLFW_MOD_SUPER))
                            != 0) { // The letter is the layout's, because Z and Y change places on some keyboards.
                        String name = Objects.toString(glfwGetKeyName(key, scancode), "");
                        listener.command(
                                name.matches("[a-z]") ? name.charAt(0) : Character.toLowerCase((char) key),
                                (mods & GLFW_MOD_SHIFT) != 0);
                    } else {
                        lastKey = key;
                        listener.pressed(key);
                    }
                }));
        glfwSetCharCallback(
                handle,
                (window, character) -> guarded.accept(() -> {
                    // A layout without Latin letters cannot type the shortcuts, so its keys stand for what they are on
                    // a US
                    // one.
                    if (!listener.typed(Character.toLowerCase(character))
                            && character > 127
                            && lastKey > 0
                            && lastKey < 128) {
                        listener.typed(Character.toLowerCase(lastKey));
                    }
                }));
        glfwSetCursorPosCallback(
                handle,
                (window, x, y) -> guarded.accept(() -> listener.moved(x * pixelsPerPoint(), y * pixelsPerPoint())));
        glfwSetMouseButtonCallback(
                handle,
                (window, button, action, mods) -> guarded.accept(() -> listener.button(button, action == GLFW_PRESS)));
        glfwSetScrollCallback(handle, (window, across, clicks) -> guarded.accept(() -> listener.scrolled(clicks)));
        glfwSetDropCallback(
                handle,
                (window, count, names) -> guarded.accept(() -> listener.dropped(IntStream.range(0, count)
                        .mapToObj(i -> Path.of(GLFWDropCallback.getName(names, i)))
                        .toList())));
        glfwSetWindowContentScaleCallback(handle, (window, x, y) -> guarded.accept(() -> listener.damaged()));
        glfwSetFramebufferSizeCallback(handle, (window, width, height) -> guarded.accept(() -> listener.damaged()));
        glfwSetWindowRefreshCallback(handle, window -> guarded.accept(() -> listener.damaged()));
        glfwSwapInterval(1);
        glfwShowWindow(handle);
    }

    /** In pixels, which on a HiDPI screen are more than the window's points; empty while minimised. */
    public Optional<Size> size() {
        int[] width = new int[1];
        int[] height = new int[1];
        glfwGetFramebufferSize(handle, width, height);
        return width[0] > 0 && height[0] > 0 ? Optional.of(new Size(width[0], height[0])) : Optional.empty();
    }

    private double pixelsPerPoint() {
        int[] points = new int[1];
        glfwGetWindowSize(handle, points, null);
        return size().map(size -> (double) size.width() / Math.max(1, points[0]))
                .orElse(1.0);
    }

    /** Pixels for each point of the interface: 2 on a screen of double density. */
    public float scale() {
        float[] scale = new float[1];
        glfwGetWindowContentScale(handle, scale, null);
        return Math.max(1, scale[0]);
    }

    public GlContext.Secondary secondaryContext() {
        return context.secondary();
    }

    public void present() {
        glfwSwapBuffers(handle);
    }

    /** Makes the window black. */
    public void clear() {
        glBindFramebuffer(GL_FRAMEBUFFER, 0);
        glClearColor(0, 0, 0, 1);
        glClear(GL_COLOR_BUFFER_BIT);
    }

    /** Sleeps until something happens, for at most {@code seconds}, and reports it. */
    public void awaitEvents(double seconds) {
        glfwWaitEventsTimeout(Math.max(seconds, 1e-3));
    }

    public void requestClose() {
        glfwSetWindowShouldClose(handle, true);
    }

    public boolean isOpen() {
        return !glfwWindowShouldClose(handle);
    }

    @Override
    public void close() {
        Callbacks.glfwFreeCallbacks(handle);
        context.close();
    }
}
