package org.parallaxkit.internal.export;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.parallaxkit.heightfield.BakeKind;
import org.parallaxkit.heightfield.BakedMap;
import org.parallaxkit.heightfield.HeightField;
import org.parallaxkit.heightfield.Wrap;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;
import org.parallaxkit.internal.cli.Cli;
import org.parallaxkit.internal.export.plugin.Plugin;
import org.parallaxkit.internal.image.ImageDecoder;
import org.parallaxkit.internal.io.AtomicFile;
import org.parallaxkit.internal.io.TextFile;
import org.parallaxkit.testing.Maps;
import org.parallaxkit.testing.Run;
import org.parallaxkit.testing.UnderAll;

/** The files of plugins, and the flags that came with them. */
class PluginTest {
    @TempDir
    Path folder;

    private static long bytesIn(Path path) throws IOException {
        try (Stream<Path> files = Files.walk(path)) {
            return files.filter(Files::isRegularFile)
                    .mapToLong(file -> file.toFile().length())
                    .sum();
        }
    }

    private String text(String file) {
        return TextFile.read(folder.resolve(file), 4);
    }

    @Test
    void aWebExportIsHardlyLargerThanItsSourceAndMaxSizeShrinksIt() throws IOException {
        Path source = Path.of("textures/materials/bricks");
        Cli.run("export", source, "--plugin", "--target=three", "-o", folder.resolve("whole"))
                .succeeded();
        assertThat(bytesIn(folder.resolve("whole"))).isLessThan((long) (1.1 * bytesIn(source)));
        assertThat(Cli.run("export", source, "--max-size=16", "--name=My wall", "-o", folder.resolve("small"))
                        .succeeded()
                        .err())
                .contains("--max-size's limit of 16")
                .doesNotContain("pixel art");
        assertThat(ImageDecoder.decode(folder.resolve("small/My_wall_albedo.png"))
                        .width())
                .isEqualTo(16);
    }

    @Test
    void aMaterialReadsPackedAndInvertedFilesWhereTheyLieInTheProject() {
        Image hills = Maps.hills(64, 64);
        AtomicFile.write(folder.resolve("project.godot"), "");
        Maps.save(folder.resolve("art/a_height.png"), hills);
        Maps.save(
                folder.resolve("art/a_maskmap.png"),
                Image.of(64, 64, 4, SampleType.BYTE, (x, y, channel) -> hills.get((x + 9 * channel) % 64, y, 0)));
        assertThat(Cli.run(
                                "export",
                                folder.resolve("art"),
                                "--plugin",
                                "--target=godot",
                                "--invert-height",
                                "--steps=9",
                                "-o",
                                folder)
                        .succeeded()
                        .err())
                .contains("steps");
        assertThat(text("materials/art/art.tres"))
                .contains(
                        "res://art/a_maskmap.png",
                        "height_texture_range = Vector2(1.0, 0.0)",
                        "roughness_texture_channel = 3",
                        "roughness_texture_range = Vector2(1.0, 0.0)",
                        "ao_texture_channel = 1");
    }

    @Test
    void unityExportsWithOtherFeaturesShareNothingAndAFolderKeepsItsGuids() {
        BiFunction<String, String, List<String>> export = (out, flag) -> {
            Cli.run("export", "bricks", "--target=unity", "--max-size=8", flag, "-o", folder.resolve(out))
                    .succeeded();
            return Stream.of("bricks_occlusion.shader", "bricks_occlusion.mat", "bricks_albedo.png")
                    .map(file ->
                            UnityMeta.guidIn(text(out + "/" + file + ".meta")).orElseThrow())
                    .toList();
        };
        List<String> first = export.apply("a", "--shadows=hard");
        assertThat(export.apply("b", "--silhouette")).doesNotContainAnyElementsOf(first);
        assertThat(text("a/bricks_occlusion.shader").lines().skip(1).findFirst())
                .isNotEqualTo(text("b/bricks_occlusion.shader").lines().skip(1).findFirst());
        assertThat(export.apply("a", "--triplanar")).isEqualTo(first);
        assertThat(text("a/bricks_occlusion.mat")).contains(first.get(0), first.get(2));
    }

    @Test
    void everyInstanceInUnrealSetsAllOfTheMastersParameters() {
        Cli.run(
                        "export",
                        "bricks",
                        Maps.save(folder.resolve("lone_height.png"), Maps.hills(8, 8)),
                        "--plugin",
                        "--target=unreal",
                        "--max-size=16",
                        "-o",
                        folder.resolve("out"))
                .succeeded();
        JsonObject master = JsonParser.parseString(text("out/Parallax.py").split("\"\"\"", -1)[1])
                .getAsJsonObject();
        assertThat(master.getAsJsonObject("instances").keySet()).containsExactly("bricks", "lone");
        master.getAsJsonObject("instances")
                .asMap()
                .values()
                .forEach(instance -> Stream.of("textures", "values")
                        .forEach(key -> assertThat(instance.getAsJsonObject()
                                        .getAsJsonObject(key)
                                        .keySet())
                                .isEqualTo(master.getAsJsonObject(key).keySet())));
    }

    @Test
    void aPluginHasTheVersionOfTheProgram() {
        assertThat(TextFile.read(Path.of("pom.xml"), 1)).contains("\n  <version>" + Plugin.VERSION + "</version>");
    }

    @Test
    void aTargetWithoutAPluginSaysWhichHaveOne() {
        assertThat(Cli.run("export", "--plugin", "--target=jme", "-o", folder).err())
                .contains("godot, three, unity or unreal");
    }

    @ParameterizedTest
    @EnumSource(Wrap.class)
    @UnderAll
    void unitysBakeIsWithinOneGreyLevelOfOursUnderMono(Wrap wrap) throws IOException {
        Cli.run("export", "--plugin", "--target=unity", "-o", folder).succeeded();
        Random random = new Random(2);
        Image heights = new Image(301, 77, 1, SampleType.BYTE);
        random.ints(12, 0, 301 * 77).forEach(texel -> heights.bytes()[texel] = (byte) random.nextInt(256));
        Files.write(folder.resolve("heights"), heights.bytes());
        AtomicFile.write(
                folder.resolve("Main.cs"),
                "using System.IO; class Program { static void Main() { File.WriteAllBytes(\"map\", ParallaxKit.EnvelopeBaker.Bake(File.ReadAllBytes(\"heights\"), 301, 77, "
                        + (wrap == Wrap.REPEAT) + ")); } }");
        Run.of(folder, "mcs", "-out:bake.exe", "Main.cs", "Editor/EnvelopeBaker.cs")
                .succeeded();
        Run.of(folder, "mono", "bake.exe").succeeded();
        byte[] theirs = Files.readAllBytes(folder.resolve("map"));
        byte[] ours = BakedMap.bake(new HeightField(heights, wrap), BakeKind.ENVELOPE)
                .image()
                .bytes();
        assertThat(IntStream.range(0, ours.length)
                        .map(i -> Math.abs((ours[i] & 0xFF) - (theirs[i] & 0xFF)))
                        .max()
                        .orElseThrow())
                .isLessThanOrEqualTo(1);
    }

    @ParameterizedTest
    @EnumSource(Wrap.class)
    @UnderAll
    void unitysHorizonMapIsOursUnderMono(Wrap wrap) throws IOException {
        Cli.run("export", "--plugin", "--target=unity", "-o", folder).succeeded();
        Image heights = Image.of(301, 77, 1, SampleType.BYTE, Maps.hills(301, 77)::get);
        Files.write(folder.resolve("heights"), heights.bytes());
        AtomicFile.write(folder.resolve("Main.cs"), """
                using System.IO;
                class Program {
                    static void Main() {
                        var baker = new ParallaxKit.HorizonBaker(File.ReadAllBytes("heights"), 301, 77, %1$s, %1$s, 1 / 255f);
                        File.WriteAllBytes("map0", baker.Bake(false));
                        File.WriteAllBytes("map1", baker.Bake(true));
                    }
                }
                """.formatted(wrap == Wrap.REPEAT));
        Run.of(folder, "mcs", "-out:bake.exe", "Main.cs", "Editor/HorizonBaker.cs")
                .succeeded();
        Run.of(folder, "mono", "bake.exe").succeeded();
        List<Image> maps =
                BakedMap.bake(new HeightField(heights, wrap), BakeKind.HORIZON).images();
        for (int index = 0; index < 2; index++) {
            byte[] theirs = Files.readAllBytes(folder.resolve("map" + index));
            byte[] ours = maps.get(index).bytes();
            assertThat(theirs).hasSameSizeAs(ours);
            assertThat(IntStream.range(0, ours.length)
                            .map(i -> Math.abs((ours[i] & 0xFF) - (theirs[i] & 0xFF)))
                            .max()
                            .orElseThrow())
                    .isLessThanOrEqualTo(1);
        }
    }
}
