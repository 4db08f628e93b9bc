package org.parallaxkit.internal.export.target;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.parallaxkit.internal.config.Host;
import org.parallaxkit.internal.config.Host.Trait;
import org.parallaxkit.internal.config.ShaderConfig;
import org.parallaxkit.internal.config.Switch;
import org.parallaxkit.internal.export.Boilerplate;
import org.parallaxkit.internal.export.Bundle;
import org.parallaxkit.internal.export.ExportRequest;
import org.parallaxkit.internal.export.ExportedTexture;
import org.parallaxkit.internal.export.Exporter;
import org.parallaxkit.internal.export.Feature;
import org.parallaxkit.internal.export.TargetProfile;
import org.parallaxkit.internal.export.TextureConventions;
import org.parallaxkit.internal.export.TextureFormat;
import org.parallaxkit.internal.export.UnsupportedFeature;
import org.parallaxkit.internal.glsl.ShaderText;
import org.parallaxkit.internal.glsl.Variable;
import org.parallaxkit.internal.io.Markup;
import org.parallaxkit.internal.setting.ValueType;
import org.parallaxkit.internal.shader.SurfaceShader;

/** An ES module that adds parallax to three.js's MeshStandardMaterial, and a page that shows it. */
public final class ThreeTarget implements Exporter {
    private static final String README = """
            # {{name}} with {{variant}} parallax, for three.js 0.170 to 0.188

            1. Serve this folder with your page, or let a bundler such as Vite take it in.
            1. Import `{{stem}}.js`. Its types are in `{{stem}}.d.ts`, and it loads its data through `parallax-data.js`.

                   import { createMaterial, addParallax } from './{{stem}}.js';
                   mesh.material = await createMaterial();   // with the exported maps
                   gltfMesh.material = await createMaterial({ flipY: false });
                   await addParallax(yourStandardMaterial);  // or on a material of your own
                   mesh.material.parallax.uStrength.value = 0.08;

               The mesh needs no tangents. The relief follows the repeat, offset and rotation of `material.map`. `clone()` keeps the parallax,
               and `dispose()` frees its textures. It needs `WebGLRenderer`. For `WebGPURenderer`, export with `--target three-webgpu`.
            1. To see the demo, run `npm install --prefix . three` here, serve the folder, and open `{{stem}}.html`.
            """;

    @Override
    public TargetProfile profile() {
        return new TargetProfile(
                "an ES module for three.js's MeshStandardMaterial, and a demo page",
                TargetProfile.Language.GLSL_ES_300,
                Host.of(Trait.ENGINE, Trait.ENGINE_LIGHTING, Trait.ENGINE_CUTOUT),
                TextureConventions.bottomUp(TextureFormat.PNG, TextureFormat.BIN, TextureFormat.BIN),
                List.of(
                        UnsupportedFeature.partly(Feature.SELF_SHADOWS, "all but area lights"),
                        UnsupportedFeature.SUPERSAMPLE,
                        UnsupportedFeature.SLAB_SIDES,
                        UnsupportedFeature.partly(Feature.CAST_SHADOWS_ON_RELIEF, "unless two-sided")),
                "run in three.js r170 and r188 in Chromium",
                README);
    }

    @Override
    public boolean carriesLayers() {
        return true;
    }

    @Override
    public void add(ExportRequest given, Bundle bundle) {
        // three.js reads the maps itself, unless they are projected or blended.
        boolean readsMaps = given.material().isBlend() || given.has(Switch.TRIPLANAR);
        ExportRequest request = readsMaps ? given : ThreeModule.withStandardRanges(given);
        SurfaceShader shader = request.shader();
        ShaderText text = ThreeModule.hostOf(shader);
        List<Variable> uniforms = Bundle.ownUniforms(text);
        Map<String, String> types = Bundle.typesOf(uniforms);

        StringBuilder maps = new StringBuilder();
        for (ExportedTexture texture : request.textures().all()) {
            Optional<String> property =
                    texture.binding().role().filter(role -> !readsMaps).map(ThreeModule.PROPERTIES::get);
            if (types.containsKey(texture.uniform()) || property.isPresent()) {
                maps.append(ThreeModule.map(request, bundle, property.orElse(texture.uniform()), texture));
            }
        }
        String standard = ThreeModule.standard(
                        request,
                        readsMaps
                                ? ShaderConfig.Factors.NONE
                                : request.config().surface().factors(),
                        role -> 1)
                + ThreeModule.blending(request);
        bundle.add(
                request.stem() + ".js",
                Boilerplate.file(
                        "three.js",
                        request,
                        Map.of(
                                "patch",
                                Boilerplate.file("three-patch.js", Map.of()),
                                "glsl",
                                Markup.inTemplateLiteral(text.text()),
                                "maps",
                                maps.toString(),
                                "flipY",
                                Boolean.toString(!request.values().uvsRunDown()),
                                "values",
                                ThreeModule.values(request, uniforms),
                                "standard",
                                standard)));
        bundle.add(
                request.stem() + ".html",
                Boilerplate.file(
                        "three.html",
                        request,
                        Map.of(
                                "shape",
                                ValueType.plain(
                                        (double) request.material().heights().height()
                                                / request.material().heights().width()))));
        bundle.add(request.stem() + ".d.ts", Boilerplate.file("three.d.ts", request, Map.of()));
        bundle.add("parallax-data.js", Boilerplate.file("parallax-data.js", request, Map.of()));
        bundle.describe(request.stem(), types, shader.defines(), text);
    }
}
