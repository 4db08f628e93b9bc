package org.parallaxkit.internal.export.plugin;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.parallaxkit.internal.config.ShaderSettings;
import org.parallaxkit.internal.export.ExportRequest;
import org.parallaxkit.internal.glsl.Template;
import org.parallaxkit.internal.material.MaterialSettings;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.setting.Setting;
import org.parallaxkit.internal.setting.Settings;

/**
 * A plugin on its way to a folder.
 *
 * @param settings what the user gave for all materials
 * @param materials each under a name of its own
 */
public record PluginRequest(Template template, Settings settings, List<ExportRequest> materials, Path folder) {

    /** The settings that a plugin's one shader has no switch or value for. */
    public static final List<Setting<?>> FIXED = Stream.concat(
                    Stream.of(
                            ShaderSettings.VARIANT,
                            ShaderSettings.FULL_HEIGHTS,
                            ShaderSettings.MIDLEVEL,
                            ShaderSettings.BIAS,
                            ShaderSettings.OFFSET_LIMITING,
                            MaterialSettings.DECAL,
                            MaterialSettings.FILTER,
                            MaterialSettings.mapOf(Role.DETAIL)),
                    ShaderSettings.FEATURES.stream()
                            .filter(setting -> !Set.of(
                                            ShaderSettings.SHADOWS,
                                            ShaderSettings.DEPTH_OFFSET,
                                            ShaderSettings.SILHOUETTE,
                                            ShaderSettings.TRIPLANAR,
                                            ShaderSettings.TWO_SIDED)
                                    .contains(setting)))
            .toList();
}
