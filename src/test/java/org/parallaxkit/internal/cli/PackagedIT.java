package org.parallaxkit.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.parallaxkit.internal.image.ImageDecoder;
import org.parallaxkit.internal.io.TextFile;
import org.parallaxkit.testing.Packaged;
import org.parallaxkit.testing.Run;
import org.parallaxkit.testing.UnderAll;

/** The runnable jar, from another folder and with no display. */
class PackagedIT {
    @TempDir
    Path folder;

    @Test
    @UnderAll
    void withNoDisplayViewSavesASheetAndSaysWhere() {
        Run run = Packaged.run(folder, Map.of(), "view", "--preset", "pyramids").succeeded();
        assertThat(run.out()).contains("parallax-variants.png");
        assertThat(ImageDecoder.decode(folder.resolve("parallax-variants.png")).width())
                .isGreaterThan(3 * 560);
    }

    @Test
    void aMissingDriverGetsAdviceAndNoStackTrace() {
        Run run = Packaged.run(folder, Map.of("__EGL_VENDOR_LIBRARY_FILENAMES", "/nowhere"), "render", "-o", "x.png");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("no OpenGL 3.3 driver").hasLineCount(1);
        assertThat(run.err().contains("apt-get install")).isEqualTo(Files.exists(Path.of("/usr/bin/apt-get")));
    }

    @Test
    void aMachineWithoutAptIsNotToldToUseIt() {
        Run run = Run.of(
                folder,
                Map.of("__EGL_VENDOR_LIBRARY_FILENAMES", "/nowhere", "PATH", folder.toString()),
                Packaged.JAVA,
                "-jar",
                Packaged.JAR,
                "render",
                "-o",
                "x.png");
        assertThat(run.err()).contains("Install your graphics driver").doesNotContain("apt");
    }

    @Test
    void everyJdkOnThisMachineRunsItWithNoWarning() throws IOException {
        try (Stream<Path> installed =
                Files.list(Packaged.JAVA.getParent().getParent().getParent())) {
            List<Path> homes = installed
                    .filter(home -> Files.isDirectory(home, LinkOption.NOFOLLOW_LINKS) && isNewEnough(home))
                    .toList();
            assertThat(homes).isNotEmpty();
            for (Path home : homes) {
                assertThat(Packaged.run(
                                        folder,
                                        Map.of("JAVA_HOME", home.toString()),
                                        "render",
                                        "--preset",
                                        "best",
                                        "--size",
                                        "16x16",
                                        "-o",
                                        "x.png")
                                .succeeded()
                                .err())
                        .as("%s", home)
                        .isEmpty();
            }
        }
    }

    private static boolean isNewEnough(Path home) {
        Path release = home.resolve("release");
        return Files.exists(release) && TextFile.read(release, 1).matches("(?s).*JAVA_VERSION=\"(1[7-9]|[2-9]\\d).*");
    }

    @Test
    void theJarHoldsNativesForSixPlatforms() throws IOException {
        try (ZipFile jar = new ZipFile(Packaged.JAR.toFile())) {
            List<String> names = jar.stream().map(ZipEntry::getName).toList();
            for (String platform :
                    List.of("linux/x64", "linux/arm64", "windows/x64", "windows/arm64", "macos/x64", "macos/arm64")) {
                for (String module :
                        List.of("glfw", "opengl", "stb", "ktx", "zstd", "assimp", "nuklear", "shaderc", "spvc")) {
                    assertThat(names)
                            .anyMatch(name -> name.matches(platform + "/org/lwjgl/" + module + "/.*\\.(so|dll|dylib)"));
                }
            }
        }
    }

    @Test
    void aSceneOverItsLimitIsRefusedBeforeItIsRead() throws IOException {
        try (RandomAccessFile scene =
                new RandomAccessFile(folder.resolve("huge.toml").toFile(), "rw")) {
            scene.setLength(513L << 20);
        }
        assertThat(Packaged.run(folder, Map.of("JAVA_OPTS", "-Xmx64m"), "scroll", "huge.toml", "-o", "a.png")
                        .err())
                .contains("huge.toml is over the limit of 512 MB")
                .hasLineCount(1);
    }
}
