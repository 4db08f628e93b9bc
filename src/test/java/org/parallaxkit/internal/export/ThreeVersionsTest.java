package org.parallaxkit.internal.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.parallaxkit.image.Image;
import org.parallaxkit.internal.cli.Cli;
import org.parallaxkit.internal.image.ImageDecoder;
import org.parallaxkit.testing.UnderAll;

@UnderAll
class ThreeVersionsTest {
    @TempDir
    Path folder;

    private double shareOf(String name, String other, BiPredicate<Float, Float> test) {
        Image first = ImageDecoder.decode(folder.resolve(name + "/frame.png"));
        Image second = ImageDecoder.decode(folder.resolve(other + "/frame.png"));
        return IntStream.range(0, first.width() * first.height())
                        .filter(i -> test.test(
                                first.get(i % first.width(), i / first.width(), 0),
                                second.get(i % first.width(), i / first.width(), 0)))
                        .count()
                / (double) (first.width() * first.height());
    }

    private double changed(String name, String other) {
        return shareOf(name, other, (a, b) -> Math.abs(a - b) > 0.015);
    }

    @ParameterizedTest
    @CsvSource({"three, three", "three, three-oldest", "three-webgpu, three", "three-webgpu, three-oldest-webgpu"})
    void anExportFollowsItsEditsAndFreesItsTexturesInTheOldestAndNewestVersions(String target, String version)
            throws Exception {
        Map.of("once", 1, "twice", 2)
                .forEach((name, tiling) -> Cli.run(
                                "export",
                                "bricks",
                                "--target",
                                target,
                                "--variant=envelope",
                                "--strength=0.1",
                                "--depth-offset",
                                "--max-size=256",
                                "--tiling",
                                tiling,
                                "-o",
                                folder.resolve(name))
                        .succeeded());
        Stage.of(1, List.of(new Stage.Shot("once", "envelope", "bricks_envelope", Stage.Scene.PLAIN)))
                .write(folder);
        Browser.run(folder, "three-edits.html" + (target.equals("three") ? "" : "?webgpu"), version);
        assertThat(changed("plain", "twice")).isGreaterThan(0.2);
        assertThat(changed("uniform", "twice")).isLessThan(0.005);
        assertThat(changed("metal", "plain")).isGreaterThan(0.2);
        assertThat(changed("polished", "plain")).isGreaterThan(0.005);
        assertThat(shareOf("floor", "plain", (floor, plain) -> floor == 0 && plain > 0))
                .as("the joints that a floor at half the depth fills")
                .isBetween(0.002, 0.15);
        if (target.equals("three")) {
            assertThat(changed("repeat", "twice")).isLessThan(0.005);
        }
    }
}
