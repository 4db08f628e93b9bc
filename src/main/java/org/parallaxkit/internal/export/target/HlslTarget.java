package org.parallaxkit.internal.export.target;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.parallaxkit.heightfield.HeightField;
import org.parallaxkit.internal.config.Host;
import org.parallaxkit.internal.config.Host.Trait;
import org.parallaxkit.internal.config.ShaderSettings;
import org.parallaxkit.internal.config.Switch;
import org.parallaxkit.internal.export.Bundle;
import org.parallaxkit.internal.export.ExportRequest;
import org.parallaxkit.internal.export.ExportedTexture;
import org.parallaxkit.internal.export.Exporter;
import org.parallaxkit.internal.export.Feature;
import org.parallaxkit.internal.export.TargetProfile;
import org.parallaxkit.internal.export.TextureConventions;
import org.parallaxkit.internal.export.TextureFormat;
import org.parallaxkit.internal.export.UnsupportedFeature;
import org.parallaxkit.internal.glsl.HlslTranslator;
import org.parallaxkit.internal.glsl.ShaderText;
import org.parallaxkit.internal.glsl.Uniform;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.material.SurfaceSettings;
import org.parallaxkit.internal.mesh.UvPlacement;
import org.parallaxkit.internal.setting.Setting;
import org.parallaxkit.internal.shader.FloatLiterals;
import org.parallaxkit.internal.shader.MaterialValues;
import org.parallaxkit.internal.shader.SurfaceInputs;
import org.parallaxkit.internal.shader.SurfaceShader;

/** The tracer as an HLSL include for material graphs, with textures and Unity's import settings for them. */
public final class HlslTarget implements Exporter {
    private static final String README = """
            # {{name}} with {{variant}} parallax, in HLSL

            1. For Unity's Shader Graph or HDRP, copy this folder into Assets. Add a Custom Function node of type File, with the source
               `{{stem}}.hlsl` and single precision. One graph can use only one exported include.
            1. Choose a function. `ParallaxUV` takes `HeightMap`, `Sampler`, `BakedMap`, `UV`, `ToEye` and `Strength`, and gives the shifted uv as a
               Vector 2. `Parallax` takes all the inputs below in their order, and gives a Vector 4.
            1. Connect the inputs. In Shader Graph, the textures and the sampler are the Bare kinds. `ToEye` is View Vector in tangent space, and
               `ToLight` is the negated Main Light Direction.

               | input | what to connect |
               |---|---|
               | `HeightMap`, `Sampler` | `{{heights}}`, with a trilinear sampler |
               | `BakedMap` | {{baked}} |
               | `UV` | the mesh's uv times ({{uTiling}}) plus ({{offset}}) in Unity, or plus ({{offsetFromTop}}) in Unreal |
               | `ToEye`, `ToLight` | towards the camera and the main light, in tangent space |
               | `MapSize` | ({{uMapSize}}) |
               | `Strength` | {{uStrength}} |
               | `Aspect` | {{aspect}} on a mesh with the map's proportions: one tile's width over its height |
               | `Bounds` | ({{uBounds}}) |{{horizons}}

            1. Read all other maps at the result's `xy`, with the derivatives of `UV`. Put One Minus between the roughness map and Smoothness.
               `z` is how far the hit lies behind the polygon, in tile widths, for a depth offset. `w` is the share of the light that arrives.
               Clip the pixel where `w` is -1.
            1. For Unreal, rename the include to `.ush`, and call `ParallaxUnreal` with the same inputs. Use the normal map whose name ends in `_directx`.
               For a ready material, export with `--target unity` or `--target unreal`. This include has not been run in either engine.
            """;

    private static final String HORIZON_ROWS = """

               | `AxisHorizons`, `DiagonalHorizons` | `%1$s_horizon_axes.png` and `%1$s_horizon_diagonals.png` |

               With these, `Parallax` has a second output, the Float `Occlusion`. Use it where the material has no occlusion map.\
            """;

    private static final List<Setting<?>> LEFT_TO_THE_GRAPH = List.of(
            SurfaceSettings.NORMAL_SCALE,
            SurfaceSettings.DETAIL_TILING,
            SurfaceSettings.ROUGHNESS,
            SurfaceSettings.EMISSION,
            SurfaceSettings.ALPHA_CUTOFF,
            ShaderSettings.HORIZON_OCCLUSION,
            ShaderSettings.TANGENTS,
            ShaderSettings.TWO_SIDED,
            ShaderSettings.DEPTH_OFFSET);

    @Override
    public TargetProfile profile() {
        return new TargetProfile(
                "an include for Unity's Shader Graph and HDRP, or any HLSL shader",
                TargetProfile.Language.HLSL,
                Host.of(Trait.ENGINE, Trait.ENGINE_LIGHTING, Trait.NO_CURVATURE, Trait.NO_ISLANDS, Trait.SHIFTS_UV_ONLY)
                        .ignoring(List.of(ShaderSettings.ISLANDS), "the node has no port for an island map")
                        .ignoring(LEFT_TO_THE_GRAPH, "the node only shifts the uv, and your graph does the rest"),
                TextureConventions.bottomUp(TextureFormat.PNG, TextureFormat.PNG, TextureFormat.PNG),
                List.of(
                        UnsupportedFeature.partly(Feature.SELF_SHADOWS, "one light"),
                        UnsupportedFeature.partly(Feature.DEPTH_OFFSET, "as an output"),
                        UnsupportedFeature.partly(Feature.CAST_SHADOWS_ON_RELIEF, "your graph"),
                        UnsupportedFeature.SUPERSAMPLE,
                        new UnsupportedFeature(
                                Feature.TRIPLANAR,
                                "no",
                                "triplanar is left out, because the graph reads its maps at the mesh's uvs"),
                        new UnsupportedFeature(
                                Feature.CURVED_OUTLINE,
                                "no",
                                "silhouette only clips at the uv bounds, because the node is not given the mesh's normal"),
                        new UnsupportedFeature(
                                Feature.NO_REPEAT,
                                "with sharp seams",
                                "no-repeat has sharp seams, because the node gives the uv of one copy"),
                        UnsupportedFeature.partly(Feature.WATER, "no"),
                        UnsupportedFeature.partly(Feature.ISLANDS, "no"),
                        new UnsupportedFeature(
                                Feature.DECAL,
                                "your graph",
                                "a decal's blending and depth state are left to your graph"),
                        UnsupportedFeature.partly(Feature.SLAB_SIDES, "no"),
                        new UnsupportedFeature(
                                Feature.DETAIL_AND_CUTOUT,
                                "your graph",
                                "the detail map and the cutout are left to your graph, to be read at the shifted uv")),
                "compiled to SPIR-V, brought back to GLSL and drawn in both engines' uv conventions",
                README);
    }

    @Override
    public void add(ExportRequest request, Bundle bundle) {
        SurfaceShader shader = request.shader();
        ShaderText text = shader.hostInclude("node.hlsl", "Parallax_float", "ParallaxUnreal", "ParallaxUV_float");
        String guard = "PARALLAX_KIT_INCLUDED";
        bundle.add(
                request.stem() + ".hlsl",
                "#ifndef " + guard + "\n#define " + guard + "\n\n" + HlslTranslator.translate(text) + "\n#endif\n");
        for (ExportedTexture texture : request.textures().all()) {
            new UnityAssets(request, bundle).addTexture(texture);
            if (texture.is(Role.NORMAL)) {
                request.textures().add(bundle, "", texture.withGreenDown());
            }
        }
        bundle.describe(
                request.stem(),
                Map.of(
                        "HeightMap",
                        "Texture2D",
                        "Sampler",
                        "SamplerState",
                        "BakedMap",
                        "Texture2D",
                        "MapSize",
                        "float2",
                        "Strength",
                        "float",
                        "Aspect",
                        "float",
                        "Bounds",
                        "float4"),
                shader.defines(),
                text);
    }

    @Override
    public Map<String, String> readmeBlanks(ExportRequest request) {
        Map<String, String> blanks = new HashMap<>();
        MaterialValues material = MaterialValues.exported(request.config());
        Map<String, List<Double>> values = Uniform.values(SurfaceInputs.OF_MATERIAL, material, name -> true);
        values.forEach((name, value) -> blanks.put(name, FloatLiterals.of(value, ", ")));
        List<Double> tiling = request.config().surface().tiling();
        UvPlacement placement = request.config().surface().placement();
        blanks.put("offset", FloatLiterals.of(placement.offset(), ", "));
        blanks.put("offsetFromTop", FloatLiterals.of(placement.offsetFromTop(), ", "));
        HeightField heights = request.material().heights();
        blanks.put(
                "aspect",
                FloatLiterals.of(List.of(heights.width() * tiling.get(1) / (heights.height() * tiling.get(0))), ""));
        blanks.put(
                "heights",
                request.name() + (request.config().tracesEnvelopesAlone() ? "_envelope.png" : "_height.png"));
        blanks.put(
                "baked",
                request.variant()
                        .bakedMap()
                        .map(kind -> "`" + request.name() + "_" + kind + ".png`")
                        .orElse("any texture; this variant does not read it"));
        blanks.put("horizons", request.has(Switch.HORIZON_SHADOWS) ? HORIZON_ROWS.formatted(request.name()) : "");
        return blanks;
    }
}
