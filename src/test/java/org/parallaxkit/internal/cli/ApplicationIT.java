package org.parallaxkit.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.parallaxkit.internal.export.target.ExportTarget;
import org.parallaxkit.internal.image.ImageDecoder;
import org.parallaxkit.internal.io.FileNames;
import org.parallaxkit.testing.Desktop;
import org.parallaxkit.testing.Maps;
import org.parallaxkit.testing.Packaged;
import org.parallaxkit.testing.Run;
import org.parallaxkit.testing.UnderAll;

/** The self-contained application, unpacked outside the checkout and run with no Java in sight. */
@UnderAll
class ApplicationIT {
    @TempDir
    static Path folder;

    private static Path home;
    private static List<Object> launcher;

    @BeforeAll
    static void packageAndUnpack() {
        String archive = Run.of(Path.of(".").toAbsolutePath(), Packaged.JAVA, "scripts/PackageApp.java", Packaged.JAR)
                .succeeded()
                .out()
                .replaceFirst("(?s)wrote (\\S+):.*", "$1");
        home = folder.resolve("my tools");
        Run.of(folder, "mkdir", home).succeeded();
        Run.of(home, "tar", "-xzf", Path.of(archive).toAbsolutePath(), "--strip-components=1")
                .succeeded();
        launcher = List.of("env", "-u", "JAVA_HOME", "PATH=/nowhere", home.resolve("bin/parallax"));
    }

    private static Run run(Object... args) {
        return Run.of(
                        folder,
                        Stream.concat(launcher.stream(), Arrays.stream(args)).toArray())
                .succeeded();
    }

    @Test
    void itRendersFromWebpAndTiff() {
        Maps.save(folder.resolve("hills.png"), Maps.hills(32, 32));
        Run.of(
                        folder,
                        "sh",
                        "-c",
                        "mkdir set && convert hills.png set/a_height.tif && cwebp hills.png -o set/a_albedo.webp")
                .succeeded();
        assertThat(run("render", "set", "--strength", "0.1", "--size", "64x48", "-o", "frame.png")
                        .err())
                .doesNotContain("a_albedo", "WARNING");
        assertThat(ImageDecoder.decode(folder.resolve("frame.png")).get(32, 24, 1))
                .isPositive();
    }

    @Test
    void itExportsToEveryTarget() {
        Maps.save(folder.resolve("small/height.png"), Maps.hills(8, 8));
        for (ExportTarget target : ExportTarget.values()) {
            run("export", "small", "--target", target, "-o", target);
            assertThat(folder.resolve(target + "/" + FileNames.MANIFEST)).exists();
        }
    }

    @Test
    void itOpensTheViewer() throws Exception {
        try (Desktop desktop = new Desktop(folder, "1280x720")) {
            desktop.launchThrough(launcher, "view", "--preset", "bricks");
            desktop.awaitScreen(
                    "red bricks",
                    screen -> IntStream.range(0, screen.width())
                                    .filter(x -> screen.get(x, screen.height() / 2, 0)
                                            > screen.get(x, screen.height() / 2, 2) + 0.1)
                                    .count()
                            > 100);
            assertThat(desktop.quit()).isZero();
        }
    }

    @Test
    void itHoldsThisPlatformsNativesAlone() throws IOException {
        try (ZipFile jar = new ZipFile(home.resolve("lib/app/parallax.jar").toFile())) {
            List<String> natives = jar.stream()
                    .map(ZipEntry::getName)
                    .filter(name -> name.matches(".*\\.(so|dll|dylib)"))
                    .toList();
            assertThat(natives).hasSizeGreaterThan(10).allMatch(name -> name.endsWith(".so"));
            assertThat(natives.stream().map(name -> name.replaceAll(".*/", ""))).doesNotHaveDuplicates();
        }
    }
}
