package org.parallaxkit.internal.export.target;

import java.util.List;
import org.parallaxkit.internal.config.Host;
import org.parallaxkit.internal.export.Bundle;
import org.parallaxkit.internal.export.ExportRequest;
import org.parallaxkit.internal.export.Exporter;
import org.parallaxkit.internal.export.PlainMaterial;
import org.parallaxkit.internal.export.TargetProfile;
import org.parallaxkit.internal.export.TextureConventions;
import org.parallaxkit.internal.export.TextureFormat;
import org.parallaxkit.internal.glsl.Stages;
import org.parallaxkit.internal.shader.SurfaceShader;

/** GLSL 450 for Vulkan, with its SPIR-V. */
public final class VulkanTarget implements Exporter {
    private static final String README = """
            # {{name}}, {{variant}}, Vulkan

            - `{{shader}}.vert.spv` and `{{shader}}.frag.spv` are compiled from the GLSL beside them, whose headers list what to bind.
            - In set 0, binding 0 is the uniform block of both stages, with its offsets written out; the samplers follow from 1.
            - `{{shader}}.json` is the material: each texture with its sampler settings, and the uniforms' values.

            Upload each picture top row first; uv (0, 0) is its top-left corner, and clip depth runs from 0 to 1. Use `R16_UNORM`
            for the heights and `R8G8B8A8_UNORM`, not premultiplied, for a baked map. Feed zeros to an optional attribute that you lack.
            The shader encodes sRGB itself. For an `_SRGB` swap chain, export with `--linear-output`, or it is encoded twice.
            """;

    @Override
    public TargetProfile profile() {
        return new TargetProfile(
                "GLSL 450 with its SPIR-V",
                TargetProfile.Language.GLSL_450,
                Host.of(),
                TextureConventions.topDown(TextureFormat.PNG, TextureFormat.PNG, TextureFormat.PNG),
                List.of(),
                "passes `spirv-val`, and is run on Mesa's lavapipe",
                README);
    }

    @Override
    public void add(ExportRequest request, Bundle bundle) {
        SurfaceShader shader = request.shader();
        Stages stages = PlainMaterial.addGlsl(request, bundle, shader);
        PlainMaterial.add(request, bundle, shader);
        SpirV.require("vulkan", "shaderc", "org.lwjgl.util.shaderc.Shaderc");
        SpirV.of(stages).forEach((stage, words) -> bundle.add(request.shaderName() + "." + stage + ".spv", words));
    }
}
