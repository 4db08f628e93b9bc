package org.parallaxkit.internal.viewer.window;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import org.parallaxkit.internal.io.Message;
import org.parallaxkit.io.ParallaxException;

/** Keeps a failure from ending a viewer, which may hold work that is not saved. */
public final class Failures {
    private Failures() {}

    /** Runs an action, and tells {@code failed} if anything at all is thrown. */
    public static void guard(Runnable action, Consumer<Message> failed) {
        try {
            action.run();
        } catch (RuntimeException | Error thrown) {
            failed.accept(describe(thrown));
        }
    }

    private static Message describe(Throwable thrown) {
        if (thrown instanceof CompletionException && thrown.getCause() != null) {
            return describe(thrown.getCause());
        }
        if (thrown instanceof ParallaxException || thrown instanceof CancellationException) {
            return Message.from(thrown);
        }
        if (thrown instanceof OutOfMemoryError) {
            return Message.of("out of memory; use smaller maps, or give Java more");
        }
        return Message.of(
                (thrown instanceof LinkageError ? "a native library did not load on this system: " : "internal error: ")
                        + thrown);
    }
}
