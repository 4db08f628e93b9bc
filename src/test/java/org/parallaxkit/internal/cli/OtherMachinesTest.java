package org.parallaxkit.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.parallaxkit.internal.export.target.ExportTarget;
import org.parallaxkit.internal.io.AtomicFile;
import org.parallaxkit.internal.io.Bundled;
import org.parallaxkit.internal.io.Digest;
import org.parallaxkit.internal.io.FileNames;
import org.parallaxkit.internal.io.TextFile;
import org.parallaxkit.internal.scroll.tiled.MapMaker;
import org.parallaxkit.testing.Maps;
import org.parallaxkit.testing.Run;
import org.parallaxkit.testing.UnderAll;

/** What is written must not depend on the language, the encoding or the line ends of the machine. */
@UnderAll
class OtherMachinesTest {
    @TempDir
    static Path folder;

    private static Map<String, String> expected;

    /** Runs every command that writes files, in the current folder. */
    public static void main(String[] args) {
        List<String> lines = new ArrayList<>(List.of(
                "bake ../TITLE_İ --variant edge -o baked",
                "render ../TITLE_İ --variant edge --size 32x32 --tiling 1.5 -o frame.png",
                "scroll --frames 2 -o forest.gif"));
        for (ExportTarget target : ExportTarget.values()) {
            lines.add("export ../TITLE_İ --variant edge --shadows soft --tiling 1.5 --target " + target + " -o "
                    + target);
        }
        lines.add("export --scroll -o scroll");
        Stream.of("godot", "three", "libgdx", "unity")
                .forEach(target ->
                        lines.add("export --scroll ../map/level.tmx --target " + target + " -o scene-" + target));
        lines.add("scroll ../map/level.tmx -o level.toml");
        AtomicFile.write(
                Path.of("parallax.bash"),
                Cli.run("completion").succeeded().out().replace("\r", ""));
        lines.forEach(line -> Cli.run((Object[]) line.split(" ", -1)).succeeded());
        AtomicFile.write(
                Path.of("inspect.json"),
                Cli.run("inspect", "../TITLE_İ", "--json").succeeded().out().strip());
        // Times differ from run to run, so these only have to be readable.
        Cli.run("tune", "../TITLE_İ", "--size", "32x24", "--max-wrong", "0.5%", "-o", "../tuned.toml", "--force")
                .succeeded();
        Cli.run("render", "--preset", "../tuned.toml", "--size", "8x8", "-o", "../tuned.png")
                .succeeded();
        Run measured = Cli.run(
                        "measure", "../TITLE_İ", "--size", "32x24", "--variant", "edge", "--report", "../report.html")
                .succeeded();
        assertThat(measured.out() + TextFile.read(Path.of("../report.html"), 9))
                .doesNotContainPattern("[\\u0660-\\u066C]|\\d,\\d+%");
    }

    @BeforeAll
    static void runInEnglish() throws IOException {
        Maps.save(folder.resolve("TITLE_İ/TITLE_HEIGHT.PNG"), Maps.hills(24, 16));
        Maps.save(folder.resolve("TITLE_İ/TITLE_DIFFUSE.PNG"), Maps.hills(24, 16));
        new MapMaker(folder.resolve("map"), 1, "zlib", false).write();
        expected = writtenUnder("english", "-Duser.language=en");
        assertThat(expected).hasSizeGreaterThan(80);
    }

    private static Map<String, String> writtenUnder(String name, String options) throws IOException {
        Path out = Files.createDirectories(folder.resolve(name));
        Object[] command = Run.java(OtherMachinesTest.class);
        // A folder of this name comes first on the class path.
        command[3] = folder.resolve(name + "-classes") + File.pathSeparator + command[3];
        Run.of(out, Map.of("JDK_JAVA_OPTIONS", "-XX:TieredStopAtLevel=1 " + options, "LC_ALL", "C.UTF-8"), command)
                .succeeded();
        Map<String, String> hashes = new TreeMap<>();
        try (Stream<Path> files = Files.walk(out)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                hashes.put(out.relativize(file).toString(), Digest.hexOf(Files.readAllBytes(file)));
            }
        }
        return hashes;
    }

    @ParameterizedTest
    @CsvSource({"ar, EG, windows-1256", "tr, TR, windows-1254"})
    void anotherLanguageWritesTheSameBytes(String language, String country, String encoding) throws IOException {
        assertThat(writtenUnder(
                        language,
                        "-Duser.language=" + language + " -Duser.country=" + country + " -Dfile.encoding=" + encoding))
                .containsExactlyEntriesOf(expected);
    }

    @Test
    void aGermanBuildFromACheckoutWithCrlfWritesTheSameBytes() throws IOException {
        Path bundled = Bundled.path("");
        try (Stream<Path> files = Files.walk(bundled)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path copy =
                        folder.resolve("crlf-classes/org/parallaxkit/bundled").resolve(bundled.relativize(file));
                boolean isBinary = file.toString().matches(".*\\.(png|jpg|ttf)");
                AtomicFile.write(
                        copy,
                        isBinary
                                ? Files.readAllBytes(file)
                                : Files.readString(file).replace("\n", "\r\n").getBytes(UTF_8));
            }
        }
        assertThat(writtenUnder("crlf", "-Duser.language=de -Duser.country=DE \"-Dline.separator=\r\n\""))
                .containsExactlyEntriesOf(expected);
    }

    @Test
    void aConsoleGetsItsOwnEncodingAndJsonStaysUtf8() {
        Maps.save(folder.resolve("names/Straße_height.png"), Maps.hills(8, 8));
        Function<String, String> printed = flags -> Run.of(
                        folder,
                        Map.of(
                                "JDK_JAVA_OPTIONS",
                                "-Dsun.stdout.encoding=IBM850 -Dstdout.encoding=IBM850",
                                "LC_ALL",
                                "C.UTF-8"),
                        Stream.concat(
                                        Stream.of("sh", "-c", "\"$@\" inspect names " + flags, "sh"),
                                        Arrays.stream(Run.java(Main.class)))
                                .toArray())
                .succeeded()
                .out();
        assertThat(printed.apply("| iconv -f IBM850 -t UTF-8")).contains("Straße_height.png");
        assertThat(printed.apply("--json")).contains("Straße_height.png");
    }

    @ParameterizedTest
    @EnumSource(ExportTarget.class)
    void theNamesThatAreWrittenSuitWindowsAndADiskThatIgnoresCase(ExportTarget target, @TempDir Path out)
            throws IOException {
        List<Path> sets = Stream.of("a/Rock", "b/rock", "AUX", "what? <it>: \"is\"*|.", "nul.old")
                .map(name -> Maps.save(folder.resolve("awkward/" + name + "/height.png"), Maps.hills(8, 8))
                        .getParent())
                .toList();
        Cli.run(Stream.concat(Stream.of("export", "--target", target, "--variant", "edge", "-o", out), sets.stream())
                        .toArray())
                .succeeded();
        try (Stream<Path> files = Files.walk(out)) {
            List<Path> written = files.skip(1).toList();
            assertThat(written.stream().filter(file -> file.endsWith(FileNames.MANIFEST)))
                    .hasSameSizeAs(sets);
            assertThat(written.stream().map(file -> file.toString().toLowerCase(Locale.ROOT)))
                    .doesNotHaveDuplicates();
            assertThat(written.stream().map(FileNames::of))
                    .noneMatch(name ->
                            name.matches("(?i).*[<>:\"|?*\\\\].*|.*[. ]|(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?"));
        }
    }
}
