package org.parallaxkit.internal.viewer.workbench;

import java.util.List;
import org.parallaxkit.internal.config.ShaderSettings;
import org.parallaxkit.internal.config.Technique;
import org.parallaxkit.internal.material.MaterialSettings;
import org.parallaxkit.internal.material.SurfaceSettings;
import org.parallaxkit.internal.scene.ViewSettings;
import org.parallaxkit.internal.setting.Setting;

/** The headings of the panel in their order, with the settings that have a control under each. */
@SuppressWarnings("ImmutableEnumChecker") // The lists are immutable.
enum PanelSection {
    OPEN(
            "Open",
            "Choose the material, and the mesh that it lies on",
            MaterialSettings.MATERIAL,
            MaterialSettings.PART,
            ViewSettings.MESH),
    LOOK(
            "Look",
            "Choose a technique and a depth, and drag the picture to turn it",
            ShaderSettings.VARIANT,
            ShaderSettings.STEPS,
            ShaderSettings.STEP_PIXELS,
            SurfaceSettings.STRENGTH,
            SurfaceSettings.TILING,
            ShaderSettings.SHADOWS,
            ShaderSettings.SILHOUETTE,
            ShaderSettings.DEPTH_OFFSET),
    COMPARE("Compare", "See two techniques side by side with their costs, or have the cheapest one found"),
    EXPORT("Export", "Write the shader and its textures for an engine"),
    MAPS(
            "Maps",
            "Which file is which map, and how each is read",
            MaterialSettings.INVERT_HEIGHT,
            MaterialSettings.NORMALIZE_HEIGHT,
            MaterialSettings.DERIVE_HEIGHT,
            MaterialSettings.COLOUR_HEIGHT,
            MaterialSettings.DERIVE_NORMALS,
            MaterialSettings.FLIP_NORMAL_X,
            MaterialSettings.BY_NAME,
            MaterialSettings.HEIGHT_CHANNEL,
            MaterialSettings.SMOOTH_HEIGHT,
            MaterialSettings.NORMAL_CONVENTION,
            MaterialSettings.ALBEDO_ALPHA,
            MaterialSettings.PACKING,
            MaterialSettings.FILTER,
            MaterialSettings.WRAP),
    LAYERS("Layers", "Blend up to four materials, and paint where each one shows"),
    GROUND(
            "Ground",
            "Break up the pattern of a large floor, and fill it with water",
            ShaderSettings.NO_REPEAT,
            ShaderSettings.WATER),
    LIGHT(
            "Light",
            "The light, the surroundings and the exposure",
            ViewSettings.ENVIRONMENT,
            ShaderSettings.TONEMAP,
            ShaderSettings.EXPOSURE,
            ShaderSettings.LIGHT_RADIUS,
            ShaderSettings.HORIZON_OCCLUSION),
    ADVANCED(
            "Advanced",
            "Settings that most materials do not need",
            ShaderSettings.MIN_STEPS,
            ShaderSettings.SEARCH_STEPS,
            ShaderSettings.ITERATIONS,
            ShaderSettings.MIDLEVEL,
            ShaderSettings.BIAS,
            ShaderSettings.FULL_HEIGHTS,
            ShaderSettings.OFFSET_LIMITING,
            ShaderSettings.TWO_SIDED,
            ShaderSettings.TRIPLANAR,
            ShaderSettings.ISLANDS,
            MaterialSettings.DECAL,
            ShaderSettings.SUPERSAMPLE,
            ShaderSettings.NO_LOD,
            ViewSettings.ORTHO);

    final String name;
    final String help;
    final List<Setting<?>> settings;

    PanelSection(String name, String help, Setting<?>... settings) {
        this.name = name;
        this.help = help;
        this.settings = List.of(settings);
    }

    /** The heading, in which the steps of the work are numbered. */
    String title() {
        return (isStep() ? (List.of(values()).indexOf(this) + 1) + ". " : "") + name;
    }

    /** The steps of the work are unfolded at first, and the rest is not. */
    boolean isStep() {
        return compareTo(EXPORT) <= 0;
    }

    /** Its settings, less those that belong to other variants than this one. */
    List<Setting<?>> settingsFor(Technique variant) {
        return settings.stream()
                .filter(setting -> !ShaderSettings.OF_VARIANT.contains(setting)
                        || ShaderSettings.tunable(variant).contains(setting))
                .toList();
    }
}
