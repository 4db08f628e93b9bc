package org.parallaxkit.internal.export.target;

import static java.util.stream.Collectors.joining;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.parallaxkit.internal.config.Host;
import org.parallaxkit.internal.config.Host.Trait;
import org.parallaxkit.internal.export.Boilerplate;
import org.parallaxkit.internal.export.Bundle;
import org.parallaxkit.internal.export.ExportRequest;
import org.parallaxkit.internal.export.Exporter;
import org.parallaxkit.internal.export.PlainMaterial;
import org.parallaxkit.internal.export.TargetProfile;
import org.parallaxkit.internal.export.TextureConventions;
import org.parallaxkit.internal.export.TextureFormat;
import org.parallaxkit.internal.glsl.ShaderText;
import org.parallaxkit.internal.glsl.WgslStages;
import org.parallaxkit.internal.glsl.WgslTranslator;
import org.parallaxkit.internal.io.Json;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.shader.FloatLiterals;
import org.parallaxkit.internal.shader.SurfaceInputs;
import org.parallaxkit.internal.shader.SurfaceShader;
import org.parallaxkit.internal.shader.TextureBinding;

/** WGSL: complete shaders with a loader for browsers, the parallax alone, and a shader for Bevy. */
public final class WgslTarget implements Exporter {
    private static final String README = """
            # {{name}} with {{variant}} parallax, in WGSL

            1. In a browser, load the material with `parallax-webgpu.js`:

                   import { loadMaterial } from './parallax-webgpu.js';
                   const material = await loadMaterial(device, '{{shader}}.json');
                   const pipeline = device.createRenderPipeline({ layout: material.layout, vertex: { module: material.vertex, buffers },
                     fragment: { module: material.fragment, targets } });
                   material.set({ uModel, uViewProjection, uEye, uLight, uLightColor, uSkyColor });
                   pass.setBindGroup(0, material.bindGroup());

            1. Elsewhere, compile `{{shader}}.vert.wgsl`, which has `parallax_vert`, and `{{shader}}.frag.wgsl`, which has `parallax_frag`.
               `{{shader}}.json` lists the textures and the values, and `{{shader}}.layout.json` gives each uniform's offset and each texture's binding.
               uv (0, 0) is the picture's top-left corner, and clip depth runs from 0 to 1. Heights (`rg16float`) and exact baked data (`rgba8unorm`)
               are uncompressed DDS. If your target is `-srgb`, export again with `--linear-output`.
            1. To add parallax to a shader of your own, join `{{shader}}.wgsl` to it, and define the lookups that its header names.
            1. For Bevy 0.17 to 0.19, copy this folder to `assets/{{name}}`, and turn on the `dds` feature. `{{shader}}.bevy.wgsl` extends a
               `StandardMaterial`, and its last lines hold the strength. `{{shader}}.bevy-prepass.wgsl` does the same for SSAO and the deferred renderer.
               Neither has been run in Bevy.

                   #[derive(Asset, AsBindGroup, Reflect, Clone)]
                   struct Parallax {
                       #[texture(100)] #[sampler(101)] height: Option<Handle<Image>>,
                       #[texture(102)] baked: Option<Handle<Image>>,
                       #[texture(103)] #[sampler(104)] envelope: Option<Handle<Image>>,
                       #[texture(105)] islands: Option<Handle<Image>>,
                   }

                   impl MaterialExtension for Parallax {
                       fn fragment_shader() -> ShaderRef { "{{name}}/{{shader}}.bevy.wgsl".into() }
                       fn prepass_fragment_shader() -> ShaderRef { "{{name}}/{{shader}}.bevy-prepass.wgsl".into() }
                       fn deferred_fragment_shader() -> ShaderRef { Self::prepass_fragment_shader() }
                   }

                   app.add_plugins(MaterialPlugin::<ExtendedMaterial<StandardMaterial, Parallax>>::default());

                   let data = |settings: &mut ImageLoaderSettings| {
                       settings.is_srgb = false;
                       settings.sampler = ImageSampler::Descriptor(ImageSamplerDescriptor {
                           address_mode_u: ImageAddressMode::{{wrapU}},
                           address_mode_v: ImageAddressMode::{{wrapV}},
                           ..ImageSamplerDescriptor::linear()
                       });
                   };
                   materials.add(ExtendedMaterial {
                       base: StandardMaterial { base_color_texture: Some(assets.load("{{name}}/{{name}}_albedo.png")), ..default() },
                       extension: Parallax {
                           height: {{height}},
                           baked: {{baked}},
                           envelope: {{envelope}},
                           islands: {{islands}},
                       },
                   });

            1. In Bevy, give the other maps a repeating sampler too, and convert them to KTX2 or DDS with mipmaps, or they shimmer at a distance.
               Bevy's normal maps need tangents. With a silhouette, set `AlphaMode::Mask`, and add `NormalPrepass` to any camera that has `DepthPrepass`.
               Bevy's shader only shifts the uv. So it has no shadows and no water, and the seams of no-repeat are sharp.
            """;

    private static final String BEVY_FORWARD_IMPORTS = """
            #import bevy_pbr::forward_io::{VertexOutput, FragmentOutput}
            #import bevy_pbr::pbr_functions::{apply_pbr_lighting, main_pass_post_lighting_processing}
            """;

    private static final String BEVY_PREPASS_IMPORTS = """
            #import bevy_pbr::prepass_io::{VertexOutput, FragmentOutput}
            #import bevy_pbr::pbr_deferred_functions::deferred_output
            #import bevy_pbr::pbr_prepass_functions::{calculate_motion_vector, prepass_alpha_discard}
            """;

    @Override
    public TargetProfile profile() {
        return new TargetProfile(
                "WGSL: complete shaders, the parallax alone, and a shader for Bevy",
                TargetProfile.Language.WGSL,
                Host.of(),
                TextureConventions.topDown(TextureFormat.PNG, TextureFormat.DDS, TextureFormat.DDS),
                List.of(),
                "run in Chromium; Bevy's shader against stand-ins for its imports, not in Bevy",
                README);
    }

    @Override
    public void add(ExportRequest request, Bundle bundle) {
        SurfaceShader shader = request.shader();
        String name = request.shaderName();
        WgslStages stages = new WgslStages(shader.stages());
        bundle.add(name + ".vert.wgsl", stages.vertex());
        bundle.add(name + ".frag.wgsl", stages.fragment());
        JsonObject layout = new JsonObject();
        layout.add("offsets", new Gson().toJsonTree(stages.offsets()));
        layout.add("bindings", new Gson().toJsonTree(stages.bindings()));
        bundle.add(name + ".layout.json", Json.text(layout));

        String include = WgslTranslator.translate(
                request.forHost(Trait.WGSL).shader().include(), SurfaceShader.INCLUDE_FUNCTIONS, Map.of());
        // The header shows the lookups in WGSL, so their examples in GLSL are left out.
        bundle.add(name + ".wgsl", include.replaceAll(":\n//\n// {5}(float|vec4) .*", "."));
        ShaderText bevy = request.forHost(Trait.ENGINE, Trait.NO_TRIPLANAR, Trait.ENGINE_CUTOUT, Trait.NO_BAKED_SAMPLER)
                .shader()
                .host("bevy.glsl", "shiftedUv");
        String values = request.values().of(bevy.variables("uniform")).entrySet().stream()
                .map(value -> "const " + value.getKey() + " = "
                        + (value.getValue().size() == 1
                                ? FloatLiterals.of(value.getValue(), "")
                                : "vec" + value.getValue().size() + "f(" + FloatLiterals.of(value.getValue(), ", ")
                                        + ")")
                        + ";\n")
                .collect(joining());
        String tracer = WgslTranslator.translate(bevy, Set.of("shiftedUv"), Map.of());
        String discard = request.config().mapping().silhouette()
                        || request.config().mapping().sprite()
                ? "    if hit.z == 0.0 { discard; }\n"
                : "";
        for (boolean isPrepass : new boolean[] {false, true}) {
            bundle.add(
                    name + (isPrepass ? ".bevy-prepass.wgsl" : ".bevy.wgsl"),
                    Boilerplate.file(
                            "bevy.wgsl",
                            request,
                            Map.of(
                                    "values",
                                    values,
                                    "tracer",
                                    tracer,
                                    "discard",
                                    discard,
                                    "imports",
                                    isPrepass ? BEVY_PREPASS_IMPORTS : BEVY_FORWARD_IMPORTS,
                                    "guard",
                                    isPrepass ? "#ifdef NORMAL_PREPASS_OR_DEFERRED_PREPASS\n" : "",
                                    "entry",
                                    Boilerplate.file(
                                            isPrepass ? "bevy-prepass.wgsl" : "bevy-forward.wgsl", Map.of()))));
        }

        PlainMaterial.add(request, bundle, shader);
        bundle.fixDefines(name);
        bundle.add("parallax-webgpu.js", Boilerplate.file("parallax-webgpu.js", request, Map.of()));
    }

    @Override
    public Map<String, String> readmeBlanks(ExportRequest request) {
        return Map.of(
                "wrapU",
                request.config().material().wrap().repeatsU() ? "Repeat" : "ClampToEdge",
                "wrapV",
                request.config().material().wrap().repeatsV() ? "Repeat" : "ClampToEdge",
                "height",
                bevyHandle(request, SurfaceInputs.bindingOf(Role.HEIGHT)),
                "baked",
                bevyHandle(request, SurfaceInputs.BAKED_MAP),
                "envelope",
                bevyHandle(request, SurfaceInputs.ENVELOPE_MAP),
                "islands",
                bevyHandle(request, SurfaceInputs.ISLAND_MAP));
    }

    /** The Rust expression that loads a texture, if the export has it. */
    private static String bevyHandle(ExportRequest request, TextureBinding binding) {
        return request.textures().all().stream()
                .filter(texture -> texture.binding().equals(binding))
                .findFirst()
                .map(texture -> "Some(assets.load_with_settings(\"%s/%s\", data))"
                        .formatted(request.name(), request.textures().fileOf(texture)))
                .orElse("None");
    }
}
