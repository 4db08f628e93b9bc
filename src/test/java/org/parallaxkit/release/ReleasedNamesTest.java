package org.parallaxkit.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.parallaxkit.export.Target;
import org.parallaxkit.internal.cli.Cli;
import org.parallaxkit.testing.UnderAll;

/** The names that users' programs and scripts refer to. More may come, and none may go. */
class ReleasedNamesTest {
    private static final Pattern FUNCTION = Pattern.compile("(?m)^\\w+ [pP]arallax\\w*\\([^)]*\\)");
    /** The files whose functions a user's own shader can call. */
    private static final Pattern INCLUDE =
            Pattern.compile(".*\\.(glsl|gdshaderinc)|heights_(cone|edge|envelope)\\.hlsl|(edge|envelope)\\.wgsl");

    private static final Pattern MODULE_EXPORT = Pattern.compile("(?m)^export (async )?\\w+ \\w+");
    private static final Pattern BINDING = Pattern.compile("layout\\((?:location|offset|set)[^;{]*");
    private static final Pattern FLAG = Pattern.compile("(?m)^ +(?:-\\w, )?(--[a-z-]+)");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"glsl", "glsl-es", "godot", "three", "jme", "libgdx", "hlsl", "vulkan", "msl"})
    @UnderAll
    void aTargetKeepsTheNamesOfTheFirstRelease(String target) throws IOException {
        // Godot's textures were DDS. Its material names them, and they keep their stems.
        List<String> released = released(Release.FIRST, target).stream()
                .map(name -> name.replaceAll("(height|cone)\\.dds", "$1.res").replace(".dds", ".png"))
                .toList();
        assertKeeps(Release.FIRST, target, released);
    }

    @ParameterizedTest
    @EnumSource(value = Target.class, to = "THREE_WEBGPU")
    @UnderAll
    void aTargetKeepsTheNamesOfTheSecondRelease(Target target) throws IOException {
        assertKeeps(Release.SECOND, target.toString(), released(Release.SECOND, target.toString()));
    }

    /** Each release has the names of the one before it, so this is the check that the quick tests need. */
    @ParameterizedTest
    @EnumSource(value = Target.class, to = "THREE_WEBGPU")
    void aTargetKeepsTheNamesOfTheThirdRelease(Target target) throws IOException {
        assertThat(namesOf(Release.THIRD, target.toString(), folder))
                .containsAll(released(Release.THIRD, target.toString()));
    }

    /** The names must be there with today's template, and with a user's copy of the release's own. */
    private void assertKeeps(Release release, String target, List<String> released) throws IOException {
        assertThat(namesOf(release, target, folder.resolve("bundled"))).containsAll(released);
        Path template = release.unzip("template.zip", folder.resolve("template"));
        assertThat(namesOf(release, target, folder.resolve("copied"), "--shader-dir=" + template))
                .containsAll(released);
    }

    @Test
    void anExportedSceneKeepsItsNames() throws IOException {
        assertThat(namesOfScenes(folder)).containsAll(released(Release.SECOND, "scenes"));
    }

    @Test
    void everyCommandKeepsItsFlags() throws IOException {
        assertThat(flags())
                .containsAll(released(Release.FIRST, "flags"))
                .containsAll(released(Release.SECOND, "flags"))
                .containsAll(released(Release.THIRD, "flags"));
    }

    private static List<String> released(Release release, String name) throws IOException {
        return Files.readAllLines(release.file("names/" + name + ".txt"));
    }

    static Set<String> flags() {
        Set<String> flags = new TreeSet<>();
        for (String command : List.of("view", "render", "export", "measure", "tune", "bake", "inspect", "scroll")) {
            FLAG.matcher(Cli.run(command, "--help").succeeded().out())
                    .results()
                    .forEach(flag -> flags.add(command + " " + flag.group(1)));
        }
        return flags;
    }

    /** The names in an export that has every map and feature and, from the second release on, in one of layers. */
    static Set<String> namesOf(Release release, String target, Path out, String... more) throws IOException {
        Release presets = release == Release.FIRST ? release : Release.SECOND;
        List<Object> common = new ArrayList<>(List.of("export", "--target=" + target));
        common.addAll(List.of(more));
        List<Object> single = new ArrayList<>(common);
        single.addAll(List.of(
                Release.HEIGHTS,
                "--preset=" + presets.file("presets/features.toml"),
                release == Release.FIRST ? "--variant=cone" : "--variant=edge",
                "--uv-rect=0,0,1,1"));
        Stream.of("roughness", "metallic", "occlusion", "opacity", "emission")
                .filter(role -> release != Release.FIRST || !role.equals("emission"))
                .forEach(role -> single.add("--" + role + "-map=" + Release.HEIGHTS));
        Set<String> names = namesIn(out, single, target);
        if (release == Release.THIRD) {
            single.add("--variant=envelope");
            names.addAll(namesIn(out.resolve("envelope"), single, target));
        }
        if (release != Release.FIRST && target.matches("glsl|glsl-es|godot|three|unity")) {
            common.add("--preset=" + presets.file("presets/layers.toml"));
            names.addAll(namesIn(out.resolve("layers"), common, target));
        }
        return names;
    }

    static Set<String> namesOfScenes(Path out) throws IOException {
        Set<String> names = new TreeSet<>();
        for (String target : List.of("godot", "three", "libgdx", "unity")) {
            namesIn(
                            out.resolve(target),
                            List.of(
                                    "export",
                                    "--scroll",
                                    Release.SECOND.file("scene/scene.toml"),
                                    "--target=" + target),
                            target)
                    .forEach(name -> names.add(target + ": " + name));
        }
        return names;
    }

    /** Runs an export, and lists its files, uniforms, defines, binding places and functions. */
    private static Set<String> namesIn(Path out, List<Object> command, String target) throws IOException {
        Cli.run(Stream.concat(command.stream(), Stream.of("-o", out)).toArray()).succeeded();
        JsonObject manifest = JsonParser.parseString(Files.readString(out.resolve("parallax-manifest.json")))
                .getAsJsonObject();
        Set<String> names = new TreeSet<>();
        manifest.getAsJsonObject("shaders").asMap().forEach((name, shader) -> {
            names.add("shader " + name);
            JsonObject fields = shader.getAsJsonObject();
            fields.getAsJsonObject("uniforms")
                    .asMap()
                    .forEach((uniform, type) -> names.add("uniform " + type.getAsString() + " " + uniform));
            fields.getAsJsonObject("defines").keySet().forEach(define -> names.add("define " + define));
        });
        for (String file : manifest.getAsJsonObject("files").keySet()) {
            names.add("file " + file);
            Optional<Pattern> sought = patternFor(file, target);
            if (sought.isPresent()) {
                sought.get()
                        .matcher(Files.readString(out.resolve(file)))
                        .results()
                        .forEach(match ->
                                names.add(file + ": " + match.group().strip().replaceAll("\\s+", " ")));
            }
        }
        return names;
    }

    private static Optional<Pattern> patternFor(String file, String target) {
        if (INCLUDE.matcher(file).matches() && !target.equals("unity")) {
            return Optional.of(FUNCTION);
        }
        if (file.endsWith(".js")) {
            return Optional.of(MODULE_EXPORT);
        }
        return Optional.of(BINDING).filter(unused -> file.matches(".*\\.(vert|frag)"));
    }
}
