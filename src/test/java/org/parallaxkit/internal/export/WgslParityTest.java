package org.parallaxkit.internal.export;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.partitioningBy;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.parallaxkit.internal.cli.Cli;
import org.parallaxkit.internal.config.Technique;
import org.parallaxkit.internal.export.target.ExportTarget;
import org.parallaxkit.internal.io.AtomicFile;
import org.parallaxkit.internal.io.TextFile;
import org.parallaxkit.testing.Maps;
import org.parallaxkit.testing.Run;
import org.parallaxkit.testing.UnderAll;

@UnderAll
class WgslParityTest extends SwapChainParity {
    /** What Bevy's modules give the shader, with the signatures that they have in Bevy 0.19. */
    private static final String BEVY = """
            struct VertexOutput { @builtin(position) position: vec4f, @location(0) world_position: vec4f, @location(1) world_normal: vec3f, @location(2) uv: vec2f }
            struct FragmentOutput { @location(0) color: vec4f }
            struct View { clip_from_view: mat4x4f, view_from_clip: mat4x4f, world_from_view: mat4x4f, clip_from_world: mat4x4f, frame: vec3f, origin: vec3f }
            struct StandardMaterial { base_color: vec4f }
            struct PbrInput { material: StandardMaterial, N: vec3f }
            @group(0) @binding(0) var<uniform> view: View;
            fn calculate_view(position: vec4f, is_orthographic: bool) -> vec3f { return normalize(view.world_from_view[3].xyz - position.xyz); }
            fn pbr_input_from_standard_material(mesh: VertexOutput, is_front: bool) -> PbrInput {
                let HIT = vec2f(mesh.uv.x, 1.0 - mesh.uv.y);
                return PbrInput(StandardMaterial(vec4f(%s, 1.0)), mesh.world_normal);
            }
            fn frag_coord_to_ndc(at: vec4f) -> vec3f { return vec3f((at.xy / view.frame.xy - 0.5) * vec2f(2.0, -2.0), at.z); }
            fn position_ndc_to_view(ndc: vec3f) -> vec3f { let seen = view.view_from_clip * vec4f(ndc, 1.0); return seen.xyz / seen.w; }
            fn direction_view_to_world(seen: vec3f) -> vec3f { return (view.world_from_view * vec4f(seen, 0.0)).xyz; }
            fn alpha_discard(material: StandardMaterial, color: vec4f) -> vec4f { return color; }
            fn apply_pbr_lighting(surface: PbrInput) -> vec4f { return surface.material.base_color; }
            fn main_pass_post_lighting_processing(surface: PbrInput, color: vec4f) -> vec4f { return color; }
            @vertex fn quad(@builtin(vertex_index) corner: u32) -> VertexOutput {
                let uv = vec2f(f32(corner & 1u), f32(corner >> 1u));
                let world = vec4f(view.origin + vec3f((2.0 * uv - 1.0) * vec2f(1.0, view.frame.z), 0.0), 1.0);
                return VertexOutput(view.clip_from_world * world, world, vec3f(0.0, 0.0, 1.0), vec2f(uv.x, 1.0 - uv.y));
            }
            """.formatted(PROBE);

    private static final String OWN_SHADER = """
            @group(0) @binding(0) var heightMap: texture_2d<f32>;
            @group(0) @binding(1) var heightSampler: sampler;
            @group(0) @binding(2) var bakedMap: texture_2d<f32>;
            @group(0) @binding(3) var nearestSampler: sampler;
            @group(0) @binding(4) var albedoMap: texture_2d<f32>;
            @group(0) @binding(5) var albedoSampler: sampler;
            @group(0) @binding(6) var envelopeMap: texture_2d<f32>;
            @group(0) @binding(7) var envelopeSampler: sampler;
            const mapSize = vec2f(24.0, 16.0);
            %s
            @fragment fn main(@location(0) uv: vec2f, @location(1) tangentToEye: vec3f) -> @location(0) vec4f {
            %s
                return albedo;
            }
            """;

    @Override
    ExportTarget target() {
        return ExportTarget.WGSL;
    }

    @Override
    void probe(Path folder, Stage.Shot shot, String colour) {
        Path fragment = folder.resolve(shot.variant() + ".frag.wgsl");
        replace(fragment, "light(readHit(hit), hit.position, share)", colour.replace("HIT", "hit.traced.uv"));
        replace(fragment, "displayColour(pixel.colour)", "pixel.colour");
    }

    @Override
    void draw(Path root, Stage stage) throws Exception {
        Browser.run(root, "webgpu.html");
    }

    /** What Bevy's preprocessor leaves of a shader in the prepass that writes normals. */
    private static String inNormalPrepass(String shader) {
        Deque<Boolean> open = new ArrayDeque<>();
        StringBuilder kept = new StringBuilder();
        for (String line : shader.lines().toList()) {
            if (line.startsWith("#ifdef")) {
                open.push(line.matches("#ifdef (NORMAL_PREPASS.*|PREPASS_FRAGMENT)"));
            } else if (line.equals("#else")) {
                open.push(!open.pop());
            } else if (line.equals("#endif")) {
                open.pop();
            } else if (!open.contains(false)) {
                kept.append(line).append('\n');
            }
        }
        return kept.toString();
    }

    private static String withBevy(String shader) {
        return shader.replaceAll("#import.*", "").replace("#{MATERIAL_BIND_GROUP}", "1") + BEVY;
    }

    @Test
    void bevysShaderFindsOurHitsFiveKilometresFromTheOrigin() throws Exception {
        String flags = "no-lod variant=envelope";
        Stage.Shot shot = export("bevy", flags, Stage.Scene.FAR);
        redraw(Set.of("bevy"), root -> {
            Path shader = root.resolve(shot.folder()).resolve("envelope.bevy.wgsl");
            AtomicFile.write(shader, withBevy(TextFile.read(shader, 1)));
            Browser.run(root, "bevy.html");
        });
        assertHitsAgree(frame("bevy"), flags);
    }

    /** The include is joined to the lookups and the call that its own header shows. */
    @Test
    void everyFilePassesChromiumsCompilerAndNaga() throws Exception {
        Path heights = Maps.save(folder.resolve("a_height.png"), Maps.hills(24, 16));
        List<String> flags = List.of(
                "--all --shadows=hard",
                "--all --shadows=soft --depth-offset --silhouette --supersample --detail-map=grid --ball=0,0,0,0.3",
                "--triplanar --pass=gbuffer --emission-map=a_height.png",
                "--pass=depth --silhouette --variant=edge --filter=nearest --wrap=clamp",
                "--offset-limiting --min-steps=3 --scaled-batching --tonemap=aces --filter=nearest --shadows=soft");
        for (String each : flags) {
            Cli.run(Stream.concat(
                                    Stream.of(
                                            "export",
                                            heights,
                                            "--target=wgsl",
                                            "-o",
                                            folder.resolve("out" + flags.indexOf(each))),
                                    Stream.of(each.split(" ", -1)))
                            .toArray())
                    .succeeded();
        }
        List<String> modules;
        try (Stream<Path> files = Files.walk(folder)) {
            modules = files.map(file -> folder.relativize(file).toString())
                    .filter(name -> name.endsWith(".wgsl"))
                    .toList();
        }
        for (String name : modules) {
            String code = TextFile.read(folder.resolve(name), 1);
            if (name.endsWith(".bevy-prepass.wgsl")) {
                AtomicFile.write(
                        folder.resolve(name),
                        withBevy(inNormalPrepass(code))
                                .replace("color: vec4f }\nstruct View", "normal: vec4f }\nstruct View"));
            } else if (name.endsWith(".bevy.wgsl")) {
                AtomicFile.write(folder.resolve(name), withBevy(code));
            } else if (!name.matches(".*\\.(vert|frag)\\.wgsl")) {
                Map<Boolean, String> shown = code.lines()
                        .filter(line -> line.startsWith("//     "))
                        .map(line -> line.substring(7))
                        .collect(partitioningBy(line -> line.startsWith("let "), joining("\n")));
                AtomicFile.write(folder.resolve(name), code + OWN_SHADER.formatted(shown.get(false), shown.get(true)));
            }
        }
        assertThat(modules).hasSize(5 * (2 * Technique.values().length + 3));
        AtomicFile.write(folder.resolve("modules.json"), new Gson().toJson(modules));
        Browser.run(folder, "compile-wgsl.html");
        Run.of(
                        folder,
                        Stream.concat(
                                        Stream.of(
                                                "node",
                                                Path.of("src/test/browser/naga.js")
                                                        .toAbsolutePath()),
                                        modules.stream())
                                .toArray())
                .succeeded();
    }
}
