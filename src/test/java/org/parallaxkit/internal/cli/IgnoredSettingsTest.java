package org.parallaxkit.internal.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.parallaxkit.internal.config.RenderPass;
import org.parallaxkit.internal.export.Bundle;
import org.parallaxkit.internal.export.ExportRequest;
import org.parallaxkit.internal.export.target.ExportTarget;
import org.parallaxkit.internal.glsl.Template;
import org.parallaxkit.internal.io.Digest;
import org.parallaxkit.internal.io.FileNames;
import org.parallaxkit.internal.material.data.LoadedMaterial;
import org.parallaxkit.internal.material.load.MaterialLoader;
import org.parallaxkit.internal.preset.Catalog;
import org.parallaxkit.internal.setting.Setting;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.testing.Given;
import org.parallaxkit.testing.Run;
import org.parallaxkit.testing.UnderAll;

/** A setting that the user gave either has an effect or gets a warning. */
class IgnoredSettingsTest {
    private static final String HEIGHTS = "src/test/resources/format-1/heights.png";

    /** For each setting of a shader, a value that is not its default. */
    private static final Map<String, String> VALUES = Stream.of(
                    ("steps=7 min-steps=3 search-steps=5 iterations=64 step-pixels=2 full-heights=true midlevel=0.3 bias=0.2 offset-limiting=true shadows=hard shadow-steps=9"
                                    + " light-radius=11 horizon-occlusion=0.4 no-repeat=true repeat-grid=7,5 water=0.3 water-tint=0.2 vertex-water=true depth-offset=true silhouette=true two-sided=true uv-rect=0,0,0.5,0.5 tangents=screen"
                                    + " islands=true triplanar=true supersample=true no-lod=true fade-pixels=3 scaled-batching=false strength=0.2 normal-scale=2"
                                    + " tiling=3 detail-tiling=7 roughness=0.1 emission=4 alpha-cutoff=0.2 anisotropy=1 tonemap=aces exposure=1"
                                    + " linear-output=true uv-offset=0.1,0.2 depth-metres=0.3 tint=0.5 opacity=0.5 emission-tint=0.5 roughness-range=0.2,0.7"
                                    + " metallic-range=0,0.5 occlusion-range=0.5,1")
                            .split(" ", -1))
            .collect(toMap(pair -> pair.split("=", 2)[0], pair -> pair.split("=", 2)[1]));

    @TempDir
    Path folder;

    private String warningsOf(String command) {
        Stream<String> output = command.startsWith("render")
                ? Stream.of("--size=16x16", "-o", folder.resolve("a.png").toString())
                : command.startsWith("measure")
                        ? Stream.of("--size=32x18")
                        : command.startsWith("inspect") ? Stream.of() : Stream.of("-o", folder.toString());
        return Cli.run(Stream.concat(Stream.of(command.split(" ", -1)), output).toArray())
                .succeeded()
                .err()
                .lines()
                .filter(line -> line.contains("warning:"))
                .collect(joining("\n"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "render --preset sunken-sphere --triplanar | silhouette has no effect, because triplanar",
                "render --min-steps 20 | min-steps has no effect, because it is not below steps, which is 10",
                "export --variant edge:steps=64 | steps has no effect, because the variant edge takes only",
                "measure --variant edge:steps=64 --variant steep:steps=64 | steps has no effect, because the variant edge",
                "export --target godot --exposure 1 --tonemap aces | exposure and tonemap have no effect, because the engine",
                "export --yaw 20 | yaw has no effect",
                "export --pass depth --shadows hard | shadows has no effect, because the depth pass",
                "measure --variant none --mesh sphere | mesh has no effect, because measurements",
                "render --show uv --exposure 1 | exposure has no effect",
                "render bricks --part door | part has no effect",
                "bake --variant edge --shadows soft | shadows has no effect",
                "inspect bricks --tiling 2 | tiling has no effect",
                "render --preset src/test/resources/format-1/presets/no-format.toml | has no format line, so it is read as format 1"
            })
    void aSettingWithNoEffectIsNamedOnceAndTheCallSucceeds(String command, String warning) {
        assertThat(warningsOf(command)).containsOnlyOnce(warning);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "export --preset bricks --target godot",
                "export --preset terrain --target three",
                "export --all --steps 12 --iterations 64",
                "render --sheet --steps 12",
                "render --preset pyramids",
                "render --triplanar --silhouette=false",
                "measure --variant edge --variant steep --steps 12"
            })
    @UnderAll
    void defaultsAndSettingsThatOneVariantUsesGetNoWarning(String command) {
        assertThat(warningsOf(command)).isEmpty();
    }

    /** The targets that are left out differ from glsl only in their language. */
    @ParameterizedTest
    @EnumSource(
            value = ExportTarget.class,
            mode = EnumSource.Mode.EXCLUDE,
            names = {"GLSL_ES", "VULKAN", "MSL", "WGSL"})
    @UnderAll
    void everySettingChangesTheExportOrIsNamed(ExportTarget target) {
        assertThat(VALUES.keySet())
                .containsExactlyInAnyOrderElementsOf(
                        Catalog.OF_SHADER.stream().map(Setting::name).toList());
        String everyMap = " opacity-map=" + HEIGHTS + " emission-map=" + HEIGHTS + " detail-map=" + HEIGHTS;
        for (String base : List.of(
                "variant=relief",
                "variant=envelope shadows=soft" + everyMap,
                "shadows=horizon no-repeat=true water=0.6")) {
            Settings settings = Given.settings("height-map=" + HEIGHTS + " " + base);
            LoadedMaterial material = MaterialLoader.load(settings);
            Map<String, String> plain = filesOf(request(target, material, settings));
            VALUES.forEach((name, value) -> {
                ExportRequest changed = request(
                        target, material, Given.settings(name + "=" + value).over(settings));
                boolean isNamed = changed.config().ignored().stream()
                                .anyMatch(each -> each.setting().name().equals(name))
                        || String.join(" ", changed.profile().shortfalls(changed.config()))
                                .contains(name);
                if (!isNamed && !base.contains(name + "=" + value)) {
                    assertThat(filesOf(changed)).as("%s under %s", name, base).isNotEqualTo(plain);
                }
            });
        }
    }

    /** A setting of the maps is given to the loader too, so the plugins are run through the command line. */
    @ParameterizedTest
    @ValueSource(strings = {"godot", "three", "unity", "unreal"})
    void everySettingChangesAPluginsMaterialOrIsNamed(String target) throws IOException {
        Map<String, String> values = new TreeMap<>(VALUES);
        values.putAll(Map.of(
                "wrap",
                "repeat,clamp",
                "filter",
                "nearest",
                "decal",
                "true",
                "variant",
                "relief",
                "detail-map",
                "grid"));
        List<String> base = Stream.of("opacity", "emission", "roughness", "metallic", "occlusion")
                .map(role -> "--" + role + "-map=" + HEIGHTS)
                .toList();
        Map<String, String> plain = new TreeMap<>();
        exportPlugin(target, base, plain);
        for (Map.Entry<String, String> setting : values.entrySet()) {
            Map<String, String> changed = new TreeMap<>();
            String said = exportPlugin(
                    target,
                    Stream.concat(base.stream(), Stream.of("--" + setting.getKey() + "=" + setting.getValue()))
                            .toList(),
                    changed);
            if (!said.contains("warning: " + setting.getKey() + " has no effect")) {
                assertThat(changed).as(setting.getKey()).isNotEqualTo(plain);
            }
        }
    }

    /** Puts the hash of each file into {@code files}, and returns what the export said. */
    private String exportPlugin(String target, List<String> flags, Map<String, String> files) throws IOException {
        Path out = Files.createTempDirectory(folder, "plugin");
        Run run = Cli.run(Stream.concat(
                                Stream.of("export", HEIGHTS, "--plugin", "--target", target, "-o", out), flags.stream())
                        .toArray())
                .succeeded();
        JsonParser.parseString(Files.readString(out.resolve(FileNames.MANIFEST)))
                .getAsJsonObject()
                .getAsJsonObject("files")
                .asMap()
                .forEach((name, hash) -> files.put(name, hash.getAsString()));
        return run.err();
    }

    @Test
    void theDecalOfABundledPresetIsClampedAndBlendedInAPlugin() {
        assertThat(Cli.run(
                                "export",
                                "--preset=wall-crater",
                                "--plugin",
                                "--target=godot",
                                "--max-size=32",
                                "-o",
                                folder)
                        .succeeded()
                        .err())
                .contains("a plugin's soft shadows are horizon shadows")
                .doesNotContain("warning");
        assertThat(folder.resolve("materials/wall_crater/wall_crater.tres"))
                .content()
                .contains("decal = true", "horizon_shadows = true", "clamp_u = true", "clamp_v = true");
    }

    private static ExportRequest request(ExportTarget target, LoadedMaterial material, Settings settings) {
        return target.request(Template.bundled("parallax"), material, settings, RenderPass.FORWARD, share -> {});
    }

    /** The hash of each file without its comments, which list defines that the code may not use. */
    private static Map<String, String> filesOf(ExportRequest request) {
        Map<String, String> hashes = new TreeMap<>();
        Bundle.of(List.of(request))
                .make(share -> {})
                .forEach((name, bytes) -> hashes.put(
                        name,
                        Digest.hexOf(new String(bytes, ISO_8859_1)
                                .replaceAll("//.*", "")
                                .getBytes(ISO_8859_1))));
        return hashes;
    }

    @Test
    void theDefaultsOfFormat1AreNotTheUsers() throws IOException {
        Path preset = Files.writeString(folder.resolve("old.toml"), "format = 1\nsteps = 12\n");
        assertThat(warningsOf("export --target godot --preset " + preset)).isEmpty();
    }
}
