package org.parallaxkit.internal.config;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.parallaxkit.internal.material.SurfaceSettings;
import org.parallaxkit.internal.setting.Setting;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.internal.setting.ValueType;

/** The settings that go into a shader's text. */
public final class ShaderSettings {
    public static final Setting<Technique> VARIANT = Setting.choice(
            "variant",
            Technique.class,
            Technique.OCCLUSION,
            "The technique, with optional settings of its own, as in relief:steps=32,search-steps=5");
    public static final Setting<Integer> STEPS =
            Setting.whole("steps", 1, 4096, 10, "Steps from the top of the relief to its floor");
    public static final Setting<Integer> MIN_STEPS = Setting.whole(
            "min-steps",
            0,
            4096,
            0,
            "Steps when looking straight on, rising to steps along the surface; 0 keeps the count fixed");
    public static final Setting<Integer> SEARCH_STEPS = Setting.whole(
            "search-steps", 0, 64, 3, "Extra reads inside the step that crossed the surface; contact defaults to 10");
    public static final Setting<Integer> ITERATIONS = Setting.whole(
            "iterations",
            4,
            16384,
            1024,
            "Bounds the stops that a ray of edge, cone or exact makes, by making its steps coarser");
    public static final Setting<Double> STEP_PIXELS = Setting.number(
            "step-pixels",
            0.1,
            8,
            0.56,
            "How far envelope steps near the surface, in pixels on screen; more is cheaper and coarser");
    public static final Setting<Boolean> FULL_HEIGHTS = Setting.flag(
            "full-heights",
            false,
            "Envelope finishes with a read of the 16-bit height map, which smooths close-ups and takes that texture too");
    public static final Setting<Double> MIDLEVEL = SurfaceSettings.MIDLEVEL;
    public static final Setting<Double> BIAS = Setting.number(
            "bias",
            0,
            1,
            0.0,
            "Added to the view vector's z, which flattens the relief at shallow angles; biased-offset defaults to 0.42");
    public static final Setting<Boolean> OFFSET_LIMITING =
            Setting.flag("offset-limiting", false, "Never shift by more than the strength");

    public static final Setting<Boolean> NO_LOD =
            Setting.flag("no-lod", false, "Trace full-resolution heights at any distance, with no fade");
    public static final Setting<Boolean> SCALED_BATCHING = Setting.flag(
            "scaled-batching",
            true,
            "Normalise normals and tangents, which arrive scaled from a batcher that merges meshes");

    public static final Setting<Double> FADE_PIXELS = Setting.number(
            "fade-pixels",
            0,
            100,
            6.0,
            "The relief starts to fade into normal mapping where it is this many pixels deep on screen; 0 never fades");
    public static final Setting<ShadowMode> SHADOWS = Setting.choice(
            "shadows",
            ShadowMode.class,
            ShadowMode.OFF,
            "The relief's shadows on itself. Hard and soft trace a ray to each light; horizon reads a baked map, and is the cheapest");
    public static final Setting<Integer> SHADOW_STEPS = Setting.whole(
            "shadow-steps", 1, 1024, 24, "Samples along each ray to the light, for the variants with no baked map");
    public static final Setting<Double> LIGHT_RADIUS = Setting.number(
            "light-radius", 0.1, 45, 6.0, "The light's angular radius in degrees, for soft and horizon shadows");
    public static final Setting<Double> HORIZON_OCCLUSION = Setting.number(
            "horizon-occlusion",
            0,
            1,
            1.0,
            "How much horizon shadows darken ambient light, where there is no occlusion map");
    public static final Setting<Boolean> DEPTH_OFFSET = Setting.flag(
            "depth-offset",
            false,
            "Write the hit's depth, so that objects sink into the relief and their shadows follow it");
    public static final Setting<Boolean> SILHOUETTE = Setting.flag(
            "silhouette", false, "Show the relief's profile at the surface's edges and around a curved outline");
    public static final Setting<List<Double>> UV_RECT = new Setting<>(
            "uv-rect",
            new ValueType.Numbers("U0,V0,U1,V1", new ValueType.Real(0, 1)),
            null,
            "Show one tile of an atlas, in place of any tiling, and keep rays inside it; the strength counts in widths of the whole atlas");
    public static final Setting<Boolean> ISLANDS = Setting.flag(
            "islands",
            false,
            "Keep each ray inside its uv island of your mesh. It is on for a model's part whose maps do not tile, and under silhouette");
    public static final Setting<Tangents> TANGENTS =
            Setting.choice("tangents", Tangents.class, Tangents.MESH, "Where the tangent frame comes from");
    public static final Setting<Boolean> TRIPLANAR =
            Setting.flag("triplanar", false, "Project the maps along the three axes instead of using uvs");
    public static final Setting<Boolean> NO_REPEAT = Setting.flag(
            "no-repeat",
            false,
            "Cover the surface with randomly shifted copies of the maps, so that no pattern repeats");
    public static final Setting<List<Double>> REPEAT_GRID = new Setting<>(
            "repeat-grid",
            new ValueType.Numbers("U[,V]", new ValueType.Real(0, 256)),
            null,
            "Shift those copies by whole cells of a grid that has so many in a tile, so that joints line up; 0 leaves an axis free. Unset, it is found from the heights");
    public static final Setting<Double> WATER = Setting.number(
            "water",
            0,
            1,
            null,
            "Fill the relief with water to this height. The level is a uniform, so 0 gives a dry surface that a game can flood");
    public static final Setting<List<Double>> WATER_TINT = new Setting<>(
            "water-tint",
            new ValueType.Numbers("R[,G,B]", new ValueType.Real(0, 1)),
            List.of(0.5, 0.6, 0.55),
            "Multiplies the ground under deep water, in linear light");
    public static final Setting<Boolean> VERTEX_WATER = Setting.flag(
            "vertex-water",
            false,
            "In a plugin's material, the blue of the vertex colour multiplies the water's level");
    public static final Setting<Boolean> SUPERSAMPLE =
            Setting.flag("supersample", false, "Take four samples at the relief's edges, which MSAA does not touch");

    public static final Setting<Boolean> TWO_SIDED =
            Setting.flag("two-sided", false, "Draw the back of the surface too, with the relief facing that way");

    public static final Setting<ToneMap> TONEMAP = Setting.choice(
            "tonemap",
            ToneMap.class,
            ToneMap.NEUTRAL,
            "How bright light is brought into the screen's range; neutral is Khronos PBR Neutral");
    public static final Setting<Double> EXPOSURE =
            Setting.number("exposure", -10, 10, 0.0, "Brightens the picture, in stops");
    public static final Setting<Boolean> LINEAR_OUTPUT = Setting.flag(
            "linear-output",
            false,
            "An exported complete shader writes linear colour, for a target that encodes sRGB itself");

    /** How a complete shader's colour reaches the screen. */
    public static final List<Setting<?>> OUTPUT = List.of(TONEMAP, EXPOSURE, LINEAR_OUTPUT);

    /** The settings that tune a technique, and that its spec may carry. */
    public static final List<Setting<?>> OF_VARIANT = List.of(
            STEPS, MIN_STEPS, SEARCH_STEPS, ITERATIONS, STEP_PIXELS, FULL_HEIGHTS, MIDLEVEL, BIAS, OFFSET_LIMITING);

    /** The settings that choose a technique and tune it. */
    public static final List<Setting<?>> TECHNIQUE =
            Stream.concat(Stream.<Setting<?>>of(VARIANT), OF_VARIANT.stream()).toList();

    /** The other settings that change the text of a shader. */
    public static final List<Setting<?>> FEATURES = List.of(
            SHADOWS,
            SHADOW_STEPS,
            LIGHT_RADIUS,
            HORIZON_OCCLUSION,
            DEPTH_OFFSET,
            SILHOUETTE,
            TWO_SIDED,
            UV_RECT,
            ISLANDS,
            TANGENTS,
            TRIPLANAR,
            NO_REPEAT,
            REPEAT_GRID,
            WATER,
            WATER_TINT,
            VERTEX_WATER,
            SUPERSAMPLE,
            NO_LOD,
            FADE_PIXELS,
            SCALED_BATCHING);

    private ShaderSettings() {}

    /** The settings among {@link #OF_VARIANT} that change what a variant does. */
    public static List<Setting<?>> tunable(Technique variant) {
        return variant.family().tunable();
    }

    /** The settings as the chosen variant sees them: its own defaults filled in, and what it ignores taken out. */
    public static Settings effective(Settings settings) {
        Family family = settings.get(VARIANT).family();
        return settings.only(family.tunable()).over(family.defaults()).over(settings.without(OF_VARIANT));
    }

    /** The variant with a value for each setting of its own, so that none shows through from a layer below. */
    public static Settings spelledOut(Settings settings) {
        Settings effective = effective(settings);
        Settings all = settings.only(List.of(VARIANT));
        for (Setting<?> setting : tunable(settings.get(VARIANT))) {
            all = all.withParsed(setting, effective.text(setting), Path.of(""));
        }
        return all;
    }
}
