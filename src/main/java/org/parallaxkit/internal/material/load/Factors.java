package org.parallaxkit.internal.material.load;

import java.util.Map;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;
import org.parallaxkit.internal.image.Srgb;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.material.SurfaceSettings;
import org.parallaxkit.internal.material.files.MapFactor;
import org.parallaxkit.internal.material.files.MaterialDescription;
import org.parallaxkit.internal.setting.Settings;

/** Multiplies a description's factors into the maps, so that every target draws them. */
final class Factors {
    private Factors() {}

    /** Changes the maps, and returns the settings that stand for the rest. */
    static Settings applyTo(Map<Role, Image> images, MaterialDescription described) {
        Settings implied = Settings.NONE;
        for (Map.Entry<Role, MapFactor> entry : described.factors().entrySet()) {
            Role role = entry.getKey();
            MapFactor factor = entry.getValue();
            Image map = images.get(role);
            if (map == null ? role == Role.OCCLUSION || role == Role.HEIGHT : !described.factorsMultiply()) {
                continue;
            }
            // An 8-bit map holds no more than white, so a brighter emission goes into its setting.
            double brightness = role == Role.EMISSION ? Math.max(1, Math.min(1000, factor.peak())) : 1;
            if (brightness > 1) {
                implied = implied.with(SurfaceSettings.EMISSION, rounded(brightness));
            }
            if (map == null && role == Role.ROUGHNESS) {
                implied = implied.with(SurfaceSettings.ROUGHNESS, rounded(Math.max(0, Math.min(1, factor.peak()))));
            } else if ((role == Role.METALLIC || role == Role.EMISSION) && factor.peak() <= 0 && factor.offset() <= 0) {
                images.remove(role);
            } else if (map == null || !factor.changesNothing()) {
                images.put(role, multiplied(map == null ? white(role) : map, factor, 1 / brightness, role.isColour()));
            }
        }
        return implied;
    }

    private static double rounded(double value) {
        return Math.round(1000 * value) / 1000.0;
    }

    private static Image white(Role role) {
        return Image.of(1, 1, role.isColour() ? 3 : 1, SampleType.BYTE, (x, y, channel) -> 1);
    }

    private static Image multiplied(Image map, MapFactor factor, double gain, boolean srgb) {
        Image table = Image.of(256, 1, map.channels(), SampleType.FLOAT, (level, unused, channel) -> {
            float value = (float) Math.max(
                    0, Math.min(1, gain * factor.apply(srgb ? Srgb.decode(level / 255f) : level / 255f, channel)));
            return srgb ? Srgb.encode(value) : value;
        });
        return Image.of(
                map.width(),
                map.height(),
                map.channels(),
                SampleType.BYTE,
                (x, y, channel) -> table.get(Math.round(255 * map.get(x, y, channel)), 0, channel));
    }
}
