package org.parallaxkit.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.parallaxkit.image.Image;
import org.parallaxkit.internal.image.ImageDecoder;
import org.parallaxkit.internal.io.Bundled;
import org.parallaxkit.internal.scroll.Scene;
import org.parallaxkit.testing.UnderAll;

class GeneratorTest {
    @Test
    @UnderAll
    void theBundledTexturesAreWhatTheGeneratorMakesAndFitInEightMegabytes() throws IOException {
        long bytes = 0;
        for (Map.Entry<String, Image> made : Generator.images().entrySet()) {
            Path file = Bundled.path("textures/" + made.getKey());
            bytes += Files.size(file);
            byte[] stored = ImageDecoder.decode(file).bytes();
            byte[] fresh = made.getValue().bytes();
            double error = IntStream.range(0, fresh.length)
                    .map(i -> Math.abs((stored[i] & 0xFF) - (fresh[i] & 0xFF)))
                    .average()
                    .orElseThrow();
            assertThat(error)
                    .as(made.getKey())
                    .isLessThanOrEqualTo(made.getKey().endsWith(".jpg") ? 6 : 0);
        }
        assertThat(Scene.bundledForest()).hasContent(Generator.forest().scene());
        assertThat(bytes).isLessThan(8_000_000);
    }

    @Test
    void surfacesMeetThemselvesAtTheirEdges() {
        Noise noise = new Noise(5);
        for (Surface surface : List.of(new Bricks(noise), new Cobbles(noise), new Pyramids(noise))) {
            for (double along = 0.013; along < 1; along += 0.02) {
                assertThat(surface.at(1 - 1e-9, along).height())
                        .isCloseTo(surface.at(0, along).height(), within(1e-3));
                assertThat(surface.at(along, 1 - 1e-9).height())
                        .isCloseTo(surface.at(along, 0).height(), within(1e-3));
            }
        }
    }
}
