package org.parallaxkit.internal.export.target;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import org.parallaxkit.internal.config.Host;
import org.parallaxkit.internal.config.Host.Trait;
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
import org.parallaxkit.internal.material.SurfaceSettings;
import org.parallaxkit.internal.shader.SurfaceShader;

/** One Custom node for Unreal, and an editor script that builds a material around it. */
public final class UnrealTarget implements Exporter {
    private static final String README = """
            # {{name}} with {{variant}} parallax, for Unreal Engine 5

            1. Turn on the Python Editor Script Plugin.
            1. Choose Tools > Execute Python Script, and pick `{{stem}}.py`. It imports the maps, and makes `MI_{{stem}}` under `/Game/ParallaxKit/{{name}}`.
               Up to Unreal 5.5, Python cannot reach Pixel Depth Offset, so the script asks you to connect `OutPixelDepthOffset` to it.
            1. Put `MI_{{stem}}` on a mesh. The mesh needs no tangents. Neither the shader nor the script has been run in Unreal.
            1. To build the material by hand instead, paste `{{stem}}_node.hlsl` into a Custom node, and turn off Tangent Space Normal. The first lines
               of the file list the pins. `{{stem}}.ush` holds the same code, for a project that has a shader folder of its own.
            """;

    @Override
    public TargetProfile profile() {
        return new TargetProfile(
                "an Unreal Custom node, and a Python script that builds its material",
                TargetProfile.Language.HLSL,
                Host.of(Trait.ENGINE, Trait.ENGINE_LIGHTING, Trait.ENGINE_NORMALS)
                        .ignoring(List.of(SurfaceSettings.ANISOTROPY), "Unreal sets that for the whole project"),
                TextureConventions.topDown(TextureFormat.PNG, TextureFormat.PNG, TextureFormat.PNG),
                List.of(
                        new UnsupportedFeature(
                                Feature.SELF_SHADOWS,
                                "the sun's, on the base colour",
                                "self-shadows darken the base colour and follow the atmosphere's sun, because a material cannot shade one light"),
                        new UnsupportedFeature(
                                Feature.DEPTH_OFFSET,
                                "not in the shadow pass",
                                "Unreal's shadow pass ignores the depth offset, so the polygon shadows its own relief; turn off Cast Shadow on the mesh"),
                        new UnsupportedFeature(Feature.CAST_SHADOWS_ON_RELIEF, "if the mesh casts none", ""),
                        UnsupportedFeature.SUPERSAMPLE,
                        UnsupportedFeature.SLAB_SIDES),
                "its node is drawn in Unreal's conventions, and compiled by DXC and FXC",
                README);
    }

    @Override
    public void add(ExportRequest request, Bundle bundle) {
        SurfaceShader shader = request.shader();
        ShaderText text = UnrealFiles.hostOf(shader);
        List<Variable> uniforms = Bundle.ownUniforms(text);
        JsonObject settings = UnrealFiles.addParameters(request, uniforms, bundle);
        settings.asMap().putAll(UnrealFiles.stateOf(request.config()).asMap());
        settings.addProperty("folder", request.name());
        settings.addProperty("updates", false);
        settings.add("instances", new Gson().toJsonTree(Map.of(request.stem(), new JsonObject())));
        UnrealFiles.addNodeAndScript(text, request.stem(), settings, "build_all()\n", bundle);
        bundle.describe(request.stem(), Bundle.typesOf(uniforms), shader.defines(), text);
    }
}
