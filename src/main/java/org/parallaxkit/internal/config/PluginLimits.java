package org.parallaxkit.internal.config;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.parallaxkit.internal.material.FilterChoice;
import org.parallaxkit.internal.material.MaterialSettings;
import org.parallaxkit.internal.material.Packing;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.material.SurfaceSettings;
import org.parallaxkit.internal.material.data.LoadedMaterial;
import org.parallaxkit.internal.material.pixels.PixelArt;
import org.parallaxkit.internal.setting.Setting;
import org.parallaxkit.internal.setting.Settings;

/** The part of {@link Resolver} that knows what a plugin's one shader cannot do. */
final class PluginLimits {
    /** The settings of a shader's text that a plugin has as uniforms. */
    private static final List<Setting<?>> UNIFORMS = List.of(
            ShaderSettings.STEP_PIXELS,
            ShaderSettings.MIDLEVEL,
            ShaderSettings.LIGHT_RADIUS,
            ShaderSettings.HORIZON_OCCLUSION,
            ShaderSettings.REPEAT_GRID,
            ShaderSettings.WATER_TINT);

    private PluginLimits() {}

    /** The settings that a plugin can follow. Each of the others that the user gave is passed to {@code ignored}. */
    static Settings apply(Settings given, Host host, Consumer<IgnoredSetting> ignored) {
        List<Setting<?>> lacking = Stream.of(
                        ShaderSettings.TECHNIQUE,
                        ShaderSettings.FEATURES,
                        List.of(
                                MaterialSettings.FILTER,
                                MaterialSettings.mapOf(Role.DETAIL),
                                SurfaceSettings.DETAIL_TILING))
                .<Setting<?>>flatMap(List::stream)
                .filter(setting -> !UNIFORMS.contains(setting)
                        && Arrays.stream(Switch.values())
                                .noneMatch(each -> each.setting().equals(setting)))
                .toList();
        Settings fixed = Settings.NONE
                .with(ShaderSettings.VARIANT, Technique.ENVELOPE)
                .with(MaterialSettings.FILTER, FilterChoice.LINEAR);
        IgnoredSetting.among(given, lacking, "a plugin has one shader, on envelope, with a few switches").stream()
                .filter(each -> !given.get(each.setting())
                        .equals(fixed.find(each.setting()).orElse(null)))
                .forEach(ignored);
        Settings kept = fixed.asDefaults().over(given.without(lacking));
        return losesSoftShadows(given, host) ? kept.with(ShaderSettings.SHADOWS, ShadowMode.HORIZON) : kept;
    }

    private static boolean losesSoftShadows(Settings given, Host host) {
        return given.get(ShaderSettings.SHADOWS) == ShadowMode.SOFT
                && !host.switches().contains(Switch.SOFT_SHADOWS);
    }

    /** A line for each property of a material that a plugin draws in another way than the viewer. */
    static List<String> notices(Settings given, LoadedMaterial material, Host host) {
        List<String> notices = new ArrayList<>();
        if (losesSoftShadows(given, host)) {
            notices.add("a plugin's soft shadows are horizon shadows");
        }
        if (material.roles().contains(Role.DETAIL) && !given.isStated(MaterialSettings.mapOf(Role.DETAIL))) {
            notices.add("a plugin has no detail map, so that of " + material.name() + " is left out");
        }
        if (material.traits().isSheet()
                && given.get(ShaderSettings.ISLANDS)
                && !given.isStated(ShaderSettings.ISLANDS)) {
            notices.add("a plugin has no islands, so rays may cross the uv borders of " + material.name());
        }
        if (material.traits().isSprite() && !material.traits().isDecal()) {
            notices.add("a plugin repeats the cutout " + material.name()
                    + " beyond its edges, unless it is clamped or has a silhouette");
        }
        if (given.get(MaterialSettings.FILTER) == FilterChoice.AUTO
                && (material.encoding().packing() == Packing.LABPBR
                        || material.map(Role.ALBEDO)
                                .filter(albedo -> albedo.width() > 1)
                                .filter(PixelArt::is)
                                .isPresent())) {
            notices.add("a plugin has no columns, so the pixel art of " + material.name() + " is blended");
        }
        return notices;
    }
}
