package org.parallaxkit.internal.material;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.parallaxkit.internal.setting.Setting;
import org.parallaxkit.internal.setting.ValueType;

/** The settings that reach the shader as uniforms: they change the look with no reload. */
public final class SurfaceSettings {
    /** The range of a tiling. */
    public static final ValueType.Real REPEATS = new ValueType.Real(0.01, 1000);

    /** The range of a factor on the normals' tilt. */
    public static final ValueType.Real SCALES = new ValueType.Real(0, 10);

    /** The strength of the bundled materials, and of any material in the library and under a preset of format 1. */
    public static final double USUAL_STRENGTH = 0.05;

    public static final ValueType.Real STRENGTHS = new ValueType.Real(0, 1);

    public static final Setting<OptionalDouble> STRENGTH = new Setting<>(
            "strength",
            new ValueType.RealOrAuto(STRENGTHS),
            OptionalDouble.empty(),
            "The depth from white to black, in widths of one tile");
    public static final Setting<OptionalDouble> NORMAL_SCALE = new Setting<>(
            "normal-scale",
            new ValueType.RealOrAuto(SCALES),
            OptionalDouble.empty(),
            "Multiplies the normal map's slopes; auto makes them as steep as the relief is");
    public static final Setting<Integer> ANISOTROPY =
            Setting.whole("anisotropy", 1, 16, 8, "The most samples that filtering takes of a map at a shallow angle");
    public static final Setting<List<Double>> TILING = repeats("tiling", 1, "Repeats of the maps across the mesh");

    /** The range of a uv offset. */
    public static final ValueType.Real OFFSETS = new ValueType.Real(-1000, 1000);

    public static final Setting<List<Double>> UV_OFFSET = new Setting<>(
            "uv-offset",
            new ValueType.Numbers("U,V", OFFSETS),
            List.of(0.0, 0.0),
            "Added to the uvs after the tiling; v runs up the picture");
    public static final Setting<Double> DEPTH_METRES = Setting.number(
            "depth-metres",
            0,
            100,
            0.0,
            "The depth from white to black in metres, on a tile of any size; 0 leaves it to the strength. The viewer's quad is 2 metres wide");
    public static final Setting<List<Double>> DETAIL_TILING =
            repeats("detail-tiling", 4, "Repeats of the detail map across the mesh");

    /** It is listed among the settings of a variant. It is declared here because an engine's material may give it a value. */
    public static final Setting<Double> MIDLEVEL = Setting.number(
            "midlevel", 0, 1, 1.0, "The height that lies in the polygon's plane; the offset variants default to 0.5");

    public static final Setting<Double> ROUGHNESS =
            Setting.number("roughness", 0, 1, 0.6, "The roughness where there is no roughness map");
    public static final Setting<Double> ALPHA_CUTOFF = Setting.number(
            "alpha-cutoff",
            0,
            1,
            0.5,
            "Cut out what is less opaque than this, by the opacity map or the albedo's alpha; 0 cuts nothing");

    public static final Setting<Double> EMISSION =
            Setting.number("emission", 0, 1000, 1.0, "Multiplies the emission map");

    public static final Setting<List<Double>> TINT = tint("tint", "Multiplies the albedo, in linear light");
    public static final Setting<Double> OPACITY = Setting.number("opacity", 0, 1, 1.0, "Multiplies the opacity map");
    public static final Setting<List<Double>> EMISSION_TINT =
            tint("emission-tint", "Multiplies the emission map, in linear light");
    public static final Setting<List<Double>> ROUGHNESS_RANGE = range(Role.ROUGHNESS);
    public static final Setting<List<Double>> METALLIC_RANGE = range(Role.METALLIC);
    public static final Setting<List<Double>> OCCLUSION_RANGE = range(Role.OCCLUSION);

    /** The values that an engine's material multiplies its maps by. */
    public static final List<Setting<?>> FACTORS =
            List.of(TINT, OPACITY, EMISSION_TINT, ROUGHNESS_RANGE, METALLIC_RANGE, OCCLUSION_RANGE);

    /** The range of each map of one value that has a range. */
    public static final Map<Role, Setting<List<Double>>> RANGES =
            Map.of(Role.ROUGHNESS, ROUGHNESS_RANGE, Role.METALLIC, METALLIC_RANGE, Role.OCCLUSION, OCCLUSION_RANGE);

    public static final List<Setting<?>> ALL = Stream.concat(
                    Stream.<Setting<?>>of(
                            STRENGTH,
                            DEPTH_METRES,
                            NORMAL_SCALE,
                            TILING,
                            UV_OFFSET,
                            DETAIL_TILING,
                            ROUGHNESS,
                            EMISSION,
                            ALPHA_CUTOFF,
                            ANISOTROPY),
                    FACTORS.stream())
            .toList();

    /** What an automatic strength decides. The number means nothing without the other. */
    public static final List<Setting<?>> OF_DEPTH = List.of(STRENGTH, MaterialSettings.NORMALIZE_HEIGHT);

    private SurfaceSettings() {}

    private static Setting<List<Double>> repeats(String name, double fallback, String help) {
        return new Setting<>(name, new ValueType.Numbers("U[,V]", REPEATS), List.of(fallback, fallback), help);
    }

    private static Setting<List<Double>> tint(String name, String help) {
        return new Setting<>(
                name, new ValueType.Numbers("R[,G,B]", new ValueType.Real(0, 1)), List.of(1.0, 1.0, 1.0), help);
    }

    private static Setting<List<Double>> range(Role role) {
        return new Setting<>(
                role + "-range",
                new ValueType.Numbers("BLACK,WHITE", new ValueType.Real(0, 1)),
                List.of(0.0, 1.0),
                "What black and white in the " + role + " map stand for");
    }
}
