package org.parallaxkit.internal.export.target;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.parallaxkit.heightfield.Wrap;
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
import org.parallaxkit.internal.glsl.ShaderText;
import org.parallaxkit.internal.glsl.Variable;
import org.parallaxkit.internal.material.SurfaceSettings;
import org.parallaxkit.internal.shader.FloatLiterals;
import org.parallaxkit.internal.shader.SurfaceShader;
import org.parallaxkit.io.ParallaxException;

/** A jMonkeyEngine material, laid out as an asset folder. Its image loaders cut PNGs to 8 bits, so the heights are a PFM of floats. */
public final class JmeTarget implements Exporter {
    private static final String README = """
            # {{name}} with {{variant}} parallax, for jMonkeyEngine 3.8 and later

            1. Copy the four folders into your assets.
            1. Load `Materials/{{stem}}.j3m`. The mesh needs no tangents, and gamma correction must be on, as it is by default.

                   geometry.setMaterial(assetManager.loadMaterial("Materials/{{stem}}.j3m"));
                   renderManager.setSinglePassLightBatchSize(4);

               Without the second line, the engine draws the mesh and traces the relief again for each light. Light probes work too.
            1. For a mesh from a glTF file, call `material.setBoolean("UvsRunDown", true)`, unless the material was exported from that file.
               For a decal, call `geometry.setQueueBucket(RenderQueue.Bucket.Transparent)`.
            1. To change the step counts, edit the top of `Shaders/{{stem}}.frag`. The vertex shader is `Shaders/{{stem}}.vert`, and
               `MatDefs/{{stem}}.j3md` defines the material's parameters.
            """;

    private static final Map<String, String> TYPES =
            Map.of("float", "Float", "vec2", "Vector2", "vec3", "Vector3", "vec4", "Vector4", "sampler2D", "Texture2D");

    @Override
    public TargetProfile profile() {
        return new TargetProfile(
                "a jMonkeyEngine material definition and material, lit by its lights and probes",
                TargetProfile.Language.ENGINE_GLSL,
                Host.of(Trait.ENGINE, Trait.ENGINE_LIGHTING)
                        .ignoring(List.of(SurfaceSettings.ANISOTROPY), "jMonkeyEngine sets that for the whole project"),
                TextureConventions.bottomUp(TextureFormat.PNG, TextureFormat.PFM, TextureFormat.PNG),
                List.of(
                        UnsupportedFeature.SUPERSAMPLE,
                        UnsupportedFeature.SLAB_SIDES,
                        new UnsupportedFeature(
                                Feature.CAST_SHADOWS_ON_RELIEF,
                                "with a shadow filter",
                                "depth-offset sinks other objects' shadows into the relief under a shadow filter; a shadow renderer lays them on the flat polygon")),
                "run in jMonkeyEngine 3.8's renderer",
                README);
    }

    @Override
    public void add(ExportRequest request, Bundle bundle) {
        SurfaceShader shader = request.shader();
        ShaderText text = shader.host("jme.frag", "main");
        Map<String, String> types = new TreeMap<>();
        Map<String, String> names = new HashMap<>();
        List<Variable> uniforms = Bundle.ownUniforms(text);
        for (Variable uniform : uniforms) {
            String type = TYPES.get(uniform.type());
            if (type == null) {
                throw new ParallaxException(
                        "a jMonkeyEngine material cannot hold the " + uniform.type() + " " + uniform.name());
            }
            types.put(parameter(uniform.name()), type);
            names.put(uniform.name(), "m_" + parameter(uniform.name()));
        }

        StringBuilder parameters = new StringBuilder();
        StringBuilder values = new StringBuilder();
        for (ExportedTexture texture : request.textures().readBy(uniforms)) {
            parameters.append(
                    "        Texture2D " + parameter(texture.uniform()) + (texture.isColour() ? "\n" : " -LINEAR\n"));
            values.append("        " + parameter(texture.uniform()) + " : Flip " + sampling(texture) + " \""
                    + request.textures().add(bundle, "Textures/", texture) + "\"\n");
        }
        request.values().of(uniforms).forEach((uniform, value) -> {
            parameters.append("        " + types.get(parameter(uniform)) + " " + parameter(uniform) + "\n");
            values.append("        " + parameter(uniform) + " : " + FloatLiterals.of(value, " ") + "\n");
        });

        values.append("        UvsRunDown : " + request.values().uvsRunDown() + "\n");
        bundle.add("Shaders/" + request.stem() + ".frag", text.renamed(names).text());
        bundle.add("Shaders/" + request.stem() + ".vert", Boilerplate.file("jme.vert", request, Map.of()));
        boolean isDecal = request.config().mapping().decal();
        bundle.add(
                "MatDefs/" + request.stem() + ".j3md",
                Boilerplate.file("jme.j3md", request, Map.of("parameters", parameters.toString())));
        bundle.add(
                "Materials/" + request.stem() + ".j3m",
                Boilerplate.file(
                        "jme.j3m",
                        request,
                        Map.of(
                                "values",
                                values.toString(),
                                "bucket",
                                isDecal ? "    Transparent On\n" : "",
                                "blending",
                                isDecal
                                        ? "        Blend Alpha\n        DepthWrite Off\n        PolyOffset -1 -4\n"
                                        : "",
                                "cull",
                                request.config().mapping().twoSided() ? "Off" : "Back")));
        bundle.describe(request.stem(), types, shader.defines(), text);
    }

    private static String parameter(String uniform) {
        return uniform.substring(1);
    }

    private static String sampling(ExportedTexture texture) {
        return (texture.isBaked()
                        ? "MinNearestNoMipMaps MagNearest"
                        : texture.sharp() ? "MinTrilinear MagNearest" : "MinTrilinear MagBilinear")
                + (texture.wrap().u() == texture.wrap().v()
                        ? wrap(texture.wrap().u())
                        : wrap(texture.wrap().u()) + "_S" + wrap(texture.wrap().v()) + "_T");
    }

    private static String wrap(Wrap wrap) {
        return wrap == Wrap.REPEAT ? " WrapRepeat" : " WrapEdgeClamp";
    }
}
