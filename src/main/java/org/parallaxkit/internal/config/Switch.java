package org.parallaxkit.internal.config;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.parallaxkit.internal.material.MaterialSettings;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.material.SurfaceSettings;
import org.parallaxkit.internal.setting.Setting;

/**
 * A choice that changes a shader's code, and that a plugin can leave to each material. In GLSL it is a define whose name
 * starts with {@code PARALLAX_}. Every plugin offers a switch that has a line of help, as a property, an option or a
 * keyword of its name. The others are left open only by the plugins that ask for them.
 */
@SuppressWarnings("ImmutableEnumChecker") // The functions and the settings have no state.
public enum Switch {
    HORIZON_SHADOWS(
            ShaderSettings.SHADOWS,
            config -> config.shadows().mode() == ShadowMode.HORIZON,
            "The relief casts soft shadows on itself, and darkens ambient light, from a baked horizon map."),
    SHADOWS(
            ShaderSettings.SHADOWS,
            config -> config.shadows().areTraced(),
            "The relief casts hard shadows on itself, by a ray to each light. Horizon shadows cost far less, and take their place."),
    DEPTH_OFFSET(
            ShaderSettings.DEPTH_OFFSET,
            config -> config.display().depthOffset(),
            "Other objects sink into the relief."),
    SILHOUETTE(
            ShaderSettings.SILHOUETTE,
            config -> config.mapping().silhouette(),
            "The relief breaks the mesh's outline."),
    TRIPLANAR(
            ShaderSettings.TRIPLANAR,
            config -> config.mapping().triplanar(),
            "The maps are projected along the world's axes."),
    DECAL(
            MaterialSettings.DECAL,
            config -> config.mapping().decal(),
            "The surface lies on another one. It is blended by the albedo's alpha, and writes no depth."),
    NO_REPEAT(
            ShaderSettings.NO_REPEAT,
            config -> config.blending().hasCopies(),
            "Randomly shifted copies of the maps cover the surface, so that no pattern repeats. The maps must not be clamped."),
    WATER(ShaderSettings.WATER, config -> config.water().isPresent(), "Water fills the relief to a level."),
    VERTEX_WATER(
            ShaderSettings.VERTEX_WATER,
            config -> config.water().variesByVertex(),
            "The blue of the vertex colour multiplies the water's level."),
    CUTOUT(
            SurfaceSettings.ALPHA_CUTOFF,
            config -> config.material().has(Role.OPACITY)
                    && config.surface().alphaCutoff() > 0
                    && !config.mapping().decal(),
            ""),
    TWO_SIDED(ShaderSettings.TWO_SIDED, config -> config.mapping().twoSided(), ""),
    SOFT_SHADOWS(ShaderSettings.SHADOWS, config -> config.shadows().mode() == ShadowMode.SOFT, ""),
    CLAMP_U(MaterialSettings.WRAP, config -> !config.material().wrap().repeatsU(), ""),
    CLAMP_V(MaterialSettings.WRAP, config -> !config.material().wrap().repeatsV(), ""),
    /** Some of the relief stands in front of the polygon. */
    RAISED(ShaderSettings.MIDLEVEL, config -> config.tracing().midlevel() < 1, "");

    private final Setting<?> setting;
    private final Predicate<ShaderConfig> isOn;
    private final String help;

    Switch(Setting<?> setting, Predicate<ShaderConfig> isOn, String help) {
        this.setting = setting;
        this.isOn = isOn;
        this.help = help;
    }

    /** The switches that every plugin offers. */
    public static List<Switch> offered() {
        return Arrays.stream(values()).filter(each -> !each.help.isEmpty()).toList();
    }

    /** The setting that turns it on. */
    public Setting<?> setting() {
        return setting;
    }

    public boolean isOnIn(ShaderConfig config) {
        return isOn.test(config);
    }

    public String help() {
        return help;
    }

    /** The name in GLSL. */
    public String macro() {
        return "PARALLAX_" + name();
    }
}
