package org.parallaxkit.internal.shader;

import static java.util.stream.Collectors.toSet;
import static org.parallaxkit.internal.glsl.GlslType.FLOAT;
import static org.parallaxkit.internal.glsl.GlslType.INT;
import static org.parallaxkit.internal.glsl.GlslType.MAT4;
import static org.parallaxkit.internal.glsl.GlslType.SAMPLER_2D;
import static org.parallaxkit.internal.glsl.GlslType.SAMPLER_2D_SHADOW;
import static org.parallaxkit.internal.glsl.GlslType.VEC2;
import static org.parallaxkit.internal.glsl.GlslType.VEC3;
import static org.parallaxkit.internal.glsl.GlslType.VEC4;
import static org.parallaxkit.internal.glsl.Uniform.numbers;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.parallaxkit.internal.config.Blending;
import org.parallaxkit.internal.config.ShaderConfig;
import org.parallaxkit.internal.glsl.Input;
import org.parallaxkit.internal.glsl.ShaderInterface;
import org.parallaxkit.internal.glsl.Uniform;
import org.parallaxkit.internal.glsl.UniformOrder;
import org.parallaxkit.internal.material.LayerSettings;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.mesh.Mesh;
import org.parallaxkit.internal.scene.Camera;
import org.parallaxkit.internal.scene.SceneView;
import org.parallaxkit.internal.scene.ViewSettings;

/**
 * Every input of the parallax shader, declared once. The GLSL declarations, the headers, the renderer's calls, the
 * engines' materials, the manifest and the reference follow from this. The order is that of Vulkan's bindings and
 * offsets, so a new input goes at the end of {@link #ALL}, and a new uniform among those that {@link #ORDER} appends.
 */
public final class SurfaceInputs {
    /** From the mesh, in the order in which {@link Mesh} keeps them. */
    public static final List<Input> ATTRIBUTES = List.of(
            Input.of(VEC3, "aPosition", "object space"),
            Input.of(VEC3, "aNormal", "object space"),
            Input.of(VEC4, "aTangent", "along u; w * cross(normal, tangent) points up the picture"),
            Input.of(VEC2, "aUv", "(0, 0) is the picture's bottom-left corner")
                    .under("PARALLAX_TOP_DOWN", "(0, 0) is the picture's top-left corner"),
            Input.of(VEC3, "aUvMetric", "optional, for stretched uvs: length of u; of v across u; of v along u"),
            Input.of(VEC3, "aShell", "optional: curvature along u and v; 1 for a skirt's vertex on the relief's floor"),
            Input.of(VEC3, "aColor", "the weights of layers 1 to 3"));

    public static final TextureBinding BAKED_MAP = TextureBinding.of(
            "uBakedMap",
            TextureBinding.Content.BAKED,
            "from parallax bake: RGBA8, linear, unfiltered, not premultiplied");

    /** From the material's maps. */
    public static final List<TextureBinding> TEXTURES = List.of(
            TextureBinding.of(Role.HEIGHT, "linear, with mipmaps; 16 bits or float avoid terraces")
                    .under("PARALLAX_SPLIT_HEIGHT", "RG16F with mipmaps: each height's high and low byte, over 256")
                    .under(
                            "PARALLAX_LAYERS",
                            "RGBA16 or RGBA16F with mipmaps: the heights of the base and of layers 1 to 3"),
            BAKED_MAP,
            TextureBinding.of(Role.ALBEDO, "sRGB texture"),
            TextureBinding.of(Role.NORMAL, "linear, +Y (OpenGL)"),
            TextureBinding.of(Role.ROUGHNESS, "linear, in red"),
            TextureBinding.of(Role.METALLIC, "linear, in red"),
            TextureBinding.of(Role.OCCLUSION, "linear, in red"),
            TextureBinding.of(Role.OPACITY, "linear, in red"),
            TextureBinding.of(Role.DETAIL, "sRGB texture; mid-grey changes nothing"),
            TextureBinding.of(Role.EMISSION, "sRGB texture"));

    public static final Uniform<MaterialValues> EXPOSURE = Uniform.of(
            FLOAT,
            "uExposure",
            "in stops; 0 leaves the light as it is",
            values -> numbers(values.config().display().exposure()));

    private static final List<Uniform<MaterialValues>> MATERIAL_VALUES = List.of(
            Uniform.of(
                    VEC2,
                    "uMapSize",
                    "the height map's size in texels",
                    values -> numbers(
                            values.config().material().width(),
                            values.config().material().height())),
            Uniform.of(
                    VEC2,
                    "uTiling",
                    "repeats of the maps across the mesh's uvs",
                    values -> values.surface().tiling()),
            Uniform.of(
                    VEC2,
                    "uUvOffset",
                    "added to the uvs after the tiling; for an atlas tile, its bottom-left corner",
                    values -> values.surface().placement().offset()),
            Uniform.of(
                    VEC2,
                    "uDetailTiling",
                    "repeats of the detail map across the mesh's uvs",
                    values -> values.surface().detailTiling()),
            Uniform.of(
                    FLOAT,
                    "uNormalScale",
                    "multiplies the normal map's slopes; 1 leaves them",
                    values -> numbers(values.surface().normals().scale())),
            ofSurface("uRoughness", "0 polished to 1 matt", ShaderConfig.SurfaceValues::roughness),
            ofSurface(
                    "uAlphaCutoff",
                    "pixels less opaque than this are cut out",
                    ShaderConfig.SurfaceValues::alphaCutoff),
            ofSurface(
                    "uStrength",
                    "depth from white to black, in widths of one tile",
                    ShaderConfig.SurfaceValues::strength),
            Uniform.of(
                    VEC4,
                    "uBounds",
                    "the least u and v that a ray may reach, then the greatest",
                    MaterialValues::bounds),
            ofSurface("uEmission", "multiplies the emission map", ShaderConfig.SurfaceValues::emission),
            EXPOSURE);

    /** What other values were worked out for, so that the shader can follow an edit of the tiling or the strength. */
    private static final List<Uniform<MaterialValues>> MATERIAL_REFERENCES = List.of(
            Uniform.of(
                    VEC4,
                    "uBoundsPlacement",
                    "the tiling and the uv offset at which uBounds holds; 0 keeps the bounds fixed",
                    MaterialValues::placement),
            Uniform.of(
                    VEC2,
                    "uNormalStrengths",
                    "the strength at which uNormalScale holds, or 0 to keep it fixed; that which the normal map matches, or 0 for any",
                    values -> numbers(
                            values.surface().normals().strength(),
                            values.surface().normals().matchingStrength())));

    /** A shader has these only if its material needs them, or if it is a plugin's. */
    private static final List<Uniform<MaterialValues>> OPTIONAL_VALUES = List.of(
            Uniform.of(
                    VEC4,
                    "uTint",
                    "linear; multiplies the albedo, and its fourth number the opacity",
                    values -> values.factors().tintWithOpacity()),
            Uniform.of(
                    VEC3,
                    "uEmissionTint",
                    "linear; multiplies the emission map",
                    values -> values.factors().emissionTint()),
            rangeOf("uRoughnessRange", Role.ROUGHNESS),
            rangeOf("uMetallicRange", Role.METALLIC),
            rangeOf("uOcclusionRange", Role.OCCLUSION),
            ofSurface(
                    "uDepthMetres",
                    "the depth from white to black in metres; 0 leaves it to uStrength",
                    ShaderConfig.SurfaceValues::depthMetres),
            Uniform.of(
                    FLOAT,
                    "uStepPixels",
                    "the length of a ray's steps near the surface, in pixels",
                    values -> numbers(values.config().tracing().stepPixels())),
            Uniform.of(
                    FLOAT,
                    "uMidlevel",
                    "the height that lies in the polygon's plane",
                    values -> numbers(values.config().tracing().midlevel())),
            Uniform.of(
                    FLOAT,
                    "uLightRadius",
                    "the angular radius of the lights, in degrees",
                    values -> numbers(values.config().shadows().lightRadius())),
            Uniform.of(
                    FLOAT,
                    "uHorizonOcclusion",
                    "how much the horizon map darkens ambient light, from 0 to 1",
                    values -> numbers(values.config().shadows().occlusion())),
            Uniform.of(
                    VEC2,
                    "uRepeatGrid",
                    "the cells in a tile that the shifts of the copies snap to; 0 leaves an axis free",
                    values -> values.config().blending().repeatGrid()),
            Uniform.of(
                    FLOAT,
                    "uWaterLevel",
                    "the height to which water fills the relief, from 0 to 1",
                    values -> numbers(values.config().water().level())),
            Uniform.of(
                    VEC3,
                    "uWaterTint",
                    "linear; multiplies the ground under deep water",
                    values -> values.config().water().tint()));

    /** From the material and its settings. An export writes their values into the engine's material. */
    public static final List<Uniform<MaterialValues>> OF_MATERIAL = Stream.of(
                    MATERIAL_VALUES, MATERIAL_REFERENCES, OPTIONAL_VALUES)
            .flatMap(List::stream)
            .toList();

    public static final Uniform<SceneView> VIEW_PROJECTION =
            Uniform.of(MAT4, "uViewProjection", "world to clip space", view -> numbers(view.viewProjection()));

    /** From the scene. In an export, the user's program or the engine sets them. */
    public static final List<Uniform<SceneView>> OF_SCENE = List.of(
            Uniform.of(MAT4, "uModel", "object to world; may scale unevenly and mirror", view -> numbers(view.model())),
            VIEW_PROJECTION,
            Uniform.of(
                    VEC4,
                    "uEye",
                    "world position with w = 1; for an orthographic camera, towards it with w = 0",
                    view -> numbers(Camera.of(view.settings()).eye())),
            Uniform.of(
                    VEC4,
                    "uLight",
                    "towards the light in world space with w = 0; a point light's position with w = 1",
                    view -> numbers(view.light())),
            Uniform.of(
                    VEC3,
                    "uLightColor",
                    "linear; pi lights a white surface to white, for a point light from distance 1",
                    view -> numbers(view.lightColour())),
            Uniform.of(VEC3, "uSkyColor", "linear", view -> numbers(view.skyColour())),
            Uniform.of(MAT4, "uShadowMatrix", "world to the light's clip space", view -> numbers(view.shadowMatrix())),
            Uniform.of(
                    VEC4,
                    "uBall",
                    "the centre and the radius of the viewer's ball",
                    view -> view.settings().get(ViewSettings.BALL)));

    public static final Input SHADOW_MAP =
            Input.of(SAMPLER_2D_SHADOW, "uShadowMap", "the depth of other objects as the light sees them");
    public static final Input GIVEN_HITS = Input.of(
            SAMPLER_2D,
            "uGivenHits",
            "for each pixel, the uv and the height that the CPU found, shown in place of the traced one");
    public static final Input WANTED_FETCH =
            Input.of(INT, "uWantedFetch", "which texture read the ray inspector asks about");

    public static final Input ENVIRONMENT = Input.of(
            SAMPLER_2D, "uEnvironment", "an equirectangular panorama, blurred for more roughness in each mip level");

    /** From another pass of the renderer. */
    public static final List<Input> OF_PASSES = List.of(SHADOW_MAP, GIVEN_HITS, WANTED_FETCH, ENVIRONMENT);

    public static final TextureBinding SPLAT_MAP = TextureBinding.of(
            "uSplatMap", TextureBinding.Content.MESH_DATA, "linear and clamped: the weights of layers 1 to 3");

    /** For the base, then for each layer. */
    public static final List<TextureBinding> LAYER_COLOURS = ofEachLayer(
            "uColourMap", TextureBinding.Content.COLOUR, "sRGB texture, with roughness in its straight alpha");

    public static final List<TextureBinding> LAYER_SURFACES = ofEachLayer(
            "uSurfaceMap",
            TextureBinding.Content.LINEAR,
            "linear: the normal's x and +Y, occlusion, and 1 - metallic in its straight alpha");

    public static final List<TextureBinding> LAYER_TEXTURES = Stream.of(
                    List.of(SPLAT_MAP), LAYER_COLOURS, LAYER_SURFACES)
            .flatMap(List::stream)
            .toList();

    private static final List<Uniform<MaterialValues>> LAYER_VALUES = List.of(
            Uniform.of(
                    VEC4,
                    "uLayerDepths",
                    "the share of the strength that each layer spans, the base first",
                    values -> values.ofEachLayer(Blending.Layer::depth)),
            Uniform.of(
                    VEC4,
                    "uLayerOffsets",
                    "where each one's black lies; at most 1 with its depth",
                    values -> values.ofEachLayer(Blending.Layer::offset)),
            Uniform.of(
                    VEC4,
                    "uLayerNormalScales",
                    "multiplies each one's slopes",
                    values -> values.ofEachLayer(layer -> layer.normals().scale())),
            Uniform.of(
                    VEC4,
                    "uLayerRoughness",
                    "multiplies each one's roughness",
                    values -> values.ofEachLayer(Blending.Layer::roughness)),
            Uniform.of(
                    FLOAT,
                    "uBlendSharpness",
                    "0 mixes colours by weight; towards 1 the highest layer shows alone",
                    values -> numbers(values.config().blending().sharpness())),
            Uniform.of(
                    VEC4,
                    "uSplatRect",
                    "the least u and v of the mesh that the splat map spans, then the greatest",
                    values -> {
                        Mesh.UvBounds rect = values.splatRect().get();
                        return numbers(rect.leastU(), rect.leastV(), rect.greatestU(), rect.greatestV());
                    }));

    private static final List<Uniform<MaterialValues>> LAYER_REFERENCES = List.of(
            Uniform.of(
                    VEC4,
                    "uLayerStrengths",
                    "each one's strength at which its normal scale holds, or 0 to keep that fixed",
                    values -> values.ofEachLayer(layer -> layer.normals().strength())),
            Uniform.of(
                    VEC4,
                    "uLayerMatchingStrengths",
                    "the strength that each one's normal map matches, or 0 for any",
                    values -> values.ofEachLayer(layer -> layer.normals().matchingStrength())));

    /** A blend's shader has these only if it needs them. */
    private static final List<Uniform<MaterialValues>> OPTIONAL_LAYER_VALUES = List.of(
            Uniform.of(
                    VEC4,
                    "uLayerHorizonOcclusions",
                    "multiplies uHorizonOcclusion for each layer; 0 for one that has an occlusion map",
                    values -> values.ofEachLayer(layer -> layer.hasOcclusionMap() ? 0 : 1)),
            Uniform.of(
                    VEC4,
                    "uLayerTilingsU",
                    "each layer's repeats along u in one tile of the base",
                    values -> values.ofEachLayer(layer -> layer.tiling().get(0))),
            Uniform.of(
                    VEC4,
                    "uLayerTilingsV",
                    "the same along v",
                    values -> values.ofEachLayer(layer -> layer.tiling().get(1))));

    /** From a blend of layers. Each vector starts with the base. */
    public static final List<Uniform<MaterialValues>> OF_LAYERS = Stream.of(
                    LAYER_VALUES, LAYER_REFERENCES, OPTIONAL_LAYER_VALUES)
            .flatMap(List::stream)
            .toList();

    /** All whose values follow from {@link MaterialValues}. A shader is given those that it declares. */
    public static final List<Uniform<MaterialValues>> OF_SURFACE =
            Stream.concat(OF_MATERIAL.stream(), OF_LAYERS.stream()).toList();

    public static final TextureBinding ISLAND_MAP = TextureBinding.of(
            "uIslandMap", TextureBinding.Content.MESH_DATA, "RGB8, linear and uncompressed: the mesh's uv islands");

    private static final String ENVELOPE_MEANING =
            "from parallax bake: RGB8, linear, with mipmaps and trilinear filtering";

    public static final TextureBinding ENVELOPE_MAP =
            TextureBinding.of("uEnvelopeMap", TextureBinding.Content.ENVELOPES, ENVELOPE_MEANING);

    public static final List<TextureBinding> LAYER_ENVELOPES =
            ofEachLayer("uEnvelopeMap", TextureBinding.Content.ENVELOPES, ENVELOPE_MEANING);

    private static final String HORIZON_MEANING =
            "from parallax bake: RGBA8, linear, not premultiplied, with mipmaps and trilinear filtering";

    public static final TextureBinding AXIS_HORIZONS =
            TextureBinding.of("uAxisHorizonMap", TextureBinding.Content.HORIZONS, HORIZON_MEANING);

    public static final TextureBinding DIAGONAL_HORIZONS =
            TextureBinding.of("uDiagonalHorizonMap", TextureBinding.Content.HORIZONS, HORIZON_MEANING);

    public static final TextureBinding LAYER_HORIZONS =
            TextureBinding.of("uLayerHorizonMap", TextureBinding.Content.HORIZONS, HORIZON_MEANING);

    public static final ShaderInterface ALL = new ShaderInterface(
            ATTRIBUTES,
            Stream.of(
                            TEXTURES.stream().map(TextureBinding::input),
                            MATERIAL_VALUES.stream().map(Uniform::input),
                            OF_SCENE.stream().map(Uniform::input),
                            OF_PASSES.stream(),
                            LAYER_TEXTURES.stream().map(TextureBinding::input),
                            LAYER_VALUES.stream().map(Uniform::input),
                            Stream.of(ENVELOPE_MAP.input()),
                            LAYER_ENVELOPES.stream().map(TextureBinding::input),
                            MATERIAL_REFERENCES.stream().map(Uniform::input),
                            LAYER_REFERENCES.stream().map(Uniform::input),
                            Stream.of(ISLAND_MAP.input()),
                            OPTIONAL_VALUES.stream().map(Uniform::input),
                            OPTIONAL_LAYER_VALUES.stream().map(Uniform::input),
                            Stream.of(AXIS_HORIZONS, DIAGONAL_HORIZONS, LAYER_HORIZONS)
                                    .map(TextureBinding::input))
                    .flatMap(inputs -> inputs)
                    .toList());

    public static final UniformOrder ORDER = new UniformOrder(
            Set.of("uEye"),
            Stream.of(MATERIAL_REFERENCES, LAYER_REFERENCES, OPTIONAL_VALUES, OPTIONAL_LAYER_VALUES)
                    .flatMap(List::stream)
                    .map(Uniform::name)
                    .collect(toSet()));

    private SurfaceInputs() {}

    public static TextureBinding bindingOf(Role role) {
        return TEXTURES.stream()
                .filter(binding -> binding.role().equals(Optional.of(role)))
                .findFirst()
                .orElseThrow();
    }

    private static List<TextureBinding> ofEachLayer(String name, TextureBinding.Content content, String meaning) {
        return IntStream.rangeClosed(0, LayerSettings.MOST_LAYERS)
                .mapToObj(layer -> TextureBinding.of(name + layer, content, meaning))
                .toList();
    }

    private static Uniform<MaterialValues> ofSurface(
            String name, String meaning, ToDoubleFunction<ShaderConfig.SurfaceValues> value) {
        return Uniform.of(FLOAT, name, meaning, values -> numbers(value.applyAsDouble(values.surface())));
    }

    private static Uniform<MaterialValues> rangeOf(String name, Role role) {
        return Uniform.of(
                VEC2,
                name,
                "what black and white in the " + role + " map stand for",
                values -> values.factors().range(role));
    }
}
