package org.parallaxkit.internal.export.target;

import static java.util.stream.Collectors.joining;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.parallaxkit.internal.config.ShaderConfig;
import org.parallaxkit.internal.config.Switch;
import org.parallaxkit.internal.export.Boilerplate;
import org.parallaxkit.internal.export.Bundle;
import org.parallaxkit.internal.export.ExportRequest;
import org.parallaxkit.internal.export.ExportedTexture;
import org.parallaxkit.internal.glsl.GlslType;
import org.parallaxkit.internal.glsl.HlslParts;
import org.parallaxkit.internal.glsl.HlslTranslator;
import org.parallaxkit.internal.glsl.ShaderText;
import org.parallaxkit.internal.glsl.Variable;
import org.parallaxkit.internal.io.Json;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.setting.ValueType;
import org.parallaxkit.internal.shader.SurfaceShader;

/**
 * Writes Unreal's Custom node and the script that builds materials around it, for the plain export and the plugin. A node's
 * code is the body of a function, so the tracer's functions and uniforms are the members of a struct.
 */
public final class UnrealFiles {
    private static final String TINT = "uTint";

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

    private UnrealFiles() {}

    /** The template's entry points for Unreal. */
    public static ShaderText hostOf(SurfaceShader shader) {
        return shader.host("unreal.glsl", "readReliefFrom", "readRelief", "reliefLit");
    }

    /** Adds the textures that some uniforms read, and returns them and the other values by their pins. */
    public static JsonObject addParameters(ExportRequest request, List<Variable> uniforms, Bundle bundle) {
        JsonObject parameters = new JsonObject();
        parameters.add("textures", new JsonObject());
        request.textures().readBy(uniforms).forEach(texture -> addTexture(parameters, request, texture, bundle));
        Map<String, List<Double>> values = new TreeMap<>();
        request.values().of(uniforms).forEach((name, value) -> {
            List<String> pins = pinsOf(name, value.size());
            int each = name.equals(TINT) ? 3 : value.size() / pins.size();
            IntStream.range(0, pins.size())
                    .forEach(i ->
                            values.put(pins.get(i), value.subList(each * i, Math.min(value.size(), each * (i + 1)))));
        });
        parameters.add("values", new Gson().toJsonTree(values));
        return parameters;
    }

    /** A vector parameter's pin carries three numbers, so four go in as a colour and an opacity, or as two pairs. */
    private static List<String> pinsOf(String uniform, int components) {
        if (components < 4) {
            return List.of(pin(uniform));
        }
        return uniform.equals(TINT)
                ? List.of(pin(uniform), "Opacity")
                : List.of(pin(uniform) + "From", pin(uniform) + "To");
    }

    /** What a material's graph depends on, apart from its node. Instances can share a material only if they agree in this. */
    public static JsonObject stateOf(ShaderConfig config) {
        JsonObject state = new JsonObject();
        state.addProperty("masked", config.discards());
        state.addProperty("two_sided", config.mapping().twoSided());
        state.addProperty("depth_offset", config.display().depthOffset());
        state.addProperty("decal", config.mapping().decal());
        state.add(
                "switches",
                new Gson()
                        .toJsonTree(config.host().switchesOnIn(config).stream()
                                .map(Switch::macro)
                                .toList()));
        return state;
    }

    /**
     * Adds the node, and the script that builds its material and the instances.
     *
     * @param settings the material's parameters and state, the folder of its assets, whether those are updated in place,
     *     and for each instance what differs from the material
     * @param main the end of the script, which calls its functions
     */
    public static void addNodeAndScript(ShaderText text, String stem, JsonObject settings, String main, Bundle bundle) {
        StringBuilder members = new StringBuilder();
        StringBuilder filling = new StringBuilder("ParallaxRelief relief;\n");
        List<String> allPins = new ArrayList<>();
        for (Variable uniform : Bundle.ownUniforms(text)) {
            String name = uniform.name();
            int size = GlslType.of(uniform).map(GlslType::components).orElse(0);
            List<String> pins = pinsOf(name, size);
            allPins.addAll(pins);
            if (size == 0) {
                members.append("Texture2D " + name + ";\nSamplerState " + name + "Sampler;\n");
                filling.append("relief." + name + " = " + pin(name) + ";\nrelief." + name + "Sampler = " + pin(name)
                        + "Sampler;\n");
            } else {
                members.append("float" + (size == 1 ? "" : size) + " " + name + ";\n");
                String value = size == 1
                        ? pin(name)
                        : name.equals(TINT)
                                ? "float4(" + String.join(".xyz, ", pins) + ")"
                                : size == 3
                                        ? pin(name) + ".xyz"
                                        : pins.stream().collect(joining(".xy, ", "float" + size + "(", ".xy)"));
                filling.append("relief." + name + " = " + value + ";\n");
            }
        }
        if (text.text().contains("vWeights")) {
            filling.append("#if defined(PARALLAX_VERTEX_WEIGHTS)\nrelief.vWeights = VertexColour.xyz;\n#endif\n");
        }
        HlslParts parts = HlslTranslator.translateWithTextures(text, name -> name + "Sampler");
        String switches = settings.getAsJsonArray("switches").asList().stream()
                .map(macro -> "#define " + macro.getAsString() + " // on in this material\n")
                .collect(joining());
        String struct = switches + parts.types() + "struct ParallaxRelief {\n"
                + (members + parts.variables().stripTrailing().indent(0) + "\n"
                                + parts.functions().strip())
                        .indent(4)
                        .replaceAll("(?m) +$", "")
                + "};\n";
        bundle.add(stem + ".ush", "#pragma once\n\n" + struct);
        bundle.add(
                stem + "_node.hlsl",
                PINS.formatted(String.join(", ", allPins)) + "\n" + struct + "\n" + filling + CALL);
        settings.addProperty("stem", stem);
        bundle.add(stem + ".py", Boilerplate.file("unreal.py", Map.of("settings", Json.text(settings), "main", main)));
    }

    /** Adds a texture's file to the bundle, and its description to the parameters. */
    public static void addTexture(
            JsonObject parameters, ExportRequest request, ExportedTexture texture, Bundle bundle) {
        boolean isNormal = texture.is(Role.NORMAL);
        JsonObject entry = new JsonObject();
        entry.addProperty("file", request.textures().add(bundle, "", isNormal ? texture.withGreenDown() : texture));
        entry.addProperty("kind", isNormal ? "normal" : ValueType.nameOf(texture.content()));
        entry.addProperty("repeats", texture.wrap().repeatsU());
        entry.addProperty("repeats_v", texture.wrap().repeatsV());
        entry.addProperty("nearest", texture.isBaked() || texture.sharp());
        parameters.getAsJsonObject("textures").add(pin(texture.uniform()), entry);
    }

    private static String pin(String uniform) {
        return uniform.substring(1);
    }
}
