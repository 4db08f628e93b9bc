package org.parallaxkit.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.parallaxkit.internal.export.target.ExportTarget;
import org.parallaxkit.internal.io.AtomicFile;
import org.parallaxkit.internal.io.Digest;
import org.parallaxkit.internal.io.FileNames;
import org.parallaxkit.testing.Run;

/** No command replaces a file that it has read, or takes one for its own, and an interrupted export can run again. */
class InputSafetyTest {
    @TempDir
    Path folder;

    private Path slab;
    private Map<Path, String> sources;

    @BeforeEach
    void copyASet() throws IOException {
        slab = Files.createDirectory(folder.resolve("slab"));
        for (String role : List.of("albedo", "height", "normal")) {
            Files.copy(
                    Path.of("src/test/resources/cases/clean/slab_" + role + ".png"),
                    slab.resolve("slab_" + role + ".png"));
        }
        sources = hashesIn(slab);
    }

    private static Map<Path, String> hashesIn(Path folder) throws IOException {
        Map<Path, String> hashes = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                hashes.put(file, Digest.hexOf(Files.readAllBytes(file)));
            }
        }
        return hashes;
    }

    private static JsonObject manifestIn(Path folder) throws IOException {
        return JsonParser.parseString(Files.readString(folder.resolve(FileNames.MANIFEST)))
                .getAsJsonObject();
    }

    @Test
    void anExportBesideItsSourcesUsesThemAndLeavesThemTheUsers() throws IOException {
        Cli.run("export", slab, "--target=godot", "-o", slab).succeeded();
        assertThat(manifestIn(slab).getAsJsonObject("files").keySet())
                .contains("slab_occlusion.tres")
                .doesNotContain("slab_normal.png", "slab_albedo.png");
        Cli.run("export", slab, "--target=godot", "--strength=0.02", "-o", slab).succeeded();

        Run again = Cli.run("export", slab, "--target=godot", "--derive-normals", "-o", slab);
        assertThat(again.status()).isEqualTo(1);
        assertThat(again.err()).contains("slab_normal.png", "another folder").doesNotContain("--force");
        assertThat(hashesIn(slab)).containsAllEntriesOf(sources);
    }

    @ParameterizedTest
    @EnumSource(ExportTarget.class)
    void forceReplacesNoSourceEvenThroughALink(ExportTarget target) throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("link"), slab);
        Run run = Cli.run("export", slab, "--target", target, "--derive-normals", "--force", "-o", link);
        assertThat(hashesIn(slab)).containsAllEntriesOf(sources);
        // jMonkeyEngine's textures go into a subfolder, and Unreal's normal map has another name.
        assertThat(run.status() == 0 || run.err().contains("what it was made from"))
                .as(run.err())
                .isTrue();
    }

    @Test
    void aManifestThatListsASourceIsMended() throws IOException {
        Cli.run("export", slab, "--target=godot", "-o", slab).succeeded();
        JsonObject manifest = manifestIn(slab);
        manifest.getAsJsonObject("files").addProperty("slab_normal.png", sources.get(slab.resolve("slab_normal.png")));
        Files.writeString(slab.resolve(FileNames.MANIFEST), manifest.toString());

        assertThat(Cli.run("export", slab, "--target=godot", "--normal-map=none", "-o", slab)
                        .status())
                .isEqualTo(1);
        assertThat(hashesIn(slab)).containsAllEntriesOf(sources);
        assertThat(manifestIn(slab).getAsJsonObject("files").keySet())
                .contains("slab_occlusion.tres")
                .doesNotContain("slab_normal.png");
    }

    @Test
    void oneMaterialsExportLeavesTheSourcesOfAnother() throws IOException {
        Path other = Files.createDirectories(folder.resolve("other/slab"));
        Files.copy(Path.of("src/test/resources/format-1/heights.png"), other.resolve("a_height.png"));
        assertThat(Cli.run("export", other, slab, "--force", "-o", folder).err())
                .contains("what it was made from");
        assertThat(hashesIn(slab)).containsAllEntriesOf(sources);
    }

    @Test
    void theOtherCommandsLeaveTheirInputsToo() throws IOException {
        Path preset = Files.writeString(folder.resolve("mine.toml"), "format = 2\nmaterial = 'slab'\n");
        Path template = folder.resolve("template");
        for (Path file : hashesIn(Path.of("shaders/parallax")).keySet()) {
            AtomicFile.write(template.resolve(Path.of("shaders/parallax").relativize(file)), Files.readAllBytes(file));
        }
        Map<Path, String> before = hashesIn(folder);
        for (Run run : List.of(
                Cli.run("bake", slab, "--derive-height", "--force", "-o", slab),
                Cli.run("render", slab, "--derive-normals", "-o", slab.resolve("slab_normal.png")),
                Cli.run("tune", "--preset", preset, "--force", "-o", preset),
                Cli.run(
                        "export",
                        slab,
                        "--variant=cone",
                        "--shader-dir",
                        template,
                        "--force",
                        "-o",
                        template.resolve("techniques")))) {
            assertThat(run.err()).containsPattern("one of the inputs|what it was made from");
        }
        assertThat(hashesIn(folder)).isEqualTo(before);
    }

    @Test
    void anExportThatStoppedHalfWayRunsAgainWithOtherSettings() throws IOException {
        Path out = folder.resolve("out");
        Cli.run("export", slab, "--target=jme", "-o", out).succeeded();
        // A file in the place of the last folder stops the export after it has replaced the shader.
        Files.move(out.resolve("Textures"), folder.resolve("aside"));
        Files.writeString(out.resolve("Textures"), "");
        assertThat(Cli.run("export", slab, "--target=jme", "--steps=11", "-o", out)
                        .status())
                .isEqualTo(1);
        assertThat(out.resolve("Shaders/slab_occlusion.frag")).content().contains("STEPS 11");
        Files.delete(out.resolve("Textures"));
        Path leftOver =
                Files.writeString(out.resolve("Shaders/.parallax-p999999999-" + UUID.randomUUID() + ".tmp"), "half");

        Cli.run("export", slab, "--target=jme", "--steps=12", "-o", out).succeeded();
        assertThat(out.resolve("Shaders/slab_occlusion.frag")).content().contains("STEPS 12");
        assertThat(manifestIn(out).keySet()).containsExactly("format", "files", "shaders", "materials");
        assertThat(leftOver).doesNotExist();
    }

    @Test
    void anInterruptedCommandLeavesNoTemporaryFile() throws IOException, InterruptedException {
        Path out = Files.createDirectory(folder.resolve("out"));
        Process render = new ProcessBuilder(Stream.concat(
                                Stream.of(Run.java(Main.class)),
                                Stream.of("render", slab, "--frames=2000", "-o", out.resolve("turn.gif")))
                        .map(Object::toString)
                        .toList())
                .start();
        while (out.toFile().list().length == 0 && render.isAlive()) {
            Thread.sleep(20);
        }
        assertThat(out).isNotEmptyDirectory();
        render.destroy();
        render.waitFor();
        assertThat(out).isEmptyDirectory();
    }
}
