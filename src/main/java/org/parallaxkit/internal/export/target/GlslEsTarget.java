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
            # {{name}} with {{variant}} parallax, in GLSL ES 3.00

            1. In WebGL 2, load the material with `parallax-webgl.js`, which uses `parallax-data.js`:

                   import { loadMaterial } from './parallax-webgl.js';
                   const material = await loadMaterial(gl, '{{shader}}.json');
                   material.use(); // then set the camera's and the light's uniforms on material.program, and draw

            1. Elsewhere, compile `{{shader}}.vert` and `{{shader}}.frag`. Their headers list what to bind.
               `{{shader}}.json` lists each texture with its sampler settings, and the value of each uniform.
            1. Browsers cut PNGs to 8 bits, so heights (RG16F) and exact baked data (RGBA8) are `.bin` files. To read one yourself, inflate it with zlib.
               It begins with five little-endian 32-bit words: `PLXD`, the format, the width, the height and the number of levels. Each level's texels
               follow, with the bottom row first. A texel has four bytes in format 1. In format 2 it has eight, and holds the heights of layers as RGBA16F.
            1. To add parallax to a shader of your own instead, include `{{shader}}.glsl`. Its header shows the call.
               `{{shader}}-data.glsl` is the same, and also hands a value of your own type to each height lookup. Your shader must use `highp`.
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
