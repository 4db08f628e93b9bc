package org.parallaxkit.internal.viewer.workbench;

import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.parallaxkit.internal.gl.GlContext;
import org.parallaxkit.internal.glsl.Template;
import org.parallaxkit.internal.io.Message;
import org.parallaxkit.internal.render.Renderer;
import org.parallaxkit.internal.viewer.window.Failures;
import org.parallaxkit.internal.viewer.window.Window;
import org.parallaxkit.internal.viewer.window.Worker;

/** A thread with a GL context and a renderer of its own, for drawing, measuring and tuning while the window goes on. */
final class RenderThread implements AutoCloseable {
    private final Worker worker = new Worker();
    private final Window window;
    private final Renderer renderer;
    private GlContext.@Nullable Secondary context;

    RenderThread(Window window, Template template) {
        this.window = window;
        renderer = new Renderer(template);
    }

    Worker worker() {
        return worker;
    }

    <T> void submit(Function<Renderer, T> work, Consumer<T> done, Consumer<Message> failed) {
        Failures.guard(
                () -> {
                    if (context == null) {
                        context = window.secondaryContext();
                        run(context::makeCurrent);
                    }
                    worker.submit(() -> work.apply(renderer), done, failed);
                },
                failed);
    }

    void recompile() {
        if (context != null) {
            run(renderer::recompile);
        }
    }

    /** If this fails, the work after it fails too, and says why. */
    private void run(Runnable step) {
        worker.submit(
                () -> {
                    step.run();
                    return true;
                },
                done -> {},
                failure -> {});
    }

    /** The thread must release its context before GLFW shuts down. */
    @Override
    public void close() {
        if (context != null) {
            run(renderer::close);
            run(context::release);
        }
        worker.finish();
        worker.close();
    }
}
