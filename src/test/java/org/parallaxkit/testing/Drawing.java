package org.parallaxkit.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.parallaxkit.image.Image;
import org.parallaxkit.internal.glsl.Template;
import org.parallaxkit.internal.render.OffscreenRenderer;

/** A base for tests that draw: one renderer for the class, and a folder for each test. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
public abstract class Drawing {
    protected OffscreenRenderer offscreen;

    @TempDir
    protected Path folder;

    @BeforeAll
    void openRenderer() {
        offscreen = new OffscreenRenderer(Template.bundled("parallax"), remark -> {}, share -> {});
    }

    @AfterAll
    void closeRenderer() {
        offscreen.close();
    }

    /** A value for each pixel that a raw frame covers. */
    protected static DoubleStream covering(Image frame, ToDoubleBiFunction<Integer, Integer> value) {
        return IntStream.range(0, frame.width() * frame.height())
                .filter(i -> frame.get(i % frame.width(), i / frame.width(), 3) > 0)
                .mapToDouble(i -> value.applyAsDouble(i % frame.width(), i / frame.width()));
    }

    /** The share of the pixels that {@code expected} covers where the two frames' first channels are within a tolerance. */
    protected static double agreement(Image actual, Image expected, double tolerance) {
        int covered = 0;
        int agreeing = 0;
        for (int y = 0; y < expected.height(); y++) {
            for (int x = 0; x < expected.width(); x++) {
                if (expected.get(x, y, 3) > 0) {
                    covered++;
                    agreeing += Math.hypot(
                                            actual.get(x, y, 0) - expected.get(x, y, 0),
                                            actual.get(x, y, 1) - expected.get(x, y, 1))
                                    <= tolerance
                            ? 1
                            : 0;
                }
            }
        }
        assertThat(covered).as("covered pixels").isGreaterThan(50);
        return (double) agreeing / covered;
    }
}
