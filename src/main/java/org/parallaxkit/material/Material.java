package org.parallaxkit.material;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.parallaxkit.heightfield.HeightField;
import org.parallaxkit.image.Image;
import org.parallaxkit.internal.Internal;
import org.parallaxkit.internal.config.IgnoredSetting;
import org.parallaxkit.internal.config.UnusedMapSettings;
import org.parallaxkit.internal.material.MaterialSettings;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.material.data.LoadedMaterial;
import org.parallaxkit.internal.material.load.MaterialLoader;
import org.parallaxkit.internal.preset.Catalog;
import org.parallaxkit.internal.preset.Presets;
import org.parallaxkit.internal.setting.Location;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.shader.MapRole;

/** A texture set in memory, in one convention: white is high, normals are +Y, and row 0 is the bottom one. */
public final class Material {
    private final LoadedMaterial loaded;
    private final List<String> settingRemarks;

    private Material(LoadedMaterial loaded, List<String> settingRemarks) {
        this.loaded = loaded;
        this.settingRemarks = settingRemarks;
    }

    private static Material load(Settings settings, List<String> remarks) {
        // A program that uploads the maps itself has no uniforms for the factors.
        LoadedMaterial loaded = MaterialLoader.load(settings.over(
                Settings.NONE.with(MaterialSettings.MULTIPLY_FACTORS, true).asDefaults()));
        return new Material(
                loaded,
                Stream.concat(
                                remarks.stream(),
                                IgnoredSetting.warnings(UnusedMapSettings.of(settings, loaded)).stream())
                        .toList());
    }

    /**
     * Loads a material, and corrects a depth map or a DirectX normal map where the evidence is clear.
     *
     * @param path a folder, a zip, any one file of a set, or an engine's own material such as a Unity .mat
     * @throws org.parallaxkit.io.ParallaxException if it cannot be loaded; the message names the file and the cause
     */
    public static Material load(Path path) {
        return load(path, Map.of());
    }

    /**
     * Loads a material under the command line's settings for maps.
     *
     * <pre>{@code
     * Material material = Material.load(Path.of("walls.zip"), Map.of("set", "brick", "wrap", "clamp"));
     * }</pre>
     *
     * @param settings each flag's name without its dashes, and its value as it would be typed
     */
    public static Material load(Path path, Map<String, String> settings) {
        return load(
                Catalog.parse(MaterialSettings.ALL, settings)
                        .with(MaterialSettings.MATERIAL, Location.of(path))
                        .over(Settings.NONE
                                .with(MaterialSettings.NORMALIZE_HEIGHT, false)
                                .asDefaults()),
                List.of());
    }

    /** Loads the material that a preset file names, as the preset has it read. */
    public static Material ofPreset(Path file) {
        List<String> remarks = new ArrayList<>();
        Settings preset = Presets.read(file, remarks::add);
        return load(preset, remarks);
    }

    /** Returns the name of its folder, zip or files. */
    public String name() {
        return loaded.name();
    }

    /** Returns the relief, with any inversion applied. */
    public HeightField heights() {
        return loaded.heights();
    }

    /**
     * Returns one of the maps. Albedo is always there, neutral grey if the set has none. Colour maps are 8-bit sRGB,
     * normals are RGB, and the rest have one channel.
     */
    public Optional<Image> map(MapRole role) {
        return loaded.map(Role.valueOf(role.name()));
    }

    /** Returns the set's normal map or, without one, that of its heights at the given strength. */
    public Image normalMap(double strength) {
        return loaded.normalMap(strength);
    }

    /** Returns the roles for which there is a map. */
    public Set<MapRole> roles() {
        Set<MapRole> roles = EnumSet.noneOf(MapRole.class);
        loaded.roles().forEach(role -> roles.add(MapRole.valueOf(role.name())));
        return roles;
    }

    /** Returns what was corrected on loading and what may be wrong, a line each. */
    public List<String> remarks() {
        return Stream.concat(loaded.remarks().all().stream(), settingRemarks.stream())
                .toList();
    }

    /**
     * The material as the rest of the program knows it.
     *
     * @hidden
     */
    @Internal
    public LoadedMaterial loaded() {
        return loaded;
    }
}
