package org.parallaxkit.preset;

import java.util.List;
import java.util.Optional;
import org.parallaxkit.material.MaterialSettings;
import org.parallaxkit.material.SurfaceSettings;
import org.parallaxkit.setting.Setting;
import org.parallaxkit.setting.Settings;
import org.parallaxkit.shader.ShaderSettings;

/** Every setting that a flag or a preset can give, and the rules for stacking them. */
public final class Catalog {
    /** Settings that belong together in help text and docs. */
    public record Group(String title, List<Setting<?>> settings) {}

    public static final List<Group> GROUPS = List.of(
            new Group("Technique", ShaderSettings.TECHNIQUE),
            new Group("Shader features", ShaderSettings.FEATURES),
            new Group("Surface", SurfaceSettings.ALL),
            new Group("Maps", MaterialSettings.ALL),
            new Group("Scene", ViewSettings.ALL));

    public static final List<Setting<?>> ALL =
            GROUPS.stream().flatMap(group -> group.settings().stream()).toList();

    private Catalog() {}

    /** {@code upper} over {@code lower}. A material named above replaces the one below, and the maps named with it. */
    public static Settings stack(Settings upper, Settings lower) {
        return upper.over(upper.has(MaterialSettings.MATERIAL) ? lower.without(MaterialSettings.files()) : lower);
    }

    /** A value that is within its range and still cannot be used. */
    public record Conflict(Setting<?> setting, String message) {}

    /** Checks values that were given together. */
    public static Optional<Conflict> conflictIn(Settings layer) {
        if (layer.has(ShaderSettings.STEPS) && layer.get(ShaderSettings.MIN_STEPS) > layer.get(ShaderSettings.STEPS)) {
            return Optional.of(new Conflict(
                    ShaderSettings.MIN_STEPS,
                    "min-steps " + layer.get(ShaderSettings.MIN_STEPS) + " is above steps; the nearest valid value is "
                            + layer.get(ShaderSettings.STEPS)));
        }
        if (layer.get(ViewSettings.LIGHT_DIR).stream().allMatch(value -> Math.abs(value) < 1e-6)) {
            return Optional.of(
                    new Conflict(ViewSettings.LIGHT_DIR, "light-dir has no length; give a direction such as 0,0,1"));
        }
        return Optional.empty();
    }
}
