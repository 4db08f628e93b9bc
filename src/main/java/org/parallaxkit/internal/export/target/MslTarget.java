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
import org.parallaxkit.internal.glsl.GlslVersion;
import org.parallaxkit.internal.glsl.ShaderInterface;
import org.parallaxkit.internal.glsl.Stages;
import org.parallaxkit.internal.shader.SurfaceShader;

/** Metal Shading Language, which SPIRV-Cross makes of the Vulkan shaders. */
public final class MslTarget implements Exporter {
    private static final String README = """
            # {{name}} with {{variant}} parallax, for Metal

            1. Compile `{{shader}}.vert.metal`, which has `parallax_vert`, and `{{shader}}.frag.metal`, which has `parallax_frag`. Their headers list
               what to bind. SPIRV-Cross made them from validated SPIR-V, and they have not been through a Metal compiler.
            1. The uniforms of both stages are buffer 0, so put the vertices in another buffer. Feed zeros to an optional attribute that you lack.
            1. Set the textures and the uniforms from `{{shader}}.json`, which lists each texture with its sampler settings, and each value.
            1. Upload each picture with its top row first. Use `r16Unorm` for a height map, and `rgba8Unorm`, not premultiplied, for a baked map.
               uv (0, 0) is the picture's top-left corner.
            1. If your drawable is `_srgb`, export again with `--linear-output`. Otherwise the colour is encoded twice.
            """;

    @Override
    public TargetProfile profile() {
        return new TargetProfile(
                "Metal Shading Language",
                TargetProfile.Language.METAL,
                Host.of(),
                TextureConventions.topDown(TextureFormat.PNG, TextureFormat.PNG, TextureFormat.PNG),
                List.of(),
                "made from validated SPIR-V; not compiled, not run",
                README);
    }

    @Override
    public void add(ExportRequest request, Bundle bundle) {
        SurfaceShader shader = request.shader();
        PlainMaterial.add(request, bundle, shader);
        bundle.fixDefines(request.shaderName());
        Stages stages = shader.stages().in(GlslVersion.GLSL_450);
        SpirV.require("msl", "shaderc", "org.lwjgl.util.shaderc.Shaderc");
        SpirV.require("msl", "spvc", "org.lwjgl.util.spvc.Spvc");
        SpirV.of(stages).forEach((stage, words) -> {
            // SPIRV-Cross drops comments, so the header on what to bind is carried over.
            String header = ShaderInterface.withoutDefines(
                    (stage.equals("vert") ? stages.vertex() : stages.fragment()).header());
            bundle.add(request.shaderName() + "." + stage + ".metal", header + "\n" + SpirV.toMetal(words, stage));
        });
    }
}
