package org.parallaxkit.internal.export;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.parallaxkit.internal.cli.Cli;
import org.parallaxkit.internal.config.Host;
import org.parallaxkit.internal.config.RenderPass;
import org.parallaxkit.internal.config.Resolver;
import org.parallaxkit.internal.config.ShaderConfig;
import org.parallaxkit.internal.config.Switch;
import org.parallaxkit.internal.export.plugin.Plugin;
import org.parallaxkit.internal.export.target.ExportTarget;
import org.parallaxkit.internal.export.target.GodotFiles;
import org.parallaxkit.internal.glsl.ShaderText;
import org.parallaxkit.internal.glsl.Template;
import org.parallaxkit.internal.io.AtomicFile;
import org.parallaxkit.internal.io.TextFile;
import org.parallaxkit.internal.material.MaterialSettings;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.internal.setting.ValueType;
import org.parallaxkit.internal.shader.SurfaceShader;
import org.parallaxkit.testing.Given;
import org.parallaxkit.testing.Run;

/** Each plugin's one shader compiles under its switches, without its engine. */
class PluginShaderTest {
    /** What three.js declares before our code. */
    private static final String THREE = """
            #version 300 es
            precision highp float;
            uniform bool isOrthographic;
            uniform mat4 viewMatrix;
            in vec3 vViewPosition, vNormal;
            """;

    /** What Godot declares, as ordinary variables. */
    private static final String GODOT = """
            #version 330
            const float PI = 3.14159;
            mat4 INV_VIEW_MATRIX, VIEW_MATRIX, PROJECTION_MATRIX, MODELVIEW_MATRIX;
            vec4 POSITION, COLOR;
            vec3 VERTEX, VIEW, NORMAL, TANGENT, ALBEDO, EMISSION, LIGHT, LIGHT_COLOR, DIFFUSE_LIGHT, SPECULAR_LIGHT;
            vec2 UV;
            float SPECULAR, AO_LIGHT_AFFECT, ALPHA, ROUGHNESS, METALLIC, AO, DEPTH, ATTENUATION, SPECULAR_AMOUNT;
            bool OUTPUT_IS_SRGB;
            """;

    private static final String UNITY = """
            #define CBUFFER_START(name) cbuffer name {
            #define CBUFFER_END };
            #define UNITY_VERTEX_INPUT_INSTANCE_ID
            #define UNITY_REVERSED_Z 1
            float4x4 UNITY_MATRIX_V, UNITY_MATRIX_P, UNITY_MATRIX_M;
            float3 _WorldSpaceCameraPos;
            float3 UnpackNormal(float4 texel) { return texel.xyz * 2.0 - 1.0; }
            """;

    @TempDir
    Path folder;

    private String textOf(ExportTarget target) {
        Cli.run("export", "--plugin", "--target", target, "-o", folder).succeeded();
        return switch (target) {
            case THREE ->
                THREE
                        + TextFile.read(folder.resolve("shader.js"), 1)
                                .split("const TRACER = /\\* glsl \\*/ `", -1)[1]
                                .replace("`;", "")
                        + "void main() { traceRelief(); }\n";
            case GODOT ->
                GODOT
                        + TextFile.read(folder.resolve("addons/parallax_kit/parallax.gdshaderinc"), 1)
                                .replaceAll(
                                        "(?m)^render_mode.*|^varying |(?<=^uniform \\w{1,9} \\w{1,30}) [:=][^;]*", "")
                        + "void main() { fragment(); }\n";
            case UNITY ->
                UNITY + TextFile.read(folder.resolve("Runtime/Parallax.hlsl"), 1)
                        + "float4 main(float3 p : TEXCOORD0) : SV_Target { return readPixel(p, p, p, p, p.xy, p).albedo.xyzz * reliefLit(p); }\n";
            // glslang compiles the methods of a struct outside a function, as the include has them.
            default ->
                TextFile.read(folder.resolve("Parallax.ush"), 1)
                                .replace("#pragma once", "")
                                .replaceFirst("(?s)struct ParallaxRelief \\{(.*)};", "$1")
                                .replaceAll("(?m)^    (?=SurfaceHit reliefHit)", "static ")
                        + "float4 main(float3 p : TEXCOORD0) : SV_Target { float a, b; return readRelief(p, p, p, p.xy, p, a, b).albedo.xyzz * reliefLit(p); }\n";
        };
    }

    @ParameterizedTest
    @EnumSource(
            value = ExportTarget.class,
            names = {"GODOT", "THREE", "UNITY", "UNREAL"})
    void theShaderCompilesWithEachSwitchAndWithRandomSetsOfThem(ExportTarget target) {
        AtomicFile.write(folder.resolve("test.frag"), textOf(target));
        List<Switch> switches =
                List.copyOf(Plugin.of(target, folder).profile().host().switches());
        Random random = new Random(3);
        Stream.of(
                        Stream.of(List.<Switch>of(), switches),
                        switches.stream().map(List::of),
                        Stream.generate(() -> switches.stream()
                                        .filter(each -> random.nextBoolean())
                                        .toList())
                                .limit(6))
                .flatMap(sets -> sets)
                .forEach(on -> {
                    List<String> command = new ArrayList<>(List.of("glslangValidator", "-l", "test.frag"));
                    on.forEach(each -> command.add("-D" + each.macro() + "=1"));
                    if (target == ExportTarget.UNITY || target == ExportTarget.UNREAL) {
                        command.addAll(List.of("-D", "-V", "-e", "main"));
                    }
                    Run run = Run.of(folder, command.toArray());
                    assertThat(run.status()).as("%s: %s", on, run.out()).isZero();
                });
    }

    /** A plugin works out in GLSL what Resolver works out for a host that leaves nothing open. */
    @Test
    void everySetOfSwitchesGivesTheCodeOfAShaderThatWasExpandedForIt() {
        Plugin plugin = Plugin.of(ExportTarget.GODOT, folder);
        Template template = Template.bundled("parallax");
        AtomicFile.write(
                folder.resolve("open.glsl"),
                GodotFiles.hostOf(plugin.shader(template, Settings.NONE)).text());
        List<String> flags = List.of(
                "shadows=hard",
                "shadows=horizon",
                "no-repeat",
                "water=0.5",
                "vertex-water",
                "depth-offset",
                "silhouette",
                "triplanar",
                "decal",
                "two-sided",
                "wrap=clamp,repeat");
        Random random = new Random(4);
        for (int round = 0; round < 24; round++) {
            Settings settings = Settings.NONE;
            for (String flag : flags) {
                settings = random.nextBoolean() ? Given.settings(flag).over(settings) : settings;
            }
            Host open = plugin.profile().hostIn(RenderPass.FORWARD);
            Set<Role> maps = settings.has(MaterialSettings.DECAL) || random.nextBoolean()
                    ? EnumSet.allOf(Role.class)
                    : EnumSet.complementOf(EnumSet.of(Role.OPACITY));
            ShaderConfig config = Resolver.resolve(
                    settings, maps, new Host(open.traits(), open.pass(), open.output(), open.unused(), Set.of()));
            // The plugin is given what the user turned on, even where another switch overrules that.
            Settings given = settings;
            Map<String, String> on = open.switches().stream()
                    .filter(each -> each.isOnIn(config)
                            || (each.setting().type() instanceof ValueType.Flag && given.has(each.setting())))
                    .collect(toMap(Switch::macro, each -> ""));
            Set<String> entries = Set.of("vertex", "fragment", "light");
            // Without this file, the expansion has only the defines that Resolver gave.
            SurfaceShader closed = SurfaceShader.of(template, config);
            Map<String, String> files = new HashMap<>(closed.generatedFiles());
            files.put("hosts/plugin-switches.glsl", "\n");
            assertThat(codeOf(Template.in(folder).expand("open.glsl", on, Map.of(), entries)))
                    .as("%s", settings)
                    .isEqualTo(codeOf(template.expand("hosts/godot.gdshader", closed.defines(), files, entries)));
        }
    }

    private static List<String> codeOf(ShaderText text) {
        return text.text()
                .replaceAll("//.*", "")
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .toList();
    }
}
