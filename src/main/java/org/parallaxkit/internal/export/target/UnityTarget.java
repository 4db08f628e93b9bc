package org.parallaxkit.internal.export.target;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.parallaxkit.internal.config.Host;
import org.parallaxkit.internal.config.Host.Trait;
import org.parallaxkit.internal.export.Boilerplate;
import org.parallaxkit.internal.export.Bundle;
import org.parallaxkit.internal.export.ExportRequest;
import org.parallaxkit.internal.export.ExportedTexture;
import org.parallaxkit.internal.export.Exporter;
import org.parallaxkit.internal.export.TargetProfile;
import org.parallaxkit.internal.export.TextureConventions;
import org.parallaxkit.internal.export.TextureFormat;
import org.parallaxkit.internal.export.UnsupportedFeature;
import org.parallaxkit.internal.glsl.HlslTranslator;
import org.parallaxkit.internal.glsl.ShaderText;
import org.parallaxkit.internal.glsl.Variable;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.setting.ValueType;
import org.parallaxkit.internal.shader.SurfaceShader;

/** A Unity material, with one shader for URP and the built-in pipeline, and import settings for its maps. */
public final class UnityTarget implements Exporter {
    private static final String README = """
            # {{name}} with {{variant}} parallax, for Unity 2021.3 and later

            1. Copy this folder into Assets. Your project must use linear colour space, and URP or the built-in pipeline. For HDRP, export with `--target hlsl`.
            1. Drag `{{stem}}.mat` onto a mesh. The mesh needs no tangents.
            1. Adjust the strength and the tiling on the material. The step counts are at the top of `{{stem}}.hlsl`, which `{{stem}}.shader` uses
               through `{{stem}}_urp.hlsl` and `{{stem}}_builtin.cginc`. The shader has been compiled against Unity's headers, and has not been run in Unity.
            1. Leave the import settings of a height map as they are, and those of the baked map of `edge`, `cone` or `exact`. The shader needs every texel, uncompressed.
            """;

    private static final String DECAL_STATE = """
            Blend SrcAlpha OneMinusSrcAlpha, One OneMinusSrcAlpha
            ZWrite Off
            Offset -1, -4
            """;

    /** A decal casts no shadow, and leaves the depth and the light maps to the surface under it. */
    private static final Pattern PASS_OF_SOLIDS = Pattern.compile(
            "(?s)\n {8}Pass\n {8}\\{\n(?: {12}(?://|Package)[^\n]*\n)* {12}Name \"(ShadowCaster|Depth\\w+|Meta|MotionVectors)\".*?\n {8}}\n");

    @Override
    public TargetProfile profile() {
        return new TargetProfile(
                "a Unity material and shader for URP and the built-in pipeline",
                TargetProfile.Language.HLSL,
                Host.of(Trait.ENGINE, Trait.ENGINE_LIGHTING, Trait.ENGINE_NORMALS),
                TextureConventions.bottomUp(TextureFormat.PNG, TextureFormat.PNG, TextureFormat.PNG),
                List.of(UnsupportedFeature.SUPERSAMPLE, UnsupportedFeature.SLAB_SIDES),
                "its tracer is drawn in Unity's conventions, and compiled by DXC and FXC; never run in Unity",
                README);
    }

    @Override
    public boolean carriesLayers() {
        return true;
    }

    @Override
    public void add(ExportRequest request, Bundle bundle) {
        SurfaceShader shader = request.shader();
        ShaderText text = shader.host("unity.glsl", "readReliefFrom", "readRelief", "reliefLit");
        List<Variable> uniforms = Bundle.ownUniforms(text);
        UnityAssets assets = new UnityAssets(request, bundle);
        boolean twoSided = request.config().mapping().twoSided();

        List<String> properties = new ArrayList<>();
        StringBuilder declaredTextures = new StringBuilder();
        StringBuilder textures = new StringBuilder();
        for (ExportedTexture texture : request.textures().readBy(uniforms)) {
            String name = property(texture.uniform());
            boolean isNormal = texture.is(Role.NORMAL);
            properties.add("[NoScaleOffset] " + (isNormal ? "[Normal] " : "") + labelled(name) + "2D) = \""
                    + (isNormal ? "bump" : "white") + "\" {}");
            // A texture with no type of its own has half precision on mobile devices.
            declaredTextures.append((texture.is(Role.HEIGHT) ? "Texture2D<float4> " : "Texture2D ") + name + ";\n"
                    + (samplerOf(name).endsWith(name) ? "SamplerState " + samplerOf(name) + ";\n" : ""));
            textures.append(
                    "    - " + name + ":\n        m_Texture: {fileID: 2800000, guid: " + assets.addTexture(texture)
                            + ", type: 3}\n        m_Scale: {x: 1, y: 1}\n        m_Offset: {x: 0, y: 0}\n");
        }
        StringBuilder declaredValues = new StringBuilder();
        StringBuilder floats = new StringBuilder();
        StringBuilder vectors = new StringBuilder();
        request.values().of(uniforms).forEach((uniform, value) -> {
            String name = property(uniform);
            List<String> four = IntStream.range(0, 4)
                    .mapToObj(i -> ValueType.plain(i < value.size() ? value.get(i) : 0))
                    .toList();
            declaredValues.append("    float" + (value.size() == 1 ? "" : value.size()) + " " + name + ";\n");
            if (value.size() == 1) {
                properties.add(labelled(name) + (uniform.equals("uStrength") ? "Range(0, 1)" : "Float") + ") = "
                        + four.get(0));
                floats.append("    - " + name + ": " + four.get(0) + "\n");
            } else {
                properties.add(labelled(name) + "Vector) = (" + String.join(", ", four) + ")");
                vectors.append(String.format(
                                "    - %s: {r: %s, g: %s, b: %s, a: %s}",
                                name, four.get(0), four.get(1), four.get(2), four.get(3)))
                        .append('\n');
            }
        });

        ShaderText renamed =
                text.renamed(uniforms.stream().collect(toMap(Variable::name, uniform -> property(uniform.name()))));
        assets.addText(
                request.stem() + ".hlsl",
                Boilerplate.file(
                        "unity-common.hlsl",
                        request,
                        Map.of(
                                "cuts",
                                request.config().discards() ? "1" : "0",
                                "depth",
                                request.config().display().depthOffset() ? "1" : "0",
                                "sinks",
                                request.config().tracing().midlevel() == 1 ? "1" : "0",
                                "weights",
                                request.config().weighsByVertex() ? "1" : "0",
                                "values",
                                declaredValues.toString(),
                                "textures",
                                declaredTextures.toString(),
                                "tracer",
                                HlslTranslator.translateWithTextures(renamed, UnityTarget::samplerOf)
                                        .global())));
        assets.addText(request.stem() + "_urp.hlsl", Boilerplate.file("unity-urp.hlsl", request, Map.of()));
        assets.addText(request.stem() + "_builtin.cginc", Boilerplate.file("unity-builtin.cginc", request, Map.of()));
        assets.addText(request.stem() + ".shader", shaderLab(request, properties));
        assets.addText(
                request.stem() + ".mat",
                Boilerplate.file(
                        "unity.mat",
                        request,
                        Map.of(
                                "guid", assets.guid(request.stem() + ".shader"),
                                // Unity's numbers for baked emission, and for none.
                                "lightmapFlags", request.material().roles().contains(Role.EMISSION) ? "2" : "4",
                                "twoSided", twoSided ? "1" : "0",
                                "textures", textures.toString(),
                                "floats", floats.toString(),
                                "vectors", vectors.toString().stripTrailing())));
        bundle.describe(
                request.stem(),
                uniforms.stream().collect(toMap(uniform -> property(uniform.name()), Variable::type)),
                shader.defines(),
                text);
    }

    /** The shader's properties, render state and passes. */
    private static String shaderLab(ExportRequest request, List<String> properties) {
        boolean isDecal = request.config().mapping().decal();
        String solid = request.config().discards()
                ? "\"RenderType\" = \"TransparentCutout\" \"Queue\" = \"AlphaTest\""
                : "\"RenderType\" = \"Opaque\"";
        String blended = "\"RenderType\" = \"Transparent\" \"Queue\" = \"%s\"";
        String text = Boilerplate.file(
                "unity.shader",
                request,
                Map.of(
                        "title",
                        request.stem() + UnityAssets.suffixOf(request),
                        "keywords",
                        "",
                        "editor",
                        "",
                        "properties",
                        properties.stream()
                                .map(line -> "        " + line + "\n")
                                .collect(joining()),
                        // The built-in pipeline casts shadows only on its opaque queues. In those, URP may ask for
                        // equal depths.
                        "tags",
                        isDecal ? blended.formatted("AlphaTest+40") : solid,
                        "urpTags",
                        isDecal ? blended.formatted("Transparent-100") : solid,
                        "blending",
                        isDecal ? DECAL_STATE.indent(8) : "",
                        "cull",
                        request.config().mapping().twoSided() ? "Off" : "Back"));
        return isDecal ? PASS_OF_SOLIDS.matcher(text).replaceAll("") : text;
    }

    /** Layers share the base's samplers, since the pipeline needs many of the sixteen itself. */
    private static String samplerOf(String texture) {
        return "sampler" + texture.replaceFirst("\\d$", "0");
    }

    public static String property(String uniform) {
        return "_" + uniform.substring(1);
    }

    private static String labelled(String property) {
        return property + " (\"" + property.substring(1).replaceAll("(?<=[a-z])(?=[A-Z])", " ") + "\", ";
    }
}
