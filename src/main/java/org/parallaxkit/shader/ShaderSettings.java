package org.parallaxkit.shader;

import java.util.List;
import java.util.stream.Stream;
import org.parallaxkit.heightfield.Wrap;
import org.parallaxkit.setting.Setting;
import org.parallaxkit.setting.Settings;

/** The settings that go into a shader's text. */
public final class ShaderSettings {
    public static final Setting<Variant> VARIANT = Setting.choice(
            "variant",
            Variant.class,
            Variant.OCCLUSION,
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
            "Bounds the stops that a ray of cone or exact makes, by making its steps coarser");
    public static final Setting<Double> MIDLEVEL = Setting.number(
            "midlevel", 0, 1, 1.0, "The height that lies in the polygon's plane; the offset variants default to 0.5");
    public static final Setting<Double> BIAS = Setting.number(
            "bias",
            0,
            1,
            0.0,
            "Added to the view vector's z, which flattens the relief at shallow angles; biased-offset defaults to 0.42");
    public static final Setting<Boolean> OFFSET_LIMITING =
            Setting.flag("offset-limiting", false, "Never shift by more than the strength");
    public static final Setting<HeightChannel> HEIGHT_CHANNEL = Setting.choice(
            "height-channel",
            HeightChannel.class,
            HeightChannel.G,
            "The channel of the height map that holds the height");
    public static final Setting<Boolean> INVERT_HEIGHT = Setting.flag(
            "invert-height",
            null,
            "Read white as lowest: for a depth map, or for concave relief. Unset, the normal map decides");
    public static final Setting<Wrap> WRAP =
            Setting.choice("wrap", Wrap.class, Wrap.REPEAT, "What lies beyond the maps' edges");
    public static final Setting<Boolean> NO_LOD =
            Setting.flag("no-lod", false, "Trace full-resolution heights at any distance, with no fade");
    public static final Setting<Boolean> SCALED_BATCHING = Setting.flag(
            "scaled-batching",
            true,
            "Normalise normals and tangents, which arrive scaled from a batcher that merges meshes");

    /** The settings that a variant may carry in its spec. */
    public static final List<Setting<?>> OF_VARIANT =
            List.of(STEPS, MIN_STEPS, SEARCH_STEPS, ITERATIONS, MIDLEVEL, BIAS, OFFSET_LIMITING);

    /** The variant and those. */
    public static final List<Setting<?>> TECHNIQUE =
            Stream.concat(Stream.<Setting<?>>of(VARIANT), OF_VARIANT.stream()).toList();

    /** The rest of those that concern the shader alone. */
    public static final List<Setting<?>> FEATURES = List.of(NO_LOD, SCALED_BATCHING);

    private ShaderSettings() {}

    /** The settings among {@link #OF_VARIANT} that change what a variant does. */
    public static List<Setting<?>> tunable(Variant variant) {
        return variant.family().tunable();
    }

    /** The settings as the chosen variant sees them: its own defaults filled in, and what it ignores taken out. */
    public static Settings effective(Settings settings) {
        Family family = settings.get(VARIANT).family();
        return settings.only(family.tunable()).over(family.defaults()).over(settings.without(OF_VARIANT));
    }
}
