package org.parallaxkit.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.parallaxkit.testing.Desktop;
import org.parallaxkit.testing.Maps;
import org.parallaxkit.testing.Packaged;
import org.parallaxkit.testing.Run;
import org.parallaxkit.testing.UnderAll;

/** Mesa forgives what other drivers do not. Here it is held to bare OpenGL 3.3, and glslang checks every shader that it is given. */
@UnderAll
class StrictDriverIT {
    /** All that OpenGL 4.1, and so macOS, has to offer a stage. */
    private static final int MOST_SAMPLERS = 16;

    private static final Map<String, String> BARE = Map.of(
            "MESA_GL_VERSION_OVERRIDE",
            "3.3",
            "MESA_GLSL_VERSION_OVERRIDE",
            "330",
            "MESA_EXTENSION_MAX_YEAR",
            "2010",
            "MESA_SHADER_CACHE_DISABLE",
            "true",
            "MESA_DEBUG",
            "1",
            "MESA_SHADER_CAPTURE_PATH",
            ".");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "render bricks --preset best --silhouette --depth-offset --two-sided --detail-map grid --opacity-map MAP --emission-map MAP --metallic-map MAP --ball 0,0,1,0.2 --size 32x32 -o a.png",
                "render --variant edge --triplanar --mesh torus --shadows soft --size 32x32 -o a.png",
                "measure pyramids --size 32x24 --variant edge --variant relief --report a.html",
                "scroll -o a.png"
            })
    void aCommandsShadersPass(String line) throws IOException {
        Path map = Maps.save(folder.resolve("map.png"), Maps.flat(1));
        assertThat(Packaged.run(folder, BARE, (Object[])
                                line.replace("MAP", map.toString()).split(" ", -1))
                        .succeeded()
                        .err())
                .doesNotContain("Mesa");
        assertCapturedShadersPass();
    }

    @Test
    void theViewersShadersPass() throws Exception {
        try (Desktop desktop = new Desktop(folder, "1280x720")) {
            BARE.forEach(desktop::set);
            desktop.launch("view", "--preset", "bricks");
            desktop.awaitScreen("a picture", screen -> screen.get(screen.width() / 2, screen.height() / 2, 0) > 0.2);
            assertThat(desktop.quit()).isZero();
            assertThat(desktop.unread()).noneMatch(line -> line.contains("Mesa"));
        }
        assertCapturedShadersPass();
    }

    private void assertCapturedShadersPass() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            List<Path> programs = files.filter(file -> file.toString().endsWith(".shader_test"))
                    .toList();
            assertThat(programs).isNotEmpty();
            for (Path program : programs) {
                String[] stages = Files.readString(program).split("\\[(vertex|fragment) shader]\n", -1);
                Files.writeString(folder.resolve("a.vert"), stages[1]);
                Files.writeString(folder.resolve("a.frag"), stages[2]);
                Run.of(folder, "glslangValidator", "-l", "a.vert", "a.frag").succeeded();
                assertThat(Pattern.compile("uniform [^;(]*sampler")
                                .matcher(stages[2])
                                .results()
                                .count())
                        .isLessThanOrEqualTo(MOST_SAMPLERS);
            }
        }
    }
}
