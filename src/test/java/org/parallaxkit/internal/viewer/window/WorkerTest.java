package org.parallaxkit.internal.viewer.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.parallaxkit.io.ParallaxException;

class WorkerTest {
    private static List<String> failuresOf(Supplier<String> work, Consumer<String> done) {
        List<String> failures = new ArrayList<>();
        try (Worker worker = new Worker(() -> {})) {
            worker.submit(work, done, failure -> failures.add(failure.toString()));
            worker.finish();
            worker.deliver();
        }
        return failures;
    }

    @Test
    void anErrorInTheWorkIsReported() {
        assertThat(failuresOf(
                        () -> {
                            throw new UnsatisfiedLinkError("assimp");
                        },
                        result -> {}))
                .singleElement()
                .asString()
                .contains("native library", "assimp");
    }

    @Test
    void aFailureToTakeTheResultIsReported() {
        assertThat(failuresOf(() -> "loaded", result -> {
                    throw new ParallaxException("cannot use what was " + result);
                }))
                .containsExactly("cannot use what was loaded");
    }
}
