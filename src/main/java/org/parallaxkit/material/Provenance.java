package org.parallaxkit.material;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.parallaxkit.setting.Settings;
import org.parallaxkit.shader.HeightChannel;
import org.parallaxkit.shader.MapRole;
import org.parallaxkit.shader.ShaderSettings;

/**
 * Where a material's maps came from and how they were read.
 *
 * @param slopes how the normal map agrees with the heights; empty without one
 * @param notices what was decided or corrected
 * @param warnings what may be wrong and was left
 */
public record Provenance(
        Map<MapRole, Origin> maps,
        HeightChannel heightChannel,
        boolean heightInverted,
        NormalConvention normalConvention,
        Optional<SlopeAgreement> slopes,
        List<String> notices,
        List<String> warnings) {

    /** Declared here so that it stays out of the library's API, of which Material is a part. */
    public static Provenance of(Material material) {
        return material.provenance();
    }

    /** The files behind the maps. */
    public List<Path> files() {
        return maps.values().stream().map(origin -> Path.of(origin.file())).toList();
    }

    /** The settings that make a shader read the height map as it is stored. */
    public Settings heightSettings() {
        return Settings.NONE
                .with(ShaderSettings.HEIGHT_CHANNEL, heightChannel)
                .with(ShaderSettings.INVERT_HEIGHT, heightInverted);
    }
}
