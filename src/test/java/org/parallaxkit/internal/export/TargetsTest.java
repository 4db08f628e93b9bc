package org.parallaxkit.internal.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.InflaterInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.parallaxkit.heightfield.HeightField;
import org.parallaxkit.heightfield.Wrap;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;
import org.parallaxkit.internal.cli.Cli;
import org.parallaxkit.internal.config.Technique;
import org.parallaxkit.internal.export.scroll.SceneExport;
import org.parallaxkit.internal.export.target.ExportTarget;
import org.parallaxkit.internal.image.ImageDecoder;
import org.parallaxkit.internal.image.ImageEncoder;
import org.parallaxkit.internal.image.ImageFile;
import org.parallaxkit.internal.io.FileNames;
import org.parallaxkit.internal.io.TextFile;
import org.parallaxkit.testing.Maps;
import org.parallaxkit.testing.Run;
import org.parallaxkit.testing.UnderAll;

/** What holds for every target, and the targets that are compiled but have no host to run in. */
class TargetsTest {
    private static final String EVERY_FEATURE =
            "--shadows=soft --depth-offset --silhouette --supersample --detail-map=grid --ball=0,0,0,0.3";

    @TempDir
    Path folder;

    private Path heights(String name) {
        return Maps.save(folder.resolve(name), Maps.hills(24, 16));
    }

    private Run export(Object material, Object target, String out, String flags) {
        return Cli.run(Stream.concat(
                        Stream.of("export", material, "--target", target, "-o", folder.resolve(out)),
                        Stream.of(flags.split(" ", -1)))
                .toArray());
    }

    private JsonObject manifest(String out) {
        return JsonParser.parseString(TextFile.read(folder.resolve(out).resolve(FileNames.MANIFEST), 1))
                .getAsJsonObject();
    }

    @ParameterizedTest
    @EnumSource(ExportTarget.class)
    @UnderAll
    void outputIsDeterministicAndTheManifestListsAllOfIt(ExportTarget target) throws IOException {
        Path material = heights("a_height.png");
        for (String out : List.of("one", "two")) {
            export(material, target, out, "--all").succeeded();
        }
        assertThat(manifest("one")).isEqualTo(manifest("two"));
        try (Stream<Path> files = Files.walk(folder.resolve("one"))) {
            assertThat(files.filter(Files::isRegularFile)
                            .map(file -> folder.resolve("one").relativize(file).toString())
                            .filter(name -> !name.equals(FileNames.MANIFEST)))
                    .containsExactlyInAnyOrderElementsOf(
                            manifest("one").getAsJsonObject("files").keySet());
        }
        JsonObject shaders = manifest("one").getAsJsonObject("shaders");
        assertThat(shaders.size()).isGreaterThanOrEqualTo(Technique.values().length);
        assertThat(shaders.toString()).contains("Strength", "\"PARALLAX_FUNCTION\":\"parallaxExact\"");
    }

    @ParameterizedTest
    @EnumSource(ExportTarget.class)
    void aHostileNameStaysOutOfCodeAndFileNames(ExportTarget target) {
        export(heights("9 my \"q\" `${x}` <b>*;\n/height.png").getParent(), target, "out", "--variant=cone")
                .succeeded();
        Set<String> files = manifest("out").getAsJsonObject("files").keySet();
        assertThat(files)
                .allMatch(name -> name.matches("[\\w/.-]+"))
                .anyMatch(name -> name.contains("material_9_my_q_x_b"));
        files.stream()
                .filter(name -> !name.matches(".*\\.(png|dds|res|bin|pfm|spv)"))
                .forEach(name -> assertThat(folder.resolve("out").resolve(name))
                        .content()
                        .doesNotContain("<b>", "${x}", "{{"));
    }

    @ParameterizedTest
    @CsvSource({
        "godot, supersample silhouette depth-offset",
        "jme, supersample silhouette depth-offset",
        "three, supersample silhouette",
        "libgdx, silhouette",
        "hlsl, supersample silhouette detail"
    })
    void whatAnEngineCannotCarryIsNamed(String target, String features) {
        Run run = export(heights("a_height.png"), target, "out", EVERY_FEATURE).succeeded();
        long notices = run.err()
                .lines()
                .filter(line -> line.startsWith("parallax: " + target))
                .count();
        assertThat(notices).isEqualTo(features.split(" ", -1).length);
        assertThat(run.err()).contains(features.split(" ", -1));
        assertThat(folder.resolve("out/README.md")).content().contains(features.split(" ", -1));
        assertThat(export(
                                folder.resolve("a_height.png"),
                                target,
                                "plain",
                                "--shadows=hard --strength=0.1 --variant=edge")
                        .err())
                .isEmpty();
    }

    @Test
    void godotGetsTheUsersOwnJpegsWithSettingsThatTurnTheirGreen() throws IOException {
        Image hills = Maps.hills(256, 256);
        Image normals = new HeightField(hills, Wrap.REPEAT).normalMap(0.1);
        Maps.save(folder.resolve("set/a_height.png"), hills);
        Path own = folder.resolve("set/a_normal_dx.jpg");
        Files.write(
                own,
                ImageEncoder.jpeg(Image.of(
                        256,
                        256,
                        3,
                        SampleType.BYTE,
                        (x, y, c) -> c == 1 ? 1 - normals.get(x, y, c) : normals.get(x, y, c))));
        export(folder.resolve("set"), ExportTarget.GODOT, "out", "--steps=8").succeeded();
        assertThat(folder.resolve("out/set_normal.jpg")).hasSameBinaryContentAs(own);
        assertThat(folder.resolve("out/set_normal.jpg.import"))
                .content()
                .contains("normal_map_invert_y=true", "compress/mode=2", "mipmaps/generate=true");
    }

    @ParameterizedTest
    @CsvSource({"godot, a_normal.png.import", "unity, a_normal.png.meta"})
    void aSecondExportKeepsTheImportSettingsThatTheEditorRewrote(String target, String settings) throws IOException {
        export(heights("a_height.png"), target, "out", "--steps=8").succeeded();
        Files.writeString(folder.resolve("out").resolve(settings), "uid=7\n", StandardOpenOption.APPEND);
        export(folder.resolve("a_height.png"), target, "out", "--steps=9").succeeded();
        assertThat(folder.resolve("out").resolve(settings)).content().endsWith("uid=7\n");
    }

    @Test
    void aSecondExportTakesFilesWhoseLineEndsGitHasChangedForItsOwn() throws IOException {
        export(heights("a_height.png"), ExportTarget.GLSL, "out", "--steps=8").succeeded();
        Path shader = folder.resolve("out/occlusion.frag");
        Files.writeString(shader, Files.readString(shader).replace("\n", "\r\n"));
        export(folder.resolve("a_height.png"), ExportTarget.GLSL, "out", "--steps=9")
                .succeeded();
        assertThat(shader).content().contains("PARALLAX_RAYMARCHING_STEPS 9\n");
    }

    @Test
    void oneFailureAmongSeveralMaterialsDoesNotStopTheRest() {
        Run run = Cli.run(
                "export",
                heights("a/Rock/height.png").getParent(),
                folder.resolve("missing"),
                heights("b/rock/height.png").getParent(),
                "--target=godot",
                "-o",
                folder.resolve("out"));
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("missing: no such file", "exported 2 of 3");
        assertThat(folder.resolve("out/Rock/Rock_occlusion.tres")).exists();
        assertThat(folder.resolve("out/rock_2/rock_occlusion.tres")).exists();
    }

    @ParameterizedTest
    @ValueSource(strings = {"--pass=forward", EVERY_FEATURE, "--triplanar --pass=gbuffer", "--pass=depth --silhouette"})
    @UnderAll
    void vulkanPassesSpirvValAndEsPassesGlslang(String flags) {
        Path material = heights("a_height.png");
        export(material, ExportTarget.VULKAN, "vulkan", flags + " --all").succeeded();
        export(material, ExportTarget.GLSL_ES, "es", flags + " --all").succeeded();
        assertThat(manifest("vulkan").getAsJsonObject("shaders").keySet())
                .hasSize(Technique.values().length)
                .allSatisfy(name -> {
                    for (String stage : List.of(".vert.spv", ".frag.spv")) {
                        Run.of(folder.resolve("vulkan"), "spirv-val", "--target-env", "vulkan1.0", name + stage)
                                .succeeded();
                    }
                });
        manifest("es")
                .getAsJsonObject("shaders")
                .keySet()
                .forEach(name -> Run.of(folder.resolve("es"), "glslangValidator", "-l", name + ".vert", name + ".frag")
                        .succeeded());
    }

    @Test
    void metalHasBothEntryPointsAndTheUniformsInBufferZero() {
        export(heights("a_height.png"), ExportTarget.MSL, "out", EVERY_FEATURE + " --variant=exact")
                .succeeded();
        assertThat(folder.resolve("out/exact.vert.metal"))
                .content()
                .contains("vertex parallax_vert_out parallax_vert(", "[[buffer(0)]]", "// Bind:");
        assertThat(folder.resolve("out/exact.frag.metal"))
                .content()
                .contains("fragment parallax_frag_out parallax_frag(", "uBakedMap [[texture(1)]]", "[[depth(any)]]");
    }

    @ParameterizedTest
    @CsvSource({"glsl, --invert-height --height-channel=b", "vulkan, --invert-height"})
    void exportedHeightsKeepAllSixteenBitsInTheFormThatTheShaderReads(String target, String flags) {
        export(heights("a_height.png"), target, "out", flags).succeeded();
        Image exported = ImageDecoder.decode(folder.resolve("out/a_height.png"));
        String shader = TextFile.read(folder.resolve("out/occlusion.frag"), 1);
        int channel = shader.contains("PARALLAX_HEIGHT_CHANNEL b") ? 2 : 0;
        Image hills = Maps.hills(24, 16);
        for (int x = 0; x < hills.width(); x++) {
            float stored = exported.get(x, 3, channel);
            assertThat(shader.contains("#define PARALLAX_INVERT_HEIGHT") ? 1 - stored : stored)
                    .isCloseTo(1 - hills.get(x, 3, 0), within(1e-6f));
        }
    }

    /** Each height is read back from the file's two half floats by the definition of that format. */
    @Test
    void splitHeightsAreExact() throws IOException {
        Image ramp = Image.of(256, 256, 1, SampleType.SHORT, (x, y, c) -> (x + 256 * y) / 65535f);
        export(Maps.save(folder.resolve("ramp_height.png"), ramp), ExportTarget.GLSL_ES, "out", "--steps=8")
                .succeeded();
        try (InputStream in = new InflaterInputStream(Files.newInputStream(folder.resolve("out/ramp_height.bin")))) {
            ByteBuffer file = ByteBuffer.wrap(in.readAllBytes()).order(ByteOrder.LITTLE_ENDIAN);
            assertThat(List.of(file.getInt(4), file.getInt(8), file.getInt(12), file.getInt(16)))
                    .containsExactly(1, 256, 256, 9);
            IntToDoubleFunction half = at -> file.getShort(at) == 0
                    ? 0
                    : Math.scalb(1 + (file.getShort(at) & 1023) / 1024.0, (file.getShort(at) >> 10) - 15);
            assertThat(IntStream.range(0, 65536)
                            .filter(i ->
                                    65536 * half.applyAsDouble(20 + 4 * i) + 256 * half.applyAsDouble(22 + 4 * i) != i))
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @EnumSource(ExportTarget.class)
    void theReadmeIsANumberedListThatCoversEveryFile(ExportTarget target) throws IOException {
        List<List<String>> kinds =
                new ArrayList<>(List.of(List.of("src/test/resources/cases/clean", "--variant=envelope")));
        if (SceneExport.targets().contains(target)) {
            kinds.add(List.of("--scroll"));
        }
        if (Set.of(ExportTarget.GODOT, ExportTarget.THREE, ExportTarget.UNITY, ExportTarget.UNREAL)
                .contains(target)) {
            kinds.add(List.of("--plugin"));
        }
        for (List<String> kind : kinds) {
            Path out = folder.resolve("out" + kinds.indexOf(kind));
            Cli.run(Stream.concat(Stream.of("export", "--target", target, "-o", out), kind.stream())
                            .toArray())
                    .succeeded();
            try (Stream<Path> walk = Files.walk(out)) {
                Map<Boolean, List<Path>> files = walk.filter(Files::isRegularFile)
                        .collect(Collectors.partitioningBy(file -> file.endsWith("README.md")));
                String readme = Files.readString(files.get(true).get(0));
                List<String> names =
                        files.get(false).stream().map(FileNames::of).toList();
                assertThat(readme)
                        .as("%s", kind)
                        .contains("\n1. ", "\n2. ", "\n3. ")
                        .doesNotContain("other variants")
                        .contains(names.stream()
                                .map(name -> name.replaceFirst(".*(\\.meta|\\.import)$", "$1") + "`")
                                .toList());
                assertThat(Pattern.compile("`([\\w/-]+\\.(?:js|glsl|hlsl|vert|frag|json|gd|png))`")
                                .matcher(readme)
                                .results()
                                .map(found -> ImageFile.shortNameOf(found.group(1))))
                        .as("the files that it names")
                        .isSubsetOf(names);
            }
        }
    }
}
