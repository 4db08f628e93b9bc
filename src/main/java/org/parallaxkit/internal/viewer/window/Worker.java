package org.parallaxkit.internal.viewer.window;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.lwjgl.glfw.GLFW;
import org.parallaxkit.internal.io.Message;

/** One thread for slow work, whose results come back to the window's thread. */
public final class Worker implements AutoCloseable {
    private final ExecutorService thread = Executors.newSingleThreadExecutor(task -> {
        Thread worker = new Thread(task, "parallax-worker");
        worker.setDaemon(true);
        return worker;
    });
    private final Queue<Runnable> results = new ConcurrentLinkedQueue<>();
    private final Runnable wake;
    private boolean closed;

    public Worker() {
        this(GLFW::glfwPostEmptyEvent);
    }

    /** @param wake wakes the window's thread if it sleeps */
    Worker(Runnable wake) {
        this.wake = wake;
    }

    /**
     * Runs {@code work} on the worker's thread; then {@code done} runs within {@link #deliver}. If either throws,
     * {@code failed} runs there instead, so the caller always hears of the end.
     */
    public <T> void submit(Supplier<T> work, Consumer<T> done, Consumer<Message> failed) {
        thread.execute(() -> Failures.guard(
                () -> {
                    T result = work.get();
                    post(() -> Failures.guard(() -> done.accept(result), failed));
                },
                failure -> post(() -> failed.accept(failure))));
    }

    /** Has the window's thread run {@code action}, waking it if it sleeps. */
    synchronized void post(Runnable action) {
        if (!closed) {
            results.add(action);
            notifyAll();
            wake.run();
        }
    }

    /** For the window's thread: runs what has been posted, and returns whether there was anything. */
    public boolean deliver() {
        boolean any = false;
        for (Runnable action = results.poll(); action != null; action = results.poll()) {
            action.run();
            any = true;
        }
        return any;
    }

    /** Waits a moment for something to be posted. */
    public synchronized void awaitResult() {
        long end = System.nanoTime() + 20_000_000;
        try {
            while (results.isEmpty() && System.nanoTime() < end) {
                wait(20);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Waits for the work that has been submitted to end. */
    public void finish() {
        thread.shutdown();
        try {
            thread.awaitTermination(1, TimeUnit.MINUTES);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** After this, nothing touches GLFW, which may be shut down. */
    @Override
    public synchronized void close() {
        closed = true;
        thread.shutdownNow();
    }
}
