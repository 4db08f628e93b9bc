package org.parallaxkit.internal.export.target;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.parallaxkit.internal.config.Switch;
import org.parallaxkit.internal.export.Boilerplate;
import org.parallaxkit.internal.export.Bundle;
import org.parallaxkit.internal.export.ExportRequest;
import org.parallaxkit.internal.export.ExportedTexture;
import org.parallaxkit.internal.export.UnityMeta;
import org.parallaxkit.internal.glsl.HlslTranslator;
import org.parallaxkit.internal.glsl.ShaderText;
import org.parallaxkit.internal.glsl.Variable;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.mesh.UvPlacement;
import org.parallaxkit.internal.setting.ValueType;
import org.parallaxkit.internal.shader.SurfaceShader;
import org.parallaxkit.internal.shader.TextureBinding;

/** Writes Unity's shaders and materials, for the plain export and the plugin. */
public final class UnityFiles {
    private final List<String> textures = new ArrayList<>();
    private final List<String> floats = new ArrayList<>();
    private final List<String> vectors = new ArrayList<>();

    /** The material's property for one of the template's uniforms. */
    public static String property(String uniform) {
        return "_" + uniform.substring(1);
    }

    /** The template's entry points for Unity. */
    public static ShaderText hostOf(SurfaceShader shader) {
        return shader.host("unity.glsl", "readReliefFrom", "readRelief", "reliefLit");
    }

    /** Layers share the base's samplers, and the two textures of a horizon map share one, since the pipeline needs many of the sixteen itself. */
    static String samplerOf(String texture) {
        return "sampler" + texture.replaceFirst("\\d$", "0").replace("DiagonalHorizon", "AxisHorizon");
    }

    /**
     * Adds a shader and its three includes.
     *
     * @param path that of the shader's file, without the extension
     * @param blanks those of unity-common.hlsl and unity.shader, but for the stem, the tracer and the keywords of objects
     * @param edit the last change to the text of the shader
     */
    public static void addShader(
            UnityMeta meta, String path, ShaderText tracer, Map<String, String> blanks, UnaryOperator<String> edit) {
        Map<String, String> all = new HashMap<>(blanks);
        all.put("stem", path.substring(path.lastIndexOf('/') + 1));
        all.put(
                "objectKeywords",
                Boilerplate.file("unity-object-keywords.shader", Map.of()).indent(12));
        ShaderText renamed = tracer.renamed(Bundle.ownUniforms(tracer).stream()
                .collect(toMap(Variable::name, uniform -> property(uniform.name()))));
        all.put(
                "tracer",
                HlslTranslator.translateWithTextures(renamed, UnityFiles::samplerOf)
                        .global());
        meta.add(path + ".hlsl", Boilerplate.file("unity-common.hlsl", all));
        meta.add(path + "_urp.hlsl", Boilerplate.file("unity-urp.hlsl", all));
        meta.add(path + "_builtin.cginc", Boilerplate.file("unity-builtin.cginc", all));
        meta.add(path + ".shader", edit.apply(Boilerplate.file("unity.shader", all)));
    }

    /** Adds the import settings of a texture's file, and returns its GUID. */
    public static String addImportSettings(
            UnityMeta meta, String file, ExportedTexture texture, boolean isReadByShader, boolean hasLayers) {
        boolean baked = texture.isBaked();
        boolean heights = texture.is(Role.HEIGHT) && isReadByShader;
        boolean isData = texture.content() != TextureBinding.Content.COLOUR
                && texture.content() != TextureBinding.Content.LINEAR;
        Map<String, String> blanks = new HashMap<>(Map.of(
                "guid", meta.guid(file),
                "mipmaps", baked ? "0" : "1",
                "srgb", texture.isColour() ? "1" : "0",
                "filter", baked || texture.sharp() ? "0" : "2",
                "anisotropy",
                        Integer.toString(
                                isData && texture.content() != TextureBinding.Content.MESH_DATA
                                        ? 0
                                        : texture.anisotropy()),
                "type", texture.is(Role.NORMAL) ? "1" : "0",
                "keepsSize", baked || heights ? "1" : "0",
                // Unity's numbers for RGBA32, RGBA64, R16, and a format of its own choice.
                "format", baked ? "4" : heights && hasLayers ? "74" : heights ? "9" : "-1",
                "compression", isData ? "0" : "1"));
        blanks.put("wrapU", texture.wrap().repeatsU() ? "0" : "1");
        blanks.put("wrapV", texture.wrap().repeatsV() ? "0" : "1");
        meta.bundle().addImportSettings(file + ".meta", Boilerplate.file("unity.meta", blanks));
        return meta.guid(file);
    }

    public void setTexture(String property, String guid, UvPlacement placement) {
        textures.add(
                "    - %s:\n        m_Texture: {fileID: 2800000, guid: %s, type: 3}\n        m_Scale: %s\n        m_Offset: %s\n"
                        .formatted(
                                property, guid, mapping("xy", placement.tiling()), mapping("xy", placement.offset())));
    }

    /** Sets a property to one number, or to a vector or a colour whose missing numbers are 0. */
    public void set(String property, List<Double> value) {
        (value.size() == 1 ? floats : vectors)
                .add("    - " + property + ": "
                        + (value.size() == 1 ? ValueType.plain(value.get(0)) : mapping("rgba", value)) + "\n");
    }

    private static String mapping(String keys, List<Double> value) {
        return IntStream.range(0, keys.length())
                .mapToObj(i -> keys.charAt(i) + ": " + ValueType.plain(i < value.size() ? value.get(i) : 0))
                .collect(joining(", ", "{", "}"));
    }

    /** The text of the file of a material that shows a relief. */
    public String material(String name, String shaderGuid, ExportRequest request) {
        return material(
                name,
                shaderGuid,
                request.config().host().switchesOnIn(request.config()),
                request.config().material().has(Role.EMISSION),
                request.has(Switch.TWO_SIDED));
    }

    /** The text of any material's file. A plugin's decal has its own queue and leaves out passes, as its shader serves solids too. */
    public String material(String name, String shaderGuid, List<Switch> keywords, boolean emits, boolean isTwoSided) {
        boolean isDecal = keywords.contains(Switch.DECAL);
        return Boilerplate.file(
                "unity.mat",
                Map.of(
                        "stem",
                        name,
                        "guid",
                        shaderGuid,
                        "keywords",
                        keywords.stream().map(each -> " " + each.macro()).collect(joining()),
                        // Unity's numbers for baked emission, and for none.
                        "lightmapFlags",
                        emits ? "2" : "4",
                        "twoSided",
                        isTwoSided ? "1" : "0",
                        "queue",
                        isDecal ? "2900" : "-1",
                        "passes",
                        isDecal ? "[ShadowCaster, DepthOnly, DepthNormalsOnly, MotionVectors, Meta]" : "[]",
                        "textures",
                        textures.isEmpty() ? " []\n" : "\n" + String.join("", textures),
                        "floats",
                        String.join("", floats),
                        "vectors",
                        String.join("", vectors).stripTrailing()));
    }
}
