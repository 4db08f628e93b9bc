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
            # {{name}} with {{variant}} parallax, for Vulkan

            1. Load `{{shader}}.vert.spv` and `{{shader}}.frag.spv`. They are compiled from `{{shader}}.vert` and `{{shader}}.frag`, whose headers list what to bind.
               In set 0, binding 0 is the uniform block of both stages, and the samplers follow from binding 1. Feed zeros to an optional attribute that you lack.
            1. Set the textures and the uniforms from `{{shader}}.json`, which lists each texture with its sampler settings, and each value.
            1. Upload each picture with its top row first. Use `R16_UNORM` for a height map, and `R8G8B8A8_UNORM`, not premultiplied, for a baked map.
               uv (0, 0) is the picture's top-left corner, and clip depth runs from 0 to 1.
            1. If your swap chain is `_SRGB`, export again with `--linear-output`. Otherwise the colour is encoded twice.
            1. To add parallax to a shader of your own instead, include `{{shader}}.glsl`. Its header shows the call.
               `{{shader}}-data.glsl` is the same, and also hands a value of your own type to each height lookup.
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
