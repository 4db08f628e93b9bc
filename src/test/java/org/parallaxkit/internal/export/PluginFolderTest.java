package org.parallaxkit.internal.export;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;
import org.parallaxkit.internal.cli.Cli;
import org.parallaxkit.internal.cli.Main;
import org.parallaxkit.internal.image.ImageDecoder;
import org.parallaxkit.internal.io.AtomicFile;
import org.parallaxkit.internal.io.FileNames;
import org.parallaxkit.internal.io.TextFile;
import org.parallaxkit.internal.material.load.MaterialLoader;
import org.parallaxkit.testing.Given;
import org.parallaxkit.testing.Maps;
import org.parallaxkit.testing.Run;

/** No export into a plugin's folder loses or hides a material. */
class PluginFolderTest {
    private static final List<String> TARGETS = List.of("godot", "three", "unity", "unreal");

    @TempDir
    Path folder;

    static List<String> targets() {
        return TARGETS;
    }

    /** Saves a set whose heights start with a level that tells it from all others. */
    private Path save(String set, int level) {
        return Maps.save(
                        folder.resolve(set + "/height.png"),
                        Image.of(8, 8, 1, SampleType.BYTE, (x, y, c) -> x + y == 0 ? level / 255f : (x + y) / 14f))
                .getParent();
    }

    private Run export(String target, Path out, Object... more) {
        return Cli.run(Stream.concat(
                        Stream.of("export", "--plugin", "--strength=0.05", "--target", target, "-o", out),
                        Stream.of(more))
                .toArray());
    }

    /** Finds each material as its engine would, and gives the level in the heights that it reads. */
    private static Map<String, Integer> materialsIn(Path out, String target) throws IOException {
        Map<String, Path> heights = new TreeMap<>();
        if (target.equals("unreal")) {
            instancesIn(out)
                    .asMap()
                    .forEach((name, instance) -> heights.put(
                            name,
                            out.resolve(instance.getAsJsonObject()
                                    .getAsJsonObject("textures")
                                    .getAsJsonObject("EnvelopeMap")
                                    .get("file")
                                    .getAsString())));
        } else {
            try (Stream<Path> files = Files.walk(out)) {
                for (Path file : files.filter(
                                each -> each.toString().matches("(?i).*/materials/.*(\\.tres|\\.mat|index\\.js)"))
                        .toList()) {
                    heights.put(FileNames.of(file.getParent()), heightsOf(file));
                }
            }
        }
        return heights.entrySet().stream()
                .collect(toMap(
                        Map.Entry::getKey,
                        map -> Math.round(
                                255 * ImageDecoder.decode(map.getValue()).get(0, 0, 0))));
    }

    private static JsonObject instancesIn(Path out) {
        return JsonParser.parseString(
                        TextFile.read(out.resolve("Parallax.py"), 4).split("\"\"\"", -1)[1])
                .getAsJsonObject()
                .getAsJsonObject("instances");
    }

    private static Path heightsOf(Path material) {
        Matcher found = Pattern.compile(
                        "path=\"([^\"]+)\" id=\"height\"|heightMap: new URL\\('([^']+)'|_HeightMap:\\n.*guid: (\\w+)")
                .matcher(TextFile.read(material, 1));
        assertThat(found.find()).isTrue();
        return found.group(3) == null
                ? material.resolveSibling(Objects.requireNonNullElse(found.group(1), found.group(2)))
                : EngineShader.fileOf(material.getParent(), found.group(3));
    }

    @ParameterizedTest
    @MethodSource("targets")
    void afterAnySequenceOfExportsEachMaterialIsThereAndCurrentOrWasRefused(String target) throws IOException {
        List<String> sets = List.of(
                "dungeon/wall",
                "castle/wall",
                "castle_wall",
                "slab",
                "Slab",
                "a/Default",
                "b/default",
                "my floor",
                "my-floor");
        Random random = new Random(TARGETS.indexOf(target));
        Path out = folder.resolve("out");
        Map<String, Integer> levels = new HashMap<>();
        Map<String, Integer> expected = new HashMap<>();
        Set<String> names = Set.of();
        int refusals = 0;
        for (int step = 1; step <= 24; step++) {
            List<String> chosen = random.ints(1 + random.nextInt(2), 0, sets.size())
                    .distinct()
                    .mapToObj(sets::get)
                    .toList();
            List<Object> arguments = new ArrayList<>();
            for (String set : chosen) {
                levels.put(set, 10 * step + arguments.size());
                arguments.add(save(set, levels.get(set)));
            }
            // A name of the user's own is one that is taken, by this material or by another.
            String name = chosen.size() == 1 && !names.isEmpty() && random.nextBoolean()
                    ? List.copyOf(names).get(random.nextInt(names.size()))
                    : "";
            if (!name.isEmpty()) {
                arguments.add("--name=" + name);
            }
            Run run = export(target, out, arguments.toArray());
            if (run.status() == 0) {
                chosen.forEach(set -> expected.put(set, levels.get(set)));
            } else {
                refusals++;
                assertThat(name).as(run.err()).isNotEmpty();
                assertThat(run.err()).contains("wrote nothing", name, "--name");
            }
            Map<String, Integer> found = materialsIn(out, target);
            assertThat(found.values()).as("after step %d", step).containsExactlyInAnyOrderElementsOf(expected.values());
            assertThat(found.keySet())
                    .containsAll(names)
                    .map(each -> each.toLowerCase(Locale.ROOT))
                    .doesNotHaveDuplicates();
            names = new TreeSet<>(found.keySet());
        }
        assertThat(refusals).isBetween(1, 12);
    }

    @Test
    void namesDoNotDependOnTheOrderOfTheMaterials() throws IOException {
        Path dungeon = save("dungeon/wall", 1);
        Path castle = save("castle/wall", 2);
        assertThat(export("three", folder.resolve("a"), dungeon, castle)
                        .succeeded()
                        .err())
                .contains("is called castle_wall");
        export("three", folder.resolve("b"), castle, dungeon).succeeded();
        assertThat(materialsIn(folder.resolve("a"), "three"))
                .isEqualTo(Map.of("dungeon_wall", 1, "castle_wall", 2))
                .isEqualTo(materialsIn(folder.resolve("b"), "three"));
    }

    @Test
    void namesThatLoseTheirLettersStayApart() throws IOException {
        Path out = folder.resolve("out");
        for (String name : List.of("Стена 1", "Пол 1")) {
            // The name comes from a file's text, because the tests may run where file names are ASCII.
            String file = "m" + name.length();
            save("scripts/" + file, name.length());
            AtomicFile.write(
                    folder.resolve("scripts/" + file + ".mtr"),
                    "\"" + name + "\" {\n bumpmap heightmap(" + file + "/height.png, 4)\n}\n");
            export("godot", out, folder.resolve("scripts/" + file + ".mtr")).succeeded();
        }
        assertThat(materialsIn(out, "godot"))
                .containsEntry("material_1", 7)
                .containsValue(5)
                .hasSize(2);
    }

    @Test
    void aMaterialThatHasMovedKeepsItsNameUnlessItsPicturesDiffer() throws IOException {
        Path out = folder.resolve("out");
        export("unity", out, save("old/wall", 1)).succeeded();
        Files.move(folder.resolve("old"), folder.resolve("new"));
        export("unity", out, folder.resolve("new/wall")).succeeded();
        assertThat(materialsIn(out, "unity")).isEqualTo(Map.of("wall", 1));
        Files.move(folder.resolve("new"), folder.resolve("newer"));
        assertThat(export("unity", out, save("other/wall", 2)).err()).contains("wrote nothing", "new/wall", "--force");
        export("unity", out, folder.resolve("other/wall"), "--force").succeeded();
        assertThat(materialsIn(out, "unity")).isEqualTo(Map.of("wall", 2));
    }

    @ParameterizedTest
    @MethodSource("targets")
    void theFolderOfAnEarlierReleaseKeepsItsMaterial(String target) throws IOException {
        Path out = folder.resolve("out");
        Run.of(Path.of("."), "unzip", "-q", "src/test/resources/format-3/plugin-" + target + ".zip", "-d", out)
                .succeeded();
        Map<String, Integer> before = materialsIn(out, target);
        for (String name : List.of("stones", "Stones")) {
            assertThat(export(target, out, save(name, 1)).err()).contains("wrote nothing", "--name");
        }
        export(target, out, save("wall", 2)).succeeded();
        assertThat(materialsIn(out, target))
                .containsAllEntriesOf(before)
                .containsEntry("wall", 2)
                .hasSize(2);
    }

    @Test
    void eachInstanceInUnrealKeepsItsOwnSwitches() throws IOException {
        Path out = folder.resolve("out");
        Run.of(Path.of("."), "unzip", "-q", "src/test/resources/format-3/plugin-unreal.zip", "-d", out)
                .succeeded();
        export("unreal", out, save("a", 1), "--triplanar").succeeded();
        Map<String, String> switches = instancesIn(out).asMap().entrySet().stream()
                .collect(toMap(
                        Map.Entry::getKey,
                        instance -> instance.getValue()
                                .getAsJsonObject()
                                .getAsJsonObject("state")
                                .get("switches")
                                .toString()));
        assertThat(switches)
                .isEqualTo(Map.of(
                        "stones", "[\"PARALLAX_SHADOWS\",\"PARALLAX_SILHOUETTE\"]", "a", "[\"PARALLAX_TRIPLANAR\"]"));
        Files.delete(out.resolve("Parallax.py"));
        export("unreal", out, save("b", 2)).succeeded();
        assertThat(materialsIn(out, "unreal")).containsAllEntriesOf(Map.of("a", 1, "b", 2));
    }

    @Test
    void aPictureThatAMaterialNoLongerUsesIsRemoved() {
        Path out = folder.resolve("out");
        Path set = save("wall", 1);
        Maps.save(set.resolve("roughness.png"), Maps.flat(0.5f));
        export("three", out, set).succeeded();
        assertThat(out.resolve("materials/wall")).isDirectoryContaining("glob:**roughness.png");
        export("three", out, set, "--roughness-map=none").succeeded();
        assertThat(out.resolve("materials/wall")).isDirectoryNotContaining("glob:**roughness.png");
    }

    @ParameterizedTest
    @CsvSource({
        "unity, --plugin, ''",
        "godot, --plugin, ''",
        "three, --plugin, web",
        "unreal, --plugin, ''",
        "jme, --wrap=repeat, ''",
        "godot, --wrap=repeat, out"
    })
    void anExportIntoAMaterialsOwnFolderIsNotReadBack(String target, String flag, String subfolder) {
        Path set = save("slab", 1);
        Object[] export = {"export", set, flag, "--target", target, "-o", set.resolve(subfolder)};
        Cli.run(export).succeeded();
        save("slab", 200);
        assertThat(MaterialLoader.load(Given.settings("material=" + set))
                        .heights()
                        .texel(0, 0))
                .isCloseTo(200 / 255f, within(1e-3f));
        Cli.run(export).succeeded();
    }

    @Test
    void inAGodotProjectTheAddonGoesToTheRootAndOurMaterialIsNoSource() throws IOException {
        Path game = folder.resolve("game");
        Run.of(Path.of("."), "cp", "-r", "src/test/resources/cases/projects/godot", game)
                .succeeded();
        assertThat(export("godot", game.resolve("levels/one"), game, "--set=slab")
                        .succeeded()
                        .err())
                .contains("the plugin itself went into " + game);
        assertThat(game.resolve("levels/one/materials/slab/slab.tres"))
                .content()
                .contains("res://addons/parallax_kit/parallax_material.gd", "res://art/untitled2.png");
        assertThat(game.resolve("addons/parallax_kit/parallax_material.gd")).exists();
        assertThat(game.resolve("levels/one/addons")).doesNotExist();
        for (int time = 0; time < 2; time++) {
            export("godot", game, game, "--set=slab").succeeded();
        }
    }

    @Test
    void theDemoIsNotWrittenIntoAProject() {
        Path out = folder.resolve("out");
        Path set = save("wall", 1);
        assertThat(export("three", out, set, "--demo").err()).contains("--demo goes with --target godot --plugin");
        export("godot", out, set, "--demo").succeeded();
        assertThat(out.resolve(".gitattributes")).content().contains("/addons !export-ignore");
        assertThat(export("godot", out, set, "--demo", "--force").err()).contains("is one already");
        export("godot", out, save("floor", 2)).succeeded();
        assertThat(out.resolve("project.godot")).exists();
    }

    @Test
    void aSecondPluginIsRefused() {
        Path out = folder.resolve("out");
        export("three", out).succeeded();
        assertThat(export("unity", out, "--force").err()).contains("holds the plugin for three");
        assertThat(out.resolve("package.json")).content().contains("parallax-kit-three");
    }

    @Test
    void aPlainExportDoesNotReplaceAnotherMaterialOfTheSameName() {
        Path out = folder.resolve("out");
        Cli.run("export", save("dungeon/wall", 1), "--target=godot", "-o", out).succeeded();
        assertThat(Cli.run("export", save("castle/wall", 2), "--target=godot", "-o", out)
                        .err())
                .contains("wrote nothing", "dungeon/wall", "--name");
        Cli.run("export", save("floor", 3), "-o", out).succeeded();
        assertThat(Cli.run("export", save("roof", 4), "-o", out).succeeded().err())
                .contains("occlusion.json now describes roof in place of floor");
    }

    @Test
    void exportsInSeveralProcessesAtOnceAllArrive() throws IOException {
        Path out = folder.resolve("out");
        List<Path> sets = IntStream.range(1, 4)
                .mapToObj(level -> save("m" + level, level))
                .toList();
        List<CompletableFuture<Run>> runs = sets.stream()
                .map(set -> CompletableFuture.supplyAsync(
                        () -> Run.of(
                                folder,
                                Stream.concat(
                                                Stream.of(Run.java(Main.class)),
                                                Stream.of(
                                                        "export",
                                                        set,
                                                        "--plugin",
                                                        "--target=unreal",
                                                        "--strength=0.05",
                                                        "-o",
                                                        out))
                                        .toArray()),
                        task -> new Thread(task).start()))
                .toList();
        runs.forEach(run -> run.join().succeeded());
        assertThat(materialsIn(out, "unreal")).isEqualTo(Map.of("m1", 1, "m2", 2, "m3", 3));
        assertThat(out.resolve(".parallax-lock")).doesNotExist();
        sets.forEach(set -> export("unreal", out, set, "--tiling=2").succeeded());
    }
}
