package org.parallaxkit.internal.export.target;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
import org.parallaxkit.internal.shader.FloatLiterals;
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
                Host.of(Trait.ENGINE, Trait.ENGINE_LIGHTING, Trait.ENGINE_NORMALS, Trait.GODOT),
                TextureConventions.topDown(TextureFormat.PNG, TextureFormat.RES, TextureFormat.RES),
                List.of(
                        UnsupportedFeature.SUPERSAMPLE,
                        UnsupportedFeature.SLAB_SIDES,
                        new UnsupportedFeature(
                                Feature.CAST_SHADOWS_ON_RELIEF,
                                "not in Compatibility; elsewhere from 4.4 through `LIGHT_VERTEX`, not run",
                                "depth-offset sinks objects into the relief, but the Compatibility renderer ignores LIGHT_VERTEX for shadows, and lays theirs on the flat polygon")),
                "run in Godot 4.6's Compatibility renderer; not in Forward+ or the editor",
                README);
    }

    @Override
    public boolean carriesLayers() {
        return true;
    }

    @Override
    public void add(ExportRequest request, Bundle bundle) {
        SurfaceShader shader = request.shader();
        ShaderText text = shader.host("godot.gdshader", "vertex", "fragment", "light");
        List<Variable> uniforms = Bundle.ownUniforms(text);
        List<ExportedTexture> textures = request.textures().readBy(uniforms);
        Map<String, List<Double>> values = request.values().of(uniforms);

        Map<String, String> endings = new HashMap<>();
        textures.forEach(texture -> endings.put(texture.uniform(), " : " + hints(texture)));
        values.forEach((name, value) -> endings.put(
                name,
                (name.equals("uStrength") ? " : hint_range(0.0, 1.0, 0.001)" : "") + " = " + literal("vec", value)));
        // PI is built in.
        ShaderText hinted = text.withVariables((variable, code) -> variable.name()
                        .equals("PI")
                ? ""
                : endings.containsKey(variable.name()) ? code.replace(";", endings.get(variable.name()) + ";") : code);
        // Godot's preprocessor allows no space after a hash.
        bundle.add(request.stem() + ".gdshader", hinted.text().replaceAll("(?m)^# ", "#"));

        Map<String, String> files = new LinkedHashMap<>();
        textures.forEach(texture -> files.put(
                texture.uniform(),
                texture.isBaked() || texture.is(Role.HEIGHT)
                        ? request.textures().add(bundle, "", texture)
                        : GodotPictures.add(
                                request, bundle, texture, text.text().contains("engineNormal("))));
        bundle.add(
                request.variant() + "-data.gdshaderinc",
                shader.includeWithData().text());
        bundle.add(request.stem() + ".tres", material(request, files, values));
        bundle.describe(request.stem(), Bundle.typesOf(uniforms), shader.defines(), text);
    }

    private static String hints(ExportedTexture texture) {
        return (texture.isColour() ? "source_color, " : "")
                + (texture.isBaked()
                        ? "filter_nearest"
                        : texture.sharp() ? "filter_nearest_mipmap" : "filter_linear_mipmap")
                + (texture.anisotropy() > 1 ? "_anisotropic" : "")
                + (texture.repeats() ? ", repeat_enable" : ", repeat_disable");
    }

    private static String literal(String vector, List<Double> value) {
        return value.size() == 1
                ? FloatLiterals.of(value, "")
                : vector + value.size() + "(" + FloatLiterals.of(value, ", ") + ")";
    }

    /** Its paths are relative, so the folder can lie anywhere in a project. */
    private static String material(ExportRequest request, Map<String, String> files, Map<String, List<Double>> values) {
        List<String> lines = new ArrayList<>(List.of(
                "[gd_resource type=\"ShaderMaterial\" format=3]",
                "",
                "[ext_resource type=\"Shader\" path=\"" + request.stem() + ".gdshader\" id=\"shader\"]"));
        files.forEach((uniform, file) ->
                lines.add("[ext_resource type=\"Texture2D\" path=\"" + file + "\" id=\"" + uniform + "\"]"));
        lines.addAll(List.of("", "[resource]", "shader = ExtResource(\"shader\")"));
        files.keySet()
                .forEach(uniform -> lines.add("shader_parameter/" + uniform + " = ExtResource(\"" + uniform + "\")"));
        values.forEach((name, value) -> lines.add("shader_parameter/" + name + " = " + literal("Vector", value)));
        return String.join("\n", lines) + "\n";
    }
}
