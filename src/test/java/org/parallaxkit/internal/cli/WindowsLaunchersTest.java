package org.parallaxkit.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.parallaxkit.internal.io.AtomicFile;
import org.parallaxkit.testing.Run;
import org.parallaxkit.testing.UnderAll;
import org.parallaxkit.testing.Wine;

/** Both .cmd files under wine's cmd, from a folder with an awkward name, with a stand-in for java.exe. */
@UnderAll
class WindowsLaunchersTest {
    private static final String STAND_IN = """
            #include <stdio.h>
            #include <windows.h>
            int wmain(int count, wchar_t **arguments) {
                for (int i = 1; i < count; i++) {
                    char text[4000];
                    WideCharToMultiByte(CP_UTF8, 0, arguments[i], -1, text, sizeof text, NULL, NULL);
                    int isJar = !wcscmp(arguments[i - 1], L"-jar");
                    puts(!isJar ? text : GetFileAttributesW(arguments[i]) == INVALID_FILE_ATTRIBUTES ? "no jar" : "the jar");
                }
                return wcscmp(arguments[count - 1], L"fail") ? 0 : 2;
            }
            """;
    private static final String CHECKOUT = "parallax.cmd";
    private static final String UNPACKED = "dist\\bin\\parallax.cmd";

    @TempDir
    static Path folder;

    private static Path home;

    @BeforeAll
    static void layOut() throws IOException {
        home = folder.resolve("my tools (x86) & more!");
        AtomicFile.write(folder.resolve("java.c"), STAND_IN);
        Run.of(
                        folder,
                        "x86_64-w64-mingw32-gcc",
                        "-municode",
                        "-o",
                        Files.createDirectories(home.resolve("jdk/bin")).resolve("java.exe"),
                        "java.c")
                .succeeded();
        AtomicFile.write(home.resolve(CHECKOUT), Files.readAllBytes(Path.of(CHECKOUT)));
        AtomicFile.write(
                home.resolve("dist/bin/parallax.cmd"), Files.readAllBytes(Path.of("src/dist/bin/parallax.cmd")));
        AtomicFile.write(home.resolve("bare.cmd"), "@jdk\\bin\\java %*\r\n");
        AtomicFile.write(home.resolve("target/parallax.jar"), "");
        AtomicFile.write(home.resolve("dist/lib/parallax.jar"), "");
    }

    private static String windows(Path path) {
        return "Z:" + path.toString().replace('/', '\\');
    }

    /** The line goes through a variable, since wine would quote it again as an argument. */
    private static Run typed(String line, String... variables) {
        Map<String, String> environment = new HashMap<>(Wine.ENVIRONMENT);
        environment.put("LINE", line);
        return Run.of(
                home,
                environment,
                Stream.of(
                                Stream.of("env", "-u", "JAVA_HOME"),
                                Stream.of(variables),
                                Stream.of("wine", "cmd", "/c", "%LINE%"))
                        .flatMap(words -> words)
                        .toArray());
    }

    private static String javaHome() {
        return "JAVA_HOME=" + windows(home.resolve("jdk"));
    }

    @ParameterizedTest
    @ValueSource(strings = {CHECKOUT, UNPACKED})
    void argumentsArriveAsTheyWereTyped(String launcher) {
        String line =
                " tune \"my rocks (2K)\" -o \"wow! a & b ^ [1]!.toml\" --tiling 2,3 --variant occlusion:steps=32 \"Straße 岩\"";
        assertThat(typed(launcher + line, javaHome()).succeeded().out().lines().toList())
                .endsWith(
                        "-jar",
                        "the jar",
                        "tune",
                        "my rocks (2K)",
                        "-o",
                        "wow! a & b ^ [1]!.toml",
                        "--tiling",
                        "2,3",
                        "--variant",
                        "occlusion:steps=32",
                        "Straße 岩");
    }

    @ParameterizedTest
    @ValueSource(strings = {CHECKOUT, UNPACKED})
    void theStatusIsJavasAndJavaHomeMayBeQuoted(String launcher) {
        assertThat(typed(launcher + " fail", javaHome().replace("=", "=\"") + '"')
                        .status())
                .isEqualTo(2);
    }

    @Test
    void javaIsFoundOnThePathOrSaidToBeMissing() {
        assertThat(typed(UNPACKED + " list", "WINEPATH=" + windows(home.resolve("jdk/bin")), "JAVA_OPTS=-Xmx1g -ea")
                        .succeeded()
                        .out()
                        .lines()
                        .toList())
                .contains("-Xmx1g", "-ea", "list");
        Run missing = typed(UNPACKED + " list");
        assertThat(missing.status()).isEqualTo(1);
        assertThat(missing.err()).contains("Java was not found");
    }

    /** Unlike Windows, wine halves the percent signs at every %*. So each further expansion shows against a bare script. */
    @ParameterizedTest
    @ValueSource(strings = {CHECKOUT, UNPACKED})
    void percentSignsAreExpandedNoMoreOftenThanByABareScript(String launcher) {
        String line = " --max-wrong 0.5%%%%%%%%";
        List<String> bare = typed("bare.cmd" + line).succeeded().out().lines().toList();
        assertThat(bare.get(1)).startsWith("0.5%");
        assertThat(typed(launcher + line, javaHome()).succeeded().out().lines().toList())
                .endsWith(bare.get(0), bare.get(1));
    }
}
