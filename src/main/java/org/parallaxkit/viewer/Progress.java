package org.parallaxkit.viewer;

import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;

/** How far one piece of slow work has come. The worker reports to it, and is stopped through it. */
final class Progress implements DoubleConsumer {
    private final String title;
    private final Worker worker;
    private volatile double share;
    private volatile boolean cancelled;

    Progress(String title, Worker worker) {
        this.title = title;
        this.worker = worker;
    }

    @Override
    public void accept(double done) {
        if (cancelled) {
            throw new CancellationException(title + " cancelled");
        }
        if (Math.abs(done - share) >= 0.02) {
            share = done;
            worker.post(() -> {});
        }
    }

    String title() {
        return title;
    }

    double share() {
        return share;
    }

    void cancel() {
        cancelled = true;
    }

    boolean isCancelled() {
        return cancelled;
    }
}
