package org.parallaxkit.internal.export.target;

import static java.util.stream.Collectors.toMap;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.parallaxkit.internal.config.Host;
import org.parallaxkit.internal.config.Host.Trait;
import org.parallaxkit.internal.config.Switch;
import org.parallaxkit.internal.export.Bundle;
import org.parallaxkit.internal.export.ExportRequest;
import org.parallaxkit.internal.export.ExportedTexture;
import org.parallaxkit.internal.export.Exporter;
import org.parallaxkit.internal.export.TargetProfile;
import org.parallaxkit.internal.export.TextureConventions;
import org.parallaxkit.internal.export.TextureFormat;
import org.parallaxkit.internal.export.UnsupportedFeature;
import org.parallaxkit.internal.glsl.ShaderText;
import org.parallaxkit.internal.glsl.Variable;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.mesh.UvPlacement;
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
                "its tracer is drawn in Unity's conventions, and compiled by DXC and FXC",
                README);
    }

    @Override
    public boolean carriesLayers() {
        return true;
    }

    @Override
    public void add(ExportRequest request, Bundle bundle) {
        SurfaceShader shader = request.shader();
        ShaderText text = UnityFiles.hostOf(shader);
        List<Variable> uniforms = Bundle.ownUniforms(text);
        UnityAssets assets = new UnityAssets(request, bundle);
        UnityFiles material = new UnityFiles();
        StringBuilder properties = new StringBuilder();
        StringBuilder declaredTextures = new StringBuilder();
        for (ExportedTexture texture : request.textures().readBy(uniforms)) {
            String name = UnityFiles.property(texture.uniform());
            boolean isNormal = texture.is(Role.NORMAL);
            properties.append("[NoScaleOffset] " + (isNormal ? "[Normal] " : "") + labelled(name) + "2D) = \""
                    + (isNormal ? "bump" : "white") + "\" {}\n");
            // A texture with no type of its own has half precision on mobile devices.
            declaredTextures.append((texture.is(Role.HEIGHT) ? "Texture2D<float4> " : "Texture2D ") + name + ";\n"
                    + (UnityFiles.samplerOf(name).endsWith(name)
                            ? "SamplerState " + UnityFiles.samplerOf(name) + ";\n"
                            : ""));
            material.setTexture(name, assets.addTexture(texture), UvPlacement.NONE);
        }
        StringBuilder declaredValues = new StringBuilder();
        request.values().of(uniforms).forEach((uniform, value) -> {
            String name = UnityFiles.property(uniform);
            List<String> four = IntStream.range(0, 4)
                    .mapToObj(i -> ValueType.plain(i < value.size() ? value.get(i) : 0))
                    .toList();
            declaredValues.append("    float" + (value.size() == 1 ? "" : value.size()) + " " + name + ";\n");
            properties.append(labelled(name)
                    + (value.size() == 1
                            ? (uniform.equals("uStrength") ? "Range(0, 1)" : "Float") + ") = " + four.get(0)
                            : "Vector) = (" + String.join(", ", four) + ")")
                    + "\n");
            material.set(name, value);
        });
        Map<String, String> blanks = new HashMap<>(renderState(request));
        blanks.putAll(Map.of(
                "cuts",
                request.config().discards() ? "1" : "0",
                "depth",
                request.has(Switch.DEPTH_OFFSET) ? "1" : "0",
                "sinks",
                request.has(Switch.RAISED) ? "0" : "1",
                "weights",
                request.config().weighsByVertex() ? "1" : "0",
                "values",
                declaredValues.toString(),
                "textures",
                declaredTextures.toString(),
                "title",
                request.stem() + UnityAssets.suffixOf(request),
                "properties",
                properties.toString().indent(8),
                "keywords",
                "",
                "editor",
                ""));
        UnityFiles.addShader(
                assets.meta(),
                request.stem(),
                text,
                blanks,
                lab -> request.has(Switch.DECAL) ? PASS_OF_SOLIDS.matcher(lab).replaceAll("") : lab);
        assets.meta()
                .add(
                        request.stem() + ".mat",
                        material.material(request.stem(), assets.meta().guid(request.stem() + ".shader"), request));
        bundle.describe(
                request.stem(),
                uniforms.stream().collect(toMap(uniform -> UnityFiles.property(uniform.name()), Variable::type)),
                shader.defines(),
                text);
    }

    /** The blanks of the shader's tags, blending and culling. */
    private static Map<String, String> renderState(ExportRequest request) {
        boolean isDecal = request.has(Switch.DECAL);
        String solid = request.config().discards()
                ? "\"RenderType\" = \"TransparentCutout\" \"Queue\" = \"AlphaTest\""
                : "\"RenderType\" = \"Opaque\"";
        String blended = "\"RenderType\" = \"Transparent\" \"Queue\" = \"%s\"";
        // The built-in pipeline casts shadows only on its opaque queues. In those, URP may ask for equal depths.
        return Map.of(
                "tags", isDecal ? blended.formatted("AlphaTest+40") : solid,
                "urpTags", isDecal ? blended.formatted("Transparent-100") : solid,
                "blending", isDecal ? DECAL_STATE.indent(8) : "",
                "cull", request.has(Switch.TWO_SIDED) ? "Off" : "Back");
    }

    private static String labelled(String property) {
        return property + " (\"" + property.substring(1).replaceAll("(?<=[a-z])(?=[A-Z])", " ") + "\", ";
    }
}
