package org.parallaxkit.internal.export.target;

import static java.util.stream.Collectors.joining;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.parallaxkit.internal.config.Host;
import org.parallaxkit.internal.config.Host.Trait;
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
import org.parallaxkit.internal.glsl.HlslParts;
import org.parallaxkit.internal.glsl.HlslTranslator;
import org.parallaxkit.internal.glsl.ShaderText;
import org.parallaxkit.internal.glsl.Variable;
import org.parallaxkit.internal.io.Json;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.material.SurfaceSettings;
import org.parallaxkit.internal.setting.ValueType;
import org.parallaxkit.internal.shader.SurfaceShader;

/**
 * One Custom node for Unreal, and an editor script that builds a material around it. A node's code is the body of a
 * function, so the tracer's functions and uniforms are the members of a struct.
 */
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

    private static final String PINS = """
            // Inputs: Position (camera-relative world position), Camera (CameraPositionWS), MeshNormal (VertexNormalWS),
            // MeshTangent (VertexTangentWS), UV, ToEye (CameraVector), ToLight, and %s.
            // The result is the base colour. Additional outputs: OutNormal and OutEmissiveColor as Float 3; OutRoughness,
            // OutMetallic, OutAmbientOcclusion, OutOpacityMask and OutPixelDepthOffset as Float 1.
            """;

    private static final String CALL = """
            float behind;
            Shading shading = relief.readReliefFrom(Camera, Position, MeshNormal, MeshTangent, UV, ToEye, behind, OutOpacityMask);
            OutNormal = shading.normal;
            OutRoughness = shading.roughness;
            OutMetallic = shading.metallic;
            OutAmbientOcclusion = shading.occlusion;
            OutEmissiveColor = shading.emission;
            // The offset is measured along the camera's axis, and cannot be negative.
            OutPixelDepthOffset = max(behind * abs(dot(ToEye, ResolvedView.ViewForward)), 0.0);
            // A shadow takes away the sun's share of the light, with the sky taken to give 0.3 of the sun's full strength.
            float sun = saturate(dot(shading.normal, ToLight));
            return shading.albedo * (0.3 + sun * relief.reliefLit(ToLight)) / (0.3 + sun);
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
                "its node is drawn in Unreal's conventions, and compiled by DXC and FXC; never run in Unreal",
                README);
    }

    @Override
    public void add(ExportRequest request, Bundle bundle) {
        JsonObject settings = addNode(request, request.stem(), bundle);
        JsonObject own = new JsonObject();
        Stream.of("textures", "values").forEach(key -> own.add(key, new JsonObject()));
        JsonObject instances = new JsonObject();
        instances.add(request.stem(), own);
        addScript(settings, instances, request.name(), false, bundle);
    }

    /**
     * Adds the script that builds a material and its instances.
     *
     * @param settings the material's, from {@link #addNode}
     * @param instances for each one's name, the textures and values in which it differs from the material
     * @param updates whether assets that exist are updated, and not left beside new ones
     */
    public static void addScript(
            JsonObject settings, JsonObject instances, String folder, boolean updates, Bundle bundle) {
        settings.addProperty("folder", folder);
        settings.addProperty("updates", updates);
        settings.add("instances", instances);
        bundle.add(
                settings.get("stem").getAsString() + ".py",
                Boilerplate.file("unreal.py", Map.of("settings", Json.text(settings))));
    }

    /** Adds a material's textures and its node, and returns what the script has to know of them. */
    public static JsonObject addNode(ExportRequest request, String stem, Bundle bundle) {
        SurfaceShader shader = request.shader();
        ShaderText text = shader.host("unreal.glsl", "readReliefFrom", "readRelief", "reliefLit");
        List<Variable> uniforms = Bundle.ownUniforms(text);
        StringBuilder members = new StringBuilder();
        StringBuilder filling = new StringBuilder("ParallaxRelief relief;\n");
        JsonObject textures = new JsonObject();
        for (ExportedTexture texture : request.textures().readBy(uniforms)) {
            String name = texture.uniform();
            members.append("Texture2D " + name + ";\nSamplerState " + name + "Sampler;\n");
            filling.append("relief." + name + " = " + pin(name) + ";\nrelief." + name + "Sampler = " + pin(name)
                    + "Sampler;\n");
            textures.add(pin(name), described(request, bundle, texture));
        }
        Map<String, List<Double>> values = new TreeMap<>();
        request.values().of(uniforms).forEach((name, value) -> {
            members.append("float" + (value.size() == 1 ? "" : value.size()) + " " + name + ";\n");
            // A vector parameter's pin carries three numbers, so four go in as two pairs.
            List<String> pins = value.size() == 4 ? List.of(pin(name) + "From", pin(name) + "To") : List.of(pin(name));
            IntStream.range(0, pins.size())
                    .forEach(i -> values.put(pins.get(i), value.subList(2 * i, Math.min(value.size(), 2 * i + 2))));
            filling.append("relief." + name + " = "
                    + (value.size() == 1
                            ? pin(name)
                            : pins.stream().collect(joining(".xy, ", "float" + value.size() + "(", ".xy)")))
                    + ";\n");
        });

        HlslParts parts = HlslTranslator.translateWithTextures(text, name -> name + "Sampler");
        String struct = parts.types() + "struct ParallaxRelief {\n"
                + (members + parts.variables() + "\n" + parts.functions().strip())
                        .indent(4)
                        .replaceAll("(?m) +$", "") + "};\n";
        bundle.add(stem + ".ush", "#pragma once\n\n" + struct);
        bundle.add(
                stem + "_node.hlsl",
                PINS.formatted(Stream.concat(textures.keySet().stream(), values.keySet().stream())
                                .collect(joining(", ")))
                        + "\n" + struct + "\n" + filling + CALL);

        JsonObject settings = new JsonObject();
        settings.add("textures", textures);
        settings.add("values", new Gson().toJsonTree(values));
        settings.addProperty("masked", request.config().discards());
        settings.addProperty("two_sided", request.config().mapping().twoSided());
        settings.addProperty("depth_offset", request.config().display().depthOffset());
        settings.addProperty("decal", request.config().mapping().decal());
        settings.addProperty("stem", stem);
        bundle.describe(stem, Bundle.typesOf(uniforms), shader.defines(), text);
        return settings;
    }

    private static JsonObject described(ExportRequest request, Bundle bundle, ExportedTexture texture) {
        boolean isNormal = texture.is(Role.NORMAL);
        JsonObject entry = new JsonObject();
        entry.addProperty("file", request.textures().add(bundle, "", isNormal ? texture.withGreenDown() : texture));
        entry.addProperty("kind", isNormal ? "normal" : ValueType.nameOf(texture.content()));
        entry.addProperty("repeats", texture.repeats());
        entry.addProperty("nearest", texture.isBaked() || texture.sharp());
        return entry;
    }

    private static String pin(String uniform) {
        return uniform.substring(1);
    }
}
