package org.parallaxkit.internal.config;

import java.util.List;
import java.util.OptionalDouble;
import org.parallaxkit.internal.material.SurfaceSettings;
import org.parallaxkit.internal.material.data.LoadedMaterial;
import org.parallaxkit.internal.material.data.MaterialTraits;
import org.parallaxkit.internal.mesh.UvPlacement;
import org.parallaxkit.internal.scene.ViewSettings;
import org.parallaxkit.internal.setting.Location;
import org.parallaxkit.internal.setting.Settings;

/** Fills in the settings that follow from a material. */
public final class MaterialDefaults {
    private MaterialDefaults() {}

    /** The settings with a number for the strength, and with what a model's or an engine's file says where they say nothing. */
    public static Settings apply(Settings given, LoadedMaterial material) {
        MaterialTraits traits = material.traits();
        Settings ofModel = material.sources()
                .model()
                .map(file -> Settings.NONE
                        .with(ViewSettings.MESH, Location.of(file))
                        .with(ViewSettings.YAW, traits.side().yaw())
                        .with(ViewSettings.PITCH, traits.side().pitch()))
                .orElse(Settings.NONE);
        Settings defaults =
                traits.surface().over(ofModel).with(SurfaceSettings.STRENGTH, OptionalDouble.of(traits.strength()));
        if (traits.isTwoSided()) {
            defaults = defaults.with(ShaderSettings.TWO_SIDED, true);
        }
        // The islands tell a silhouette where a face ends.
        boolean cutsOwnMesh = given.get(ShaderSettings.SILHOUETTE)
                && ViewSettings.shape(given.over(ofModel)).isEmpty();
        if (traits.isSheet() || cutsOwnMesh) {
            defaults = defaults.with(ShaderSettings.ISLANDS, true);
        }
        if (traits.isDecal()) {
            defaults = defaults.with(ShaderSettings.SHADOWS, ShadowMode.SOFT);
        }
        return (given.get(SurfaceSettings.STRENGTH).isPresent()
                        ? given
                        : given.without(List.of(SurfaceSettings.STRENGTH)))
                .over(defaults.asDefaults());
    }

    /** The tiling and the offset that a model gives the uvs of a part, unless the settings put the part's material on another mesh. */
    public static UvPlacement placementOfModel(Settings given, LoadedMaterial material) {
        boolean isOnOwnMesh = given.find(ViewSettings.MESH)
                .map(mesh -> material.sources()
                        .model()
                        .filter(model -> model.toAbsolutePath()
                                .normalize()
                                .equals(mesh.path().toAbsolutePath().normalize()))
                        .isPresent())
                .orElse(true);
        return isOnOwnMesh ? material.traits().meshPlacement() : UvPlacement.NONE;
    }
}
