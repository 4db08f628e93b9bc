package org.parallaxkit.internal.export;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.parallaxkit.internal.io.FileNames;
import org.parallaxkit.internal.io.TextFile;
import org.parallaxkit.internal.shader.FloatLiterals;

/**
 * A pixel shader that calls an exported entry point as its engine would, and lights the result. It takes all it needs
 * from the export's own files. Its input is a point of our quad, in our world.
 *
 * @param textures the file behind each of its textures
 */
record EngineShader(String hlsl, Map<String, Path> textures) {
    private static final String LIGHTING = """
            float3 linearColour(Shading shading, float3 toEye, float3 toLight, float lit) {
                float alpha = shading.roughness * shading.roughness;
                float nDotH = saturate(dot(shading.normal, normalize(toEye + toLight)));
                float lobe = alpha / (1.0 + nDotH * nDotH * (alpha * alpha - 1.0));
                return (shading.albedo + 0.02 * lobe * lobe) * saturate(dot(shading.normal, toLight)) * lit + 0.28 * shading.albedo * shading.occlusion + shading.emission;
            }
            """;

    /** Unity's z is the opposite of ours. The material's values and textures are found as Unity finds them, through the .mat. */
    static EngineShader unity(Path folder, Stage stage, Stage.Shot shot, String result) {
        String material = TextFile.read(folder.resolve(shot.stem() + ".mat"), 1);
        String code = TextFile.read(folder.resolve(shot.stem() + ".hlsl"), 1);
        for (MatchResult value :
                Pattern.compile("- (_\\w+): (.+)").matcher(material).results().toList()) {
            List<String> numbers = Pattern.compile("-?[\\d.]+")
                    .matcher(value.group(2))
                    .results()
                    .map(MatchResult::group)
                    .toList();
            code = Pattern.compile("(float(\\d?)) " + value.group(1) + ";")
                    .matcher(code)
                    .replaceFirst(match -> "static const $1 " + value.group(1) + " = $1("
                            + String.join(
                                    ", ",
                                    numbers.subList(0, match.group(2).isEmpty() ? 1 : Integer.parseInt(match.group(2))))
                            + ");");
        }
        Map<String, Path> textures = new HashMap<>();
        Pattern.compile("- (_\\w+):\\n.*guid: (\\w+)")
                .matcher(material)
                .results()
                .forEach(map -> textures.put(map.group(1), fileOf(folder, map.group(2))));
        return new EngineShader(
                common(stage, shot, "float3(p.x, p.y, -p.z)") + """
                #define CBUFFER_START(name)
                #define CBUFFER_END
                #define UNITY_VERTEX_INPUT_INSTANCE_ID
                #define UNITY_REVERSED_Z 1
                static const float4x4 UNITY_MATRIX_V = (float4x4)0, UNITY_MATRIX_P = (float4x4)0;
                static const float4x4 UNITY_MATRIX_M = float4x4(1.0, 0.0, 0.0, ORIGIN.x, 0.0, 1.0, 0.0, ORIGIN.y, 0.0, 0.0, 1.0, -ORIGIN.z, 0.0, 0.0, 0.0, 1.0);
                static const float3 _WorldSpaceCameraPos = (ORIGIN + EYE) * float3(1.0, 1.0, -1.0);
                float3 UnpackNormal(float4 texel) { return texel.xyz * 2.0 - 1.0; }
                """ + code + LIGHTING + """
                float4 main(float3 ours : TEXCOORD0) : SV_Target {
                    float3 position = inEngine(ORIGIN + ours);
                    float3 toEye = normalize(_WorldSpaceCameraPos - position);
                    float3 toLight = normalize(inEngine(LIGHT));
                    struct Colour { float3 weights; } vertex = {float3(0.5 + 0.5 * ours.xy / float2(1.0, SHAPE), 0.0)};
                    RELIEF_SETUP_WEIGHTS(vertex);
                    Shading shading = readPixel(position, vertexFromCamera(inEngine(ours)), inEngine(QUAD_NORMAL), float3(1.0, 0.0, 0.0), 0.5 + 0.5 * ours.xy / float2(1.0, SHAPE), toEye);
                    float2 HIT = reliefHit.traced.uv;
                    float sunk = position.z;
                    float3 colour = linearColour(shading, toEye, toLight, reliefLit(toLight));
                    return float4(RESULT, 1.0);
                }
                """.replace("RESULT", result),
                textures);
    }

    static Path fileOf(Path folder, String guid) {
        return Stream.of(folder.toFile().list())
                .filter(name -> name.endsWith(".meta")
                        && TextFile.read(folder.resolve(name), 1).contains("guid: " + guid))
                .map(name -> folder.resolve(FileNames.withoutExtension(name)))
                .findFirst()
                .orElseThrow();
    }

    /** Unreal has z up, centimetres, and v running down. The node's code is the body of a function of its pins, as the script sets them. */
    static EngineShader unreal(Path folder, Stage stage, Stage.Shot shot, String result) {
        JsonObject settings = JsonParser.parseString(
                        TextFile.read(folder.resolve(shot.stem() + ".py"), 1).split("\"\"\"", -1)[1])
                .getAsJsonObject();
        Map<String, Path> textures = new HashMap<>();
        StringBuilder pins = new StringBuilder();
        settings.getAsJsonObject("textures").asMap().forEach((pin, texture) -> {
            textures.put(
                    pin, folder.resolve(texture.getAsJsonObject().get("file").getAsString()));
            pins.append("Texture2D " + pin + ";\nSamplerState " + pin + "Sampler;\n");
        });
        settings.getAsJsonObject("values")
                .asMap()
                .forEach((pin, value) -> pins.append(
                        value.getAsJsonArray().size() == 1
                                ? "static const float " + pin + " = " + value.getAsDouble() + ";\n"
                                : "static const float3 " + pin + " = float3("
                                        + value.toString().replaceAll("[\\[\\]]", "")
                                        + (value.getAsJsonArray().size() == 2 ? ", 0.0" : "") + ");\n"));
        return new EngineShader(
                common(stage, shot, "100.0 * p.xzy") + pins + """
                struct View { float3 ViewForward; };
                static View ResolvedView;
                static float2 HIT;
                float3 node(float3 Position, float3 Camera, float3 MeshNormal, float3 MeshTangent, float2 UV, float3 ToEye, float3 ToLight, float Side, inout float3 OutNormal, inout float OutRoughness,
                        inout float OutMetallic, inout float OutAmbientOcclusion, inout float3 OutEmissiveColor, inout float OutOpacityMask, inout float OutPixelDepthOffset) {
                """
                        + TextFile.read(folder.resolve(shot.stem() + "_node.hlsl"), 1)
                                .replace("OutRoughness = ", "HIT = relief.reliefHit.traced.uv;\nOutRoughness = ")
                        + """
                }
                struct Lit { float3 albedo; float3 normal; float roughness; float metallic; float occlusion; float3 emission; };
                """ + LIGHTING.replace("Shading", "Lit") + """
                float4 main(float3 ours : TEXCOORD0) : SV_Target {
                    float3 position = inEngine(ours);
                    float3 toEye = normalize(inEngine(EYE) - position);
                    float3 toLight = normalize(inEngine(LIGHT));
                    ResolvedView.ViewForward = -normalize(inEngine(EYE));
                    Lit shading = (Lit)0;
                    float mask = 0.0;
                    float offset = 0.0;
                    shading.albedo = node(position - inEngine(EYE), inEngine(ORIGIN + EYE), normalize(inEngine(QUAD_NORMAL)), float3(1.0, 0.0, 0.0), 0.5 + 0.5 * ours.xy / float2(1.0, -SHAPE), toEye, toLight, 1.0,
                        shading.normal, shading.roughness, shading.metallic, shading.occlusion, shading.emission, mask, offset);
                    clip(mask - 0.3333);
                    float sunk = 0.01 * toEye.y * offset / dot(toEye, -ResolvedView.ViewForward);
                    float3 colour = linearColour(shading, toEye, toLight, 1.0);
                    return float4(RESULT, 1.0);
                }
                """.replace("RESULT", result),
                textures);
    }

    private static String common(Stage stage, Stage.Shot shot, String inEngine) {
        return "#define vec3 float3\n#define fract frac\n#define SHAPE " + stage.shape() + "\n#define EYE float3("
                + FloatLiterals.of(stage.eye(), ", ") + ")\n#define LIGHT float3("
                + FloatLiterals.of(stage.toLight(), ", ") + ")\n#define ORIGIN float3("
                + FloatLiterals.of(shot.origin(), ", ") + ")\n#define QUAD_NORMAL float3("
                + FloatLiterals.of(shot.normal(), ", ") + ")\nfloat3 inEngine(float3 p) { return " + inEngine
                + "; }\n";
    }
}
