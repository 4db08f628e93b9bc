package org.parallaxkit.internal.export.target;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.parallaxkit.internal.config.Host;
import org.parallaxkit.internal.config.Host.Trait;
import org.parallaxkit.internal.export.Boilerplate;
import org.parallaxkit.internal.export.Bundle;
import org.parallaxkit.internal.export.ExportRequest;
import org.parallaxkit.internal.export.Exporter;
import org.parallaxkit.internal.export.Feature;
import org.parallaxkit.internal.export.TargetProfile;
import org.parallaxkit.internal.export.TextureConventions;
import org.parallaxkit.internal.export.TextureFormat;
import org.parallaxkit.internal.export.UnsupportedFeature;
import org.parallaxkit.internal.glsl.ShaderText;
import org.parallaxkit.internal.glsl.Variable;
import org.parallaxkit.internal.glsl.WgslTranslator;
import org.parallaxkit.internal.io.Markup;
import org.parallaxkit.internal.shader.SurfaceShader;

/** An ES module with a node material for three.js's WebGPURenderer, on either of its backends. */
public final class ThreeWebGpuTarget implements Exporter {
    private static final String README = """
            # {{name}} with {{variant}} parallax, for the WebGPURenderer of three.js 0.180 to 0.188

            1. Serve this folder with your page, or let a bundler such as Vite take it in.
            1. Import `{{stem}}.js`. Its types are in `{{stem}}.d.ts`, and it loads its data through `parallax-data.js`.

                   import { uv } from 'three/tsl';
                   import { createMaterial } from './{{stem}}.js';
                   mesh.material = await createMaterial();
                   gltfMesh.material = await createMaterial({ flipY: false });
                   mesh.material.parallax.uStrength.value = 0.08;
                   mesh.material.uvNode = uv().mul(2);

               The material is a `MeshStandardNodeMaterial`, and needs no tangents. It also works where the renderer falls back to WebGL 2.
               For `WebGLRenderer`, export with `--target three`.
            """;
    private static final Set<String> ENTRIES = Set.of("traceRelief", "reliefLit");

    @Override
    public TargetProfile profile() {
        return new TargetProfile(
                "a node material for three.js's WebGPURenderer",
                TargetProfile.Language.WGSL,
                Host.of(Trait.ENGINE, Trait.ENGINE_LIGHTING),
                TextureConventions.bottomUp(TextureFormat.PNG, TextureFormat.BIN, TextureFormat.BIN),
                List.of(
                        UnsupportedFeature.partly(Feature.SELF_SHADOWS, "all but area lights"),
                        UnsupportedFeature.SUPERSAMPLE,
                        UnsupportedFeature.SLAB_SIDES,
                        UnsupportedFeature.partly(Feature.CAST_SHADOWS_ON_RELIEF, "unless two-sided")),
                "run in three.js r180 and r188 in Chromium, on WebGPU and on the WebGL 2 fallback",
                README);
    }

    @Override
    public void add(ExportRequest request, Bundle bundle) {
        SurfaceShader shader = request.shader();
        ShaderText text = shader.host("three-nodes.glsl", ENTRIES.toArray(String[]::new));
        List<Variable> uniforms = Bundle.ownUniforms(text);
        bundle.add(
                request.stem() + ".js",
                Boilerplate.file(
                        "three-webgpu.js",
                        request,
                        Map.of(
                                "maps",
                                request.textures().readBy(uniforms).stream()
                                        .map(texture -> ThreeModule.map(request, bundle, texture.uniform(), texture))
                                        .collect(joining()),
                                "flipY",
                                Boolean.toString(!request.values().uvsRunDown()),
                                "values",
                                ThreeModule.values(request, uniforms),
                                "cuts",
                                Boolean.toString(request.config().discards()),
                                "depth",
                                Boolean.toString(request.config().display().depthOffset()),
                                "decal",
                                Boolean.toString(request.config().mapping().decal()),
                                "blending",
                                ThreeModule.blending(request),
                                "side",
                                request.config().mapping().twoSided() ? "THREE.DoubleSide" : "THREE.FrontSide",
                                "wgsl",
                                Markup.inTemplateLiteral(WgslTranslator.translate(text, ENTRIES, Map.of())),
                                "glsl",
                                Markup.inTemplateLiteral(ThreeModule.withoutUniforms(text)))));
        bundle.add(request.stem() + ".d.ts", Boilerplate.file("three-webgpu.d.ts", request, Map.of()));
        bundle.add("parallax-data.js", Boilerplate.file("parallax-data.js", request, Map.of()));
        bundle.describe(request.stem(), Bundle.typesOf(uniforms), shader.defines(), text);
        bundle.fixDefines(request.stem());
    }
}
