package org.parallaxkit.internal.material;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.parallaxkit.internal.setting.Location;
import org.parallaxkit.internal.setting.Setting;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.internal.setting.ValueType;

/** The settings of the materials that are blended over the base one. */
public final class LayerSettings {
    public static final int MOST_LAYERS = 3;

    /** The name that stands for the generated splat map. */
    public static final Location PATTERN = Location.named("pattern");

    /** For each layer, the {@link MaterialSettings} that load it. A preset holds them as tables. */
    public static final Setting<List<Settings>> LAYERS =
            new Setting<>("layer", new ValueType.Structured<>(), List.of(), "");

    /** For each layer, its {@link #DEPTH}, {@link #OFFSET} and {@link #TILING}. They are kept apart, because changing them loads nothing. */
    public static final Setting<List<Settings>> LEVELS =
            new Setting<>("layer-levels", new ValueType.Structured<>(), List.of(), "");

    /** What has been painted on the splat map in the viewer, and is not saved yet. */
    public static final Setting<List<Dab>> PAINT = new Setting<>("paint", new ValueType.Structured<>(), List.of(), "");

    public static final Setting<Double> DEPTH =
            Setting.number("depth", 0, 1, 1.0, "The share of the strength that the layer's heights span");
    public static final Setting<Double> OFFSET =
            Setting.number("offset", 0, 1, 0.0, "Where the layer's black lies, as a share of the strength");
    public static final Setting<Double> TILING =
            Setting.number("tiling", 0.05, 20, 1.0, "How often the layer repeats across one tile of the base");
    public static final List<Setting<?>> OF_LEVEL = List.of(DEPTH, OFFSET, TILING);

    /** The keys that load a layer. The rest of a material's settings hold for the whole blend. */
    public static final List<Setting<?>> OF_MAPS = MaterialSettings.ALL.stream()
            .filter(setting -> !List.<Setting<?>>of(
                            MaterialSettings.WRAP, MaterialSettings.FILTER, MaterialSettings.DECAL)
                    .contains(setting))
            .toList();

    public static final Setting<Location> SPLAT_MAP = Setting.location(
            "splat-map",
            "FILE",
            "The weights of layers 1 to 3 in red, green and blue, across the whole mesh; or the generated 'pattern'. Unset, vertex colours give them");
    public static final Setting<Double> SHARPNESS = Setting.number(
            "blend-sharpness",
            0,
            1,
            0.7,
            "At 0 the layers' colours mix by weight; towards 1 the highest layer shows alone");
    public static final Setting<Double> BASE_DEPTH =
            Setting.number("base-depth", 0, 1, 1.0, "The share of the strength that the heights under the layers span");
    public static final Setting<Double> BASE_OFFSET =
            Setting.number("base-offset", 0, 1, 0.0, "Where their black lies, as a share of the strength");
    public static final Setting<Boolean> STRETCH = Setting.flag(
            "stretch-layers", false, "Give every layer the proportions of the base, as presets up to format 3 do");
    public static final List<Setting<?>> ALL = List.of(SPLAT_MAP, SHARPNESS, BASE_DEPTH, BASE_OFFSET, STRETCH);

    /**
     * One touch of the brush. Its place and radius are shares of the splat map.
     *
     * @param layer 0 for the base
     */
    public record Dab(double u, double v, double radius, int layer) {}

    private LayerSettings() {}

    /** The depth, the offset and the tiling of a layer, where 0 is the base. */
    public static Settings levelOf(Settings settings, int layer) {
        if (layer == 0) {
            return Settings.NONE.with(DEPTH, settings.get(BASE_DEPTH)).with(OFFSET, settings.get(BASE_OFFSET));
        }
        return layer <= settings.get(LEVELS).size() ? settings.get(LEVELS).get(layer - 1) : Settings.NONE;
    }

    public static Settings withLevel(Settings settings, int layer, Settings level) {
        if (layer == 0) {
            return settings.with(BASE_DEPTH, level.get(DEPTH)).with(BASE_OFFSET, level.get(OFFSET));
        }
        return settings.with(
                LEVELS,
                IntStream.rangeClosed(1, settings.get(LAYERS).size())
                        .mapToObj(each -> each == layer ? level : levelOf(settings, each))
                        .toList());
    }

    /** The greatest depth that fits beside an offset, and the other way round. It is rounded, because users read it. */
    public static double roomBeside(double taken) {
        return Math.round(1e6 * (1 - taken)) / 1e6;
    }

    /** Why a level does not fit in the relief, if it does not. */
    public static Optional<String> overflowOf(Settings level) {
        double room = roomBeside(level.get(OFFSET));
        return level.get(DEPTH) <= room + 1e-6
                ? Optional.empty()
                : Optional.of("depth and offset add up to more than 1; with offset " + level.text(OFFSET)
                        + ", the nearest valid depth is " + ValueType.plain(room));
    }

    /** Whether the weights come from a picture, and not from the mesh. */
    public static boolean hasSplatMap(Settings settings) {
        return settings.has(SPLAT_MAP) || !settings.get(PAINT).isEmpty();
    }
}
