package org.parallaxkit.internal.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.parallaxkit.internal.cli.Cli;
import org.parallaxkit.internal.config.ShaderOutput;
import org.parallaxkit.internal.config.ShaderSettings;
import org.parallaxkit.internal.config.Technique;
import org.parallaxkit.internal.glsl.Template;
import org.parallaxkit.internal.io.AtomicFile;
import org.parallaxkit.internal.preset.Presets;
import org.parallaxkit.internal.render.OffscreenRenderer;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.internal.shader.SurfaceShader;
import org.parallaxkit.testing.Given;
import org.parallaxkit.testing.Maps;
import org.parallaxkit.testing.Run;
import org.parallaxkit.testing.UnderAll;

class GlslExportTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--preset=bricks",
                "--preset=sunken-sphere --supersample --wrap=clamp",
                "--shadows=hard --triplanar --supersample",
                "--filter=nearest --shadows=soft",
                "--tangents=screen --silhouette --uv-rect=0,0,0.5,0.5",
                "--preset=pyramids --invert-height --offset-limiting --no-lod --scaled-batching=false"
            })
    @UnderAll
    void everyExportedFilePassesGlslang(String flags) throws IOException {
        Cli.run(Stream.concat(Stream.of("export", "--all", "-o", folder), Stream.of(flags.split(" ", -1)))
                        .toArray())
                .succeeded();
        for (String mode : List.of("pixel", "scaled")) {
            Run.of(folder, "glslangValidator", "-l", "scroll-" + mode + ".vert", "scroll-" + mode + ".frag")
                    .succeeded();
        }
        for (Technique variant : Technique.values()) {
            Run.of(folder, "glslangValidator", "-l", variant + ".vert", variant + ".frag")
                    .succeeded();
            Files.writeString(
                    folder.resolve("user.frag"),
                    "#version 330 core\n" + Files.readString(folder.resolve(variant + ".glsl")) + """
                    uniform sampler2D map;
                    in vec3 view;
                    out vec2 uv;
                    float parallaxHeight(vec2 at, float lod) { return textureLod(map, at, lod).r; }
                    vec4 parallaxBaked(ivec2 texel) { return texelFetch(map, texel, 0); }
                    vec4 parallaxBakedAt(vec2 uv) { return textureLod(map, uv, 0.0); }
                    vec4 parallaxEnvelopes(vec2 uv, float lod) { return textureLod(map, uv, lod); }
                    void main() { uv = parallaxUv(view.xy, view, vec2(64.0), 0.05); }
                    """);
            Run.of(folder, "glslangValidator", "-l", "user.frag").succeeded();
            Files.writeString(
                    folder.resolve("data.frag"),
                    """
        #version 330 core
        uniform sampler2D map;
        in vec3 view;
        out vec2 uv;
        struct ParallaxData { vec4 weights; };
        float parallaxHeight(vec2 at, float lod, ParallaxData data) { return dot(textureLod(map, at, lod), data.weights); }
        vec4 parallaxBaked(ivec2 texel, ParallaxData data) { return texelFetch(map, texel, 0); }
        vec4 parallaxBakedAt(vec2 uv, ParallaxData data) { return textureLod(map, uv, 0.0); }
        vec4 parallaxEnvelopes(vec2 uv, float lod, ParallaxData data) { return textureLod(map, uv, lod); }
        """ + Files.readString(folder.resolve(variant + "-data.glsl"))
                            + "void main() { uv = parallaxUv(view.xy, view, vec2(64.0), 0.05, ParallaxData(view.xyzz)); }\n");
            Run.of(folder, "glslangValidator", "-l", "data.frag").succeeded();
        }
    }

    @Test
    void theTemplateItselfIsValidGlsl() throws IOException {
        Given.shader(Settings.NONE, Set.of())
                .generatedFiles()
                .forEach((name, text) -> AtomicFile.write(folder.resolve(name), text));
        for (String stage : List.of("vert", "frag")) {
            String text = Files.readString(Path.of("shaders/parallax/parallax." + stage));
            Path file = Files.writeString(
                    folder.resolve("raw." + stage),
                    text.replaceFirst("\n", "\n#extension GL_GOOGLE_include_directive : require\n"));
            Run.of(
                            Path.of("shaders/parallax"),
                            "glslangValidator",
                            "-I.",
                            "-G",
                            "--aml",
                            "--amb",
                            "-o",
                            folder.resolve("out.spv"),
                            file)
                    .succeeded();
        }
    }

    @Test
    void theRendererCompilesTheExportedText() {
        Cli.run("export", "--preset", "cobbles", "-o", folder).succeeded();
        Settings settings = Given.settings("environment=none anisotropy=1")
                .over(Presets.read(Presets.locate("cobbles"), remark -> {}));
        try (OffscreenRenderer offscreen =
                new OffscreenRenderer(Template.bundled("parallax"), remark -> {}, share -> {})) {
            SurfaceShader compiled =
                    offscreen.renderer().shader(offscreen.assets(settings), settings, ShaderOutput.COLOUR);
            assertThat(folder.resolve(settings.text(ShaderSettings.VARIANT) + ".frag"))
                    .hasContent(compiled.fragment().text());
            assertThat(folder.resolve(settings.text(ShaderSettings.VARIANT) + ".vert"))
                    .hasContent(compiled.vertex().text());
        }
    }

    @Test
    void exportingAgainReplacesOurOwnFilesButNotEditedOnes() throws IOException {
        Cli.run("export", "--steps", "5", "-o", folder).succeeded();
        Cli.run("export", "--variant", "steep", "-o", folder).succeeded();
        Cli.run("export", "--steps", "6", "-o", folder).succeeded();
        Files.writeString(folder.resolve("occlusion.glsl"), "mine");

        Run refused = Cli.run("export", "--steps", "7", "-o", folder);
        assertThat(refused.status()).isEqualTo(1);
        assertThat(refused.err()).contains("occlusion.glsl", "--force");
        assertThat(folder.resolve("occlusion.glsl")).hasContent("mine");
        assertThat(folder.resolve("occlusion.frag")).content().contains("STEPS 6");

        Cli.run("export", "--steps", "7", "-o", folder, "--force").succeeded();
        assertThat(folder.resolve("occlusion.glsl")).content().contains("STEPS 7");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"--target=glsl --splat-map=pattern --silhouette --supersample", "--target=glsl-es --pass=gbuffer"
            })
    void everyVariantOfABlendPassesGlslang(String flags) {
        Path set = Maps.save(folder.resolve("set/height.png"), Maps.hills(8, 8)).getParent();
        Cli.run(Stream.concat(
                                Stream.of(
                                        "export",
                                        set,
                                        "--layer",
                                        set,
                                        "--layer",
                                        set,
                                        "--shadows=soft",
                                        "--all",
                                        "-o",
                                        folder),
                                Stream.of(flags.split(" ", -1)))
                        .toArray())
                .succeeded();

        for (Technique variant : Arrays.stream(Technique.values())
                .filter(Technique::tracesLayers)
                .toList()) {
            String name = variant + (flags.contains("gbuffer") ? "-gbuffer" : "");
            Run.of(folder, "glslangValidator", "-l", name + ".vert", name + ".frag")
                    .succeeded();
        }
    }
}
