package org.parallaxkit.internal.shader;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import org.parallaxkit.heightfield.Filter;
import org.parallaxkit.heightfield.Wrapping;
import org.parallaxkit.internal.config.Blending;
import org.parallaxkit.internal.config.Host.Trait;
import org.parallaxkit.internal.config.RenderPass;
import org.parallaxkit.internal.config.ShaderConfig;
import org.parallaxkit.internal.config.ShaderOutput;
import org.parallaxkit.internal.config.ShadowMode;
import org.parallaxkit.internal.config.Switch;
import org.parallaxkit.internal.config.Technique;
import org.parallaxkit.internal.config.ToneMap;
import org.parallaxkit.internal.material.HeightChannel;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.setting.ValueType;

/**
 * Every preprocessor define of the template that is no {@link Switch}, and how its value follows from a {@link ShaderConfig}. In GLSL each name
 * starts with {@code PARALLAX_}. One that has a comment is an option: an exported file keeps it as a define, under that
 * comment. The others only choose the code.
 */
@SuppressWarnings("ImmutableEnumChecker") // The functions have no state.
enum Define {
    FUNCTION(
            text(config -> config.technique().function()),
            "The technique that finds the visible point. This file holds no other."),
    MIDLEVEL(
            uniformInPlugins("uMidlevel", config -> config.tracing().midlevel()),
            "The height that lies in the polygon's plane: 1 carves the relief in, 0 raises it."),
    BIAS(
            real(config -> config.tracing().bias()),
            "Added to the view vector's z. Above 0 it flattens the relief at shallow angles, which calms it."),
    OFFSET_LIMITING(
            on(config -> config.tracing().offsetLimiting()),
            "Never shifts by more than the strength, however shallow the view. Overrides the bias."),
    RAYMARCHING_STEPS(whole(config -> config.tracing().steps()), "Steps from the top of the relief to its floor."),
    RAYMARCHING_MIN_STEPS(
            whole(config -> config.tracing().minSteps()),
            "Steps when looking straight on; the count rises to PARALLAX_RAYMARCHING_STEPS along the surface."),
    RAYMARCHING_INTERPOLATE(
            is(Technique.OCCLUSION), "Interpolates between the last two samples, which costs no texture read."),
    RAYMARCHING_SEARCH_STEPS(
            whole(config -> config.tracing().searchSteps()),
            "Extra reads spent inside the step that crossed the surface."),
    CONE_ITERATIONS(
            whole(config -> config.tracing().iterations()),
            "The most stops that a ray makes. A ray that would need more takes longer steps. Few rays need 30."),
    STEP_PIXELS(
            uniformInPlugins("uStepPixels", config -> config.tracing().stepPixels()),
            "How far a ray steps near the surface, in pixels on screen. More is cheaper, and misses more thin detail."),
    FADE_PIXELS(
            real(config -> config.tracing().fadePixels()),
            "The relief starts to fade into normal mapping where it is this many pixels deep on screen, and is gone at a quarter of that."),
    SHADOW_STEPS(whole(config -> config.shadows().steps()), "Samples along each ray to the light."),
    LIGHT_RADIUS(
            uniformInPlugins("uLightRadius", config -> config.shadows().lightRadius()),
            "The light's angular radius in degrees, which sets how soft the shadows are."),
    GRID_U(
            uniformInPlugins(
                    "uRepeatGrid.x", config -> config.blending().repeatGrid().get(0)),
            "The copies of the maps are shifted along u by whole cells, of which a tile has so many. 0 leaves them free."),
    GRID_V(
            uniformInPlugins(
                    "uRepeatGrid.y", config -> config.blending().repeatGrid().get(1)),
            "The same along v."),
    CURVE_SEGMENTS(whole(config -> 8), "The most straight pieces that a ray over a curved surface is traced as."),
    INVERT_HEIGHT(
            on(config -> readsStoredHeights(config) && config.material().heightInverted()),
            "Reads the map as a depth map: white is lowest."),
    HEIGHT_CHANNEL(
            text(config -> ValueType.nameOf(
                    readsStoredHeights(config) ? config.material().heightChannel() : HeightChannel.R)),
            "The channel of the height map that holds the height."),
    SUPPORT_SCALED_DYNAMIC_BATCHING(
            on(config -> config.mapping().scaledBatching()),
            "Normalises the normal and the tangent, which arrive scaled from a batcher that merges meshes."),
    SHOW(Define::shownFunction, "The function that gives the value to show."),
    MID_GREY(
            text(config -> config.host().has(Trait.GODOT) ? "(OUTPUT_IS_SRGB ? 0.5 : 0.216)" : "0.216"),
            "What a mid-grey texel of the detail map reads as: 0.5 in sRGB is 0.216 in linear light."),
    ANISOTROPIC_TAPS(
            whole(Define::anisotropicTaps),
            "The most reads that the shader itself takes for anisotropic filtering, where the driver does none."),

    /** The heights are read through the function that {@link #INVERT_HEIGHT} acts in. */
    DEPTH_MAP(on(config ->
            readsStoredHeights(config) && config.material().heightInverted() && !config.tracesEnvelopesAlone())),
    BAKED_MAP(on(config -> config.technique().bakedMap().isPresent())),
    BAKED_CORNERS(is(Technique.EXACT)),
    BAKED_TIPS(is(Technique.EDGE)),
    ENVELOPES(is(Technique.ENVELOPE)),
    FULL_HEIGHTS(on(config -> config.tracing().fullHeights())),
    /** The relief has shadows of any kind. */
    SELF_SHADOWS(on(config -> config.shadows().mode() != ShadowMode.OFF)),
    HORIZON_OCCLUSION(on(config -> config.shadows().mode() == ShadowMode.HORIZON
            && (config.shadows().occlusion() > 0 || config.host().has(Trait.PLUGIN)))),
    NO_LOD(on(config -> !config.tracing().usesMips())),
    /** Copies of the template from before the wrap of each axis test this. */
    WRAP_CLAMP(on(config -> config.material().wrap().equals(Wrapping.CLAMP))),
    REPEATING_SAMPLERS(on(ShaderConfig::clampsInShader)),
    UV_OFFSET(whereNeeded(config -> config.mapping().uvRect().isPresent()
            || config.surface().placement().offset().stream().anyMatch(shift -> shift != 0))),
    DEPTH_METRES(whereNeeded(config -> config.surface().depthMetres() > 0)),
    FACTORS(whereNeeded(config -> !config.surface().factors().equals(ShaderConfig.Factors.NONE))),
    NEAREST(on(config -> config.material().filter() == Filter.NEAREST)),
    COLUMNS(on(config -> config.material().filter() == Filter.NEAREST
            && config.technique().family().traces())),

    MESH_TANGENTS(on(config -> config.mapping().meshTangents() && !config.host().has(Trait.ENGINE))),
    ENGINE_TANGENTS(
            on(config -> config.mapping().meshTangents() && config.host().has(Trait.ENGINE))),
    UV_RECT(on(config -> config.mapping().uvRect().isPresent())),
    BOUNDED(on(ShaderConfig::isBounded)),
    CURVED(on(config -> config.mapping().curved())),
    SHELL(on(config -> config.mapping().curved() && !config.host().has(Trait.ENGINE))),
    SCREEN_CURVATURE(on(config -> config.mapping().curved() && config.host().has(Trait.ENGINE))),
    ISLANDS(on(config -> config.mapping().islands())),
    SPRITE(on(config -> config.mapping().sprite())),

    ALBEDO_MAP(has(Role.ALBEDO)),
    NORMAL_MAP(has(Role.NORMAL)),
    HEIGHT_MAP(has(Role.HEIGHT)),
    ROUGHNESS_MAP(has(Role.ROUGHNESS)),
    METALLIC_MAP(has(Role.METALLIC)),
    OCCLUSION_MAP(has(Role.OCCLUSION)),
    OPACITY_MAP(on(config -> config.mapping().cutsOut())),
    ENGINE_OPACITY_MAP(on(
            config -> config.material().has(Role.OPACITY) && !config.mapping().cutsOut())),
    DETAIL_MAP(has(Role.DETAIL)),
    EMISSION_MAP(has(Role.EMISSION)),

    /** The hooks take a value of the caller's type. {@link SurfaceShader} also offers each include in this form. */
    DATA(on(config -> config.blending().hasLayers())),
    LAYERS(on(config -> config.blending().hasLayers())),
    LAYER_2(on(config -> config.blending().layers().size() > 2)),
    LAYER_3(on(config -> config.blending().layers().size() > 3)),
    SPLAT_MAP(on(config -> config.blending().weights() == Blending.Weights.SPLAT_MAP)),
    LAYER_TILING(on(config -> config.blending().hasOwnTilings())),
    VERTEX_WEIGHTS(on(config -> config.weighsByVertex() || config.water().variesByVertex())),

    TONEMAP_NEUTRAL(on(config -> config.display().toneMap() == ToneMap.NEUTRAL)),
    TONEMAP_ACES(on(config -> config.display().toneMap() == ToneMap.ACES)),
    LINEAR_OUTPUT(on(config -> config.display().linear())),
    SUPERSAMPLE(on(config -> config.display().supersample())),
    SHADOW_MAP(on(config -> config.display().readsShadowMap())),
    DEPTH_PASS(on(config -> config.host().pass() == RenderPass.DEPTH)),
    GBUFFER_PASS(on(config -> config.host().pass() == RenderPass.GBUFFER)),

    TOP_DOWN(has(Trait.TOP_DOWN)),
    SPLIT_HEIGHT(on(config ->
            config.host().has(Trait.SPLIT_HEIGHTS) && !config.blending().hasLayers())),
    DEPTH_ZERO_TO_ONE(has(Trait.DEPTH_ZERO_TO_ONE)),
    ENGINE_NORMALS(has(Trait.ENGINE_NORMALS)),
    UNFILTERED_BAKED_MAP(has(Trait.NO_BAKED_SAMPLER)),
    PLUGIN(has(Trait.PLUGIN)),
    USER_MAPS(has(Trait.USER_MAPS)),
    ENGINE_CUTOUT(has(Trait.ENGINE_CUTOUT)),
    GODOT(has(Trait.GODOT)),
    LIBGDX(has(Trait.LIBGDX)),
    WGSL(has(Trait.WGSL)),

    ENVIRONMENT(has(Trait.ENVIRONMENT)),
    GIVEN_HITS(has(Trait.GIVEN_HITS)),
    INSTRUMENTED(on(config -> config.host().output().isInstrumented())),
    SHOW_RAW(on(config -> config.host().output() != ShaderOutput.COLOUR)),
    SHOW_UV(shows(ShaderOutput.UV)),
    SHOW_NORMAL(shows(ShaderOutput.NORMAL)),
    SHOW_HEIGHT(shows(ShaderOutput.HEIGHT)),
    SHOW_SHADOW(shows(ShaderOutput.SHADOW)),
    SHOW_WEIGHTS(shows(ShaderOutput.WEIGHTS)),
    SHOW_FETCHES(shows(ShaderOutput.FETCHES)),
    SHOW_RAY(shows(ShaderOutput.RAY)),
    SHOW_SAMPLE(shows(ShaderOutput.SAMPLE));

    private final Value value;
    private final String comment;

    /** Gives the text of a define: empty for a switch that is on, and no text at all for one that is off. */
    private interface Value {
        Optional<String> in(ShaderConfig config);
    }

    Define(Value value) {
        this(value, "");
    }

    Define(Value value, String comment) {
        this.value = value;
        this.comment = comment;
    }

    /** The name in GLSL. */
    String macro() {
        return "PARALLAX_" + name();
    }

    /** The defines of a configuration by their names. */
    static SortedMap<String, String> valuesIn(ShaderConfig config) {
        SortedMap<String, String> defines = new TreeMap<>();
        for (Define define : values()) {
            define.value.in(config).ifPresent(text -> defines.put(define.macro(), text));
        }
        Arrays.stream(Switch.values())
                .filter(each -> each.isOnIn(config))
                .forEach(each -> defines.put(each.macro(), ""));
        return defines;
    }

    /** The GLSL that offers the options among some defines, in the two forms that expansion leaves open to the reader. */
    static String options(Map<String, String> defines) {
        return Arrays.stream(values())
                .filter(define -> !define.comment.isEmpty() && defines.containsKey(define.macro()))
                // A baked map holds the inverted heights, so the reader cannot turn the inversion off.
                .filter(define -> define != INVERT_HEIGHT || !defines.containsKey(BAKED_MAP.macro()))
                .map(define -> define.offer(requireNonNull(defines.get(define.macro()))))
                .collect(joining("\n"));
    }

    private String offer(String text) {
        return comment.replaceAll("(.{1,116})(?: |$)", "// $1\n")
                + (text.isEmpty()
                        ? "// #define " + macro() + "\n"
                        : "#ifndef " + macro() + "\n#define " + macro() + " " + text + "\n#endif\n");
    }

    /** The packed heights of layers have any inversion applied. */
    private static boolean readsStoredHeights(ShaderConfig config) {
        return config.host().has(Trait.STORED_HEIGHTS) && !config.blending().hasLayers();
    }

    private static Optional<String> shownFunction(ShaderConfig config) {
        ShaderOutput output = config.host().output();
        String name = ValueType.nameOf(output);
        return Optional.of("show" + Character.toUpperCase(name.charAt(0)) + name.substring(1))
                .filter(unused -> output != ShaderOutput.COLOUR);
    }

    private static int anisotropicTaps(ShaderConfig config) {
        boolean filtersItself = config.host().has(Trait.NO_ANISOTROPIC_SAMPLER)
                && config.host().output() == ShaderOutput.COLOUR
                && config.material().filter() == Filter.LINEAR;
        return filtersItself ? config.surface().anisotropy() : 1;
    }

    private static Value text(Function<ShaderConfig, String> text) {
        return config -> Optional.of(text.apply(config));
    }

    private static Value whole(ToIntFunction<ShaderConfig> number) {
        return text(config -> Integer.toString(number.applyAsInt(config)));
    }

    private static Value real(ToDoubleFunction<ShaderConfig> number) {
        return text(config -> FloatLiterals.of(number.applyAsDouble(config)));
    }

    private static Value uniformInPlugins(String uniform, ToDoubleFunction<ShaderConfig> number) {
        return config -> config.host().has(Trait.PLUGIN)
                ? Optional.of(uniform)
                : real(number).in(config);
    }

    /** A uniform that most materials do not need is declared only for those that do, and in plugins. */
    private static Value whereNeeded(Predicate<ShaderConfig> condition) {
        return on(condition.or(config -> config.host().has(Trait.PLUGIN)));
    }

    private static Value on(Predicate<ShaderConfig> condition) {
        return config -> condition.test(config) ? Optional.of("") : Optional.empty();
    }

    private static Value is(Technique technique) {
        return on(config -> config.technique() == technique);
    }

    private static Value has(Role role) {
        return on(config -> config.material().has(role));
    }

    private static Value has(Trait trait) {
        return on(config -> config.host().has(trait));
    }

    private static Value shows(ShaderOutput output) {
        return on(config -> config.host().output() == output);
    }
}
