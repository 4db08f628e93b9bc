package org.parallaxkit.internal.export.target;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.parallaxkit.heightfield.Wrapping;
import org.parallaxkit.internal.config.Host;
import org.parallaxkit.internal.config.Host.Trait;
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
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.shader.SurfaceShader;

/** A Godot 4 spatial shader and its material. */
public final class GodotTarget implements Exporter {
    private static final String README = """
            # {{name}} with {{variant}} parallax, for Godot 4.2 and later

            1. Copy this folder anywhere into your project.
            1. Drag `{{stem}}.tres` onto a mesh. The mesh needs no tangents.
            1. Adjust the strength and the tiling under the material's Shader Parameters. The step counts are at the top of `{{stem}}.gdshader`.
            1. To add parallax to a shader of your own instead, include `{{variant}}-data.gdshaderinc`. Its header shows the call.
            """;

    @Override
    public TargetProfile profile() {
        return new TargetProfile(
                "a Godot 4 shader and material, lit by Godot's lights",
                TargetProfile.Language.GODOT,
                Host.of(Trait.ENGINE, Trait.ENGINE_LIGHTING, Trait.ENGINE_NORMALS, Trait.GODOT, Trait.ONE_WRAP_MODE),
                TextureConventions.topDown(TextureFormat.PNG, TextureFormat.RES, TextureFormat.RES),
                List.of(
                        UnsupportedFeature.SUPERSAMPLE,
                        UnsupportedFeature.SLAB_SIDES,
                        new UnsupportedFeature(
                                Feature.CAST_SHADOWS_ON_RELIEF,
                                "not in Compatibility; elsewhere from 4.4",
                                "depth-offset sinks objects into the relief, but the Compatibility renderer ignores LIGHT_VERTEX for shadows, and lays theirs on the flat polygon")),
                "run in Godot 4.6, in Forward+, Mobile and Compatibility",
                README);
    }

    @Override
    public boolean carriesLayers() {
        return true;
    }

    @Override
    public void add(ExportRequest request, Bundle bundle) {
        SurfaceShader shader = request.shader();
        ShaderText text = GodotFiles.hostOf(shader);
        List<Variable> uniforms = Bundle.ownUniforms(text);
        Map<String, List<Double>> values = request.values().of(uniforms);
        Map<String, String> hints = new HashMap<>();
        GodotFiles material = new GodotFiles();
        material.setResource("shader", "Shader", "shader", request.stem() + ".gdshader");
        for (ExportedTexture texture : request.textures().readBy(uniforms)) {
            hints.put(texture.uniform(), hints(texture));
            material.setResource(
                    "shader_parameter/" + texture.uniform(),
                    "Texture2D",
                    texture.uniform(),
                    texture.isBaked() || texture.is(Role.HEIGHT)
                            ? request.textures().add(bundle, "", texture)
                            : GodotPictures.add(
                                    request, bundle, texture, text.text().contains("engineNormal(")));
        }
        values.forEach(material::setUniform);
        bundle.add(
                request.stem() + ".gdshader",
                GodotFiles.shader(text, name -> hints.getOrDefault(name, "hint_default_white"), values));
        bundle.add(
                request.variant() + "-data.gdshaderinc",
                shader.includeWithData().text());
        bundle.add(request.stem() + ".tres", material.material(Optional.empty()));
        bundle.describe(request.stem(), Bundle.typesOf(uniforms), shader.defines(), text);
    }

    /** Where only one axis is clamped, the sampler repeats and the shader clamps. */
    private static String hints(ExportedTexture texture) {
        return (texture.isColour() ? "source_color, " : "")
                + (texture.isBaked()
                        ? "filter_nearest"
                        : texture.sharp() ? "filter_nearest_mipmap" : "filter_linear_mipmap")
                + (texture.anisotropy() > 1 ? "_anisotropic" : "")
                + (texture.wrap().equals(Wrapping.CLAMP) ? ", repeat_disable" : ", repeat_enable");
    }
}
