package org.parallaxkit.internal.export.target;

import java.util.List;
import java.util.Map;
import org.parallaxkit.internal.config.Host;
import org.parallaxkit.internal.export.Boilerplate;
import org.parallaxkit.internal.export.Bundle;
import org.parallaxkit.internal.export.ExportRequest;
import org.parallaxkit.internal.export.Exporter;
import org.parallaxkit.internal.export.PlainMaterial;
import org.parallaxkit.internal.export.TargetProfile;
import org.parallaxkit.internal.export.TextureConventions;
import org.parallaxkit.internal.export.TextureFormat;
import org.parallaxkit.internal.shader.SurfaceShader;

/** GLSL ES 3.00. Browsers cut PNGs to 8 bits and may premultiply them, so the data goes in files of its own, with a loader. */
public final class GlslEsTarget implements Exporter {
    private static final String README = """
            # {{name}}, {{variant}}, GLSL ES 3.00

            - `{{shader}}.vert` and `{{shader}}.frag` are complete. Their headers list what to bind.
            - `{{shader}}.glsl` is the parallax alone, for your own shader, which must use `highp`.
              `{{shader}}-data.glsl` is the same with lookups that take a value of your own type.
            - `{{shader}}.json` is the material: each texture with its sampler settings, and the uniforms' values.

            In WebGL 2:

                import { loadMaterial } from './parallax-webgl.js';
                const material = await loadMaterial(gl, '{{shader}}.json');
                material.use(); // then set the camera's and the light's uniforms on material.program, and draw

            Browsers cut PNGs to 8 bits, so heights (RG16F) and baked data (RGBA8) are `.bin` files. Each is a zlib stream of five
            little-endian 32-bit words (`PLXD`, the format, width, height, levels), then each level's texels, bottom row first.
            A texel has four bytes in format 1, and eight in format 2, which holds the heights of layers as RGBA16F.
            """;

    @Override
    public TargetProfile profile() {
        return new TargetProfile(
                "the same in GLSL ES 3.00, for WebGL 2 and mobile",
                TargetProfile.Language.GLSL_ES_300,
                Host.of(),
                TextureConventions.bottomUp(TextureFormat.PNG, TextureFormat.BIN, TextureFormat.BIN),
                List.of(),
                "run in Chromium",
                README);
    }

    @Override
    public boolean carriesLayers() {
        return true;
    }

    @Override
    public void add(ExportRequest request, Bundle bundle) {
        SurfaceShader shader = request.shader();
        PlainMaterial.addGlsl(request, bundle, shader);
        PlainMaterial.add(request, bundle, shader);
        for (String script : List.of("parallax-data.js", "parallax-webgl.js")) {
            bundle.add(script, Boilerplate.file(script, request, Map.of()));
        }
    }
}
