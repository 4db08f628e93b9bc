package org.parallaxkit.internal.material;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.parallaxkit.heightfield.Wrap;
import org.parallaxkit.heightfield.Wrapping;
import org.parallaxkit.internal.setting.Location;
import org.parallaxkit.internal.setting.Setting;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.internal.setting.ValueType;

/** The settings that say which maps to load and how to read them. */
public final class MaterialSettings {
    public static final Setting<Location> MATERIAL = Setting.location(
            "material",
            "MATERIAL",
            "A folder, a zip, any one file of a set, an engine's material, a model, or a bundled name");
    public static final Setting<Location> SET = Setting.location(
            "set",
            "NAME",
            "Which material to take from a folder, zip or file that holds several, or to put on a model that has no colour map");
    public static final Setting<Location> PART =
            Setting.location("part", "NAME", "Which part of a model to take alone");

    public static final Setting<Boolean> BY_NAME = Setting.flag(
            "by-name", false, "Find the maps by their names alone, and read no engine's material that lies with them");

    public static final Setting<HeightChannel> HEIGHT_CHANNEL = Setting.choice(
            "height-channel",
            HeightChannel.class,
            HeightChannel.G,
            "The channel of the height map that holds the height");
    public static final Setting<Boolean> INVERT_HEIGHT = Setting.flag(
            "invert-height",
            null,
            "Read white as lowest: for a depth map, or for concave relief. Unset, the normal map decides");
    public static final Setting<Wrapping> WRAP = new Setting<>(
            "wrap",
            new ValueType.ChoicePair<>(
                    new ValueType.Choice<>(Wrap.class), Wrapping::new, wrap -> List.of(wrap.u(), wrap.v())),
            Wrapping.REPEAT,
            "What lies beyond the maps' edges: one value, or one for u and one for v");
    public static final Setting<NormalConvention> NORMAL_CONVENTION = Setting.choice(
            "normal-convention",
            NormalConvention.class,
            null,
            "Which way the normal map's green points. Unset, it is found by comparison with the height");
    public static final Setting<Boolean> FLIP_NORMAL_X =
            Setting.flag("flip-normal-x", null, "The normal map's red points left");
    public static final Setting<Boolean> DERIVE_NORMALS =
            Setting.flag("derive-normals", false, "Derive normals from the height even if there is a normal map");
    public static final Setting<Boolean> NORMALIZE_HEIGHT = Setting.flag(
            "normalize-height",
            null,
            "Stretch the heights to run from black to white. Unset, that is done under strength auto where they are far from white or span little");
    public static final Setting<Integer> SMOOTH_HEIGHT = Setting.whole(
            "smooth-height",
            0,
            16,
            0,
            "Level the terraces of an 8-bit height map over this many texels, moving no height by more than one grey level");

    public static final Setting<Boolean> DERIVE_HEIGHT =
            Setting.flag("derive-height", false, "Work the height out from the normal map, in place of any height map");
    public static final Setting<Boolean> COLOUR_HEIGHT = Setting.flag(
            "colour-height", false, "Let a colour picture be the height map: one that is named so, or else the albedo");
    public static final Setting<AlbedoAlpha> ALBEDO_ALPHA = Setting.choice(
            "albedo-alpha",
            AlbedoAlpha.class,
            null,
            "What the albedo's alpha holds. Unset, its name and its pixels decide");
    public static final Setting<Packing> PACKING =
            Setting.choice("packing", Packing.class, Packing.AUTO, "Whether the set is Minecraft's LabPBR");
    public static final Setting<FilterChoice> FILTER = Setting.choice(
            "filter",
            FilterChoice.class,
            FilterChoice.AUTO,
            "With nearest, colours stay sharp and each texel is a column; auto takes it for pixel art");

    public static final Setting<Boolean> DECAL = Setting.flag(
            "decal",
            false,
            "The surface lies on another: it is blended by its opacity, does not repeat, has soft shadows and writes no depth");

    public static final Setting<Boolean> MULTIPLY_FACTORS = Setting.flag(
            "multiply-factors",
            false,
            "Multiply the tint and the other factors of a model's or an engine's material into its maps, so that the shader needs no uniforms for them");

    /** What a map's setting holds to leave its role empty. */
    public static final Location NO_MAP = Location.named("none");

    private static final Map<Role, Setting<Location>> MAPS = declareMaps();

    /** Every setting that changes what is loaded. */
    public static final List<Setting<?>> ALL = Stream.<List<? extends Setting<?>>>of(
                    List.of(MATERIAL, SET, PART, BY_NAME),
                    List.copyOf(MAPS.values()),
                    List.of(PACKING, ALBEDO_ALPHA, FILTER, DECAL, MULTIPLY_FACTORS),
                    List.of(
                            HEIGHT_CHANNEL,
                            INVERT_HEIGHT,
                            NORMALIZE_HEIGHT,
                            SMOOTH_HEIGHT,
                            DERIVE_HEIGHT,
                            COLOUR_HEIGHT),
                    List.of(NORMAL_CONVENTION, FLIP_NORMAL_X, DERIVE_NORMALS, WRAP))
            .<Setting<?>>flatMap(List::stream)
            .toList();

    private MaterialSettings() {}

    /** The setting that names the file for one role, such as {@code height-map}. */
    public static Setting<Location> mapOf(Role role) {
        return requireNonNull(MAPS.get(role));
    }

    /** Whether the settings leave a role empty. */
    public static boolean declines(Settings settings, Role role) {
        return settings.find(mapOf(role))
                .filter(map -> map.text().equals(NO_MAP.text()) && !map.exists())
                .isPresent();
    }

    /** Whether the settings name a material or any of its maps. */
    public static boolean nameFiles(Settings settings) {
        return files().stream()
                .anyMatch(setting ->
                        settings.has(setting) && !settings.text(setting).equals(NO_MAP.text()));
    }

    /** The settings that name a material's own files, as opposed to a detail map that suits any material. */
    public static List<Setting<?>> files() {
        List<Setting<?>> files = new ArrayList<>(List.of(MATERIAL, SET, PART));
        files.addAll(MAPS.values());
        files.remove(mapOf(Role.DETAIL));
        return files;
    }

    private static Map<Role, Setting<Location>> declareMaps() {
        Map<Role, Setting<Location>> maps = new EnumMap<>(Role.class);
        for (Role role : Role.values()) {
            String help = role == Role.DETAIL
                    ? "A second albedo map with its own tiling, or the bundled 'grid'; mid-grey changes nothing"
                    : "The " + role + " map, in place of any that is found by name; none leaves it out";
            maps.put(role, Setting.location(role + "-map", "FILE", help));
        }
        return maps;
    }
}
