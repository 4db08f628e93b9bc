package org.parallaxkit.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.parallaxkit.internal.image.ImageEncoder;
import org.parallaxkit.internal.io.AtomicFile;
import org.parallaxkit.testing.Maps;
import org.parallaxkit.testing.Packaged;
import org.parallaxkit.testing.Run;

/** Whole commands on made-up Unity projects and flat folders of two sizes. */
final class ProjectBenchmark {
    private static final int EXPORTED = 40;

    private ProjectBenchmark() {}

    static void run() {
        Benchmarks.heading(
                "Projects, in seconds from process start",
                "files",
                "inspect one .mat",
                "export 1 .mat",
                "each further .mat",
                "each further set, by name");
        for (int files : new int[] {500, 20_000}) {
            Path root = Benchmarks.scratch("project" + files);
            AtomicFile.write(root.resolve("ProjectSettings/ProjectVersion.txt"), "");
            byte[] heights = ImageEncoder.png(Maps.hills(16, 16));
            for (int i = 0; i < files / 4; i++) {
                String guid = "a%031x".formatted(i);
                save(root.resolve("Assets/m" + i + "_height.png"), heights);
                save(
                        root.resolve("Assets/m" + i + "_height.png.meta"),
                        ("guid: " + guid).getBytes(StandardCharsets.UTF_8));
                save(
                        root.resolve("Assets/m" + i + ".mat"),
                        ("Material:\n  m_SavedProperties:\n    m_TexEnvs:\n    - _ParallaxMap:\n        m_Texture: {fileID: 2800000, guid: "
                                        + guid + "}\n")
                                .getBytes(StandardCharsets.UTF_8));
                save(
                        root.resolve("Assets/m" + i + ".mat.meta"),
                        "guid: b%031x".formatted(i).getBytes(StandardCharsets.UTF_8));
            }
            double one = export(root, ".mat", 1);
            Benchmarks.row(
                    files,
                    seconds(List.of("inspect", root.resolve("Assets/m0.mat"))),
                    one,
                    (export(root, ".mat", EXPORTED) - one) / (EXPORTED - 1),
                    (export(root, "_height.png", EXPORTED) - export(root, "_height.png", 1)) / (EXPORTED - 1));
        }
    }

    private static void save(Path file, byte[] bytes) {
        try {
            Files.createDirectories(file.getParent());
            Files.write(file, bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static double export(Path root, String ending, int count) {
        List<Object> command = new ArrayList<>(List.of("export", "-o", "exported-" + UUID.randomUUID()));
        IntStream.range(0, count).forEach(i -> command.add(root.resolve("Assets/m" + i + ending)));
        return seconds(command);
    }

    private static double seconds(List<Object> command) {
        long start = System.nanoTime();
        Run.of(
                        Benchmarks.scratch(""),
                        Packaged.ENVIRONMENT,
                        Stream.concat(Stream.of(Packaged.LAUNCHER), command.stream())
                                .toArray())
                .succeeded();
        return (System.nanoTime() - start) / 1e9;
    }
}
