package org.parallaxkit.internal.export.plugin;

import org.parallaxkit.internal.config.ShaderConfig;
import org.parallaxkit.internal.config.ShadowMode;
import org.parallaxkit.internal.export.ExportRequest;
import org.parallaxkit.internal.material.Role;

/** A choice on a plugin's material that changes the code of its shader. */
enum Switch {
    SHADOWS,
    DEPTH_OFFSET,
    SILHOUETTE,
    TRIPLANAR,
    CUTOUT,
    TWO_SIDED;

    String macro() {
        return "PARALLAX_" + name();
    }

    boolean isOnIn(ExportRequest material) {
        ShaderConfig config = material.config();
        return switch (this) {
            case SHADOWS -> config.shadows().mode() != ShadowMode.OFF;
            case DEPTH_OFFSET -> config.display().depthOffset();
            case SILHOUETTE -> config.mapping().silhouette();
            case TRIPLANAR -> config.mapping().triplanar();
            case CUTOUT ->
                config.material().has(Role.OPACITY) && config.surface().alphaCutoff() > 0;
            case TWO_SIDED -> config.mapping().twoSided();
        };
    }
}
