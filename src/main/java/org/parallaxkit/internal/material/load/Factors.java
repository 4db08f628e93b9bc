package org.parallaxkit.internal.material.load;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.material.SurfaceSettings;
import org.parallaxkit.internal.material.files.MapFactor;
import org.parallaxkit.internal.material.files.MaterialDescription;
import org.parallaxkit.internal.setting.Setting;
import org.parallaxkit.internal.setting.Settings;

/** Turns a description's factors into settings, which travel to every target as values. */
final class Factors {
    private Factors() {}

    /**
     * Returns the settings that stand for the factors. A factor that has no map gets a white one. A factor that no
     * setting can hold is multiplied into its map, and so is every factor under {@code multipliesAll}.
     */
    static Settings applyTo(Map<Role, Image> images, MaterialDescription described, boolean multipliesAll) {
        Settings implied = Settings.NONE;
        for (Map.Entry<Role, MapFactor> entry : described.factors().entrySet()) {
            Role role = entry.getKey();
            MapFactor factor = entry.getValue();
            Image map = images.get(role);
            if (map == null ? role == Role.OCCLUSION : !described.factorsMultiply()) {
                continue;
            }
            // A tint is no brighter than white, so the rest of an emission goes into its own setting.
            double brightness = role == Role.EMISSION ? Math.max(1, Math.min(1000, factor.peak())) : 1;
            if (brightness > 1) {
                implied = implied.with(SurfaceSettings.EMISSION, rounded(brightness));
            }
            if (map == null && role == Role.ROUGHNESS) {
                implied = implied.with(SurfaceSettings.ROUGHNESS, rounded(Math.max(0, Math.min(1, factor.peak()))));
            } else if ((role == Role.METALLIC || role == Role.EMISSION) && factor.peak() <= 0 && factor.offset() <= 0) {
                images.remove(role);
            } else if (map == null || !factor.changesNothing()) {
                Image stored = map == null ? white(role) : map;
                MapFactor dimmed = factor.scaled(1 / brightness);
                Optional<Settings> values = multipliesAll ? Optional.empty() : settingsFor(role, dimmed);
                images.put(role, values.isPresent() ? stored : dimmed.appliedTo(stored, role.isColour()));
                implied = values.orElse(Settings.NONE).over(implied);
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

    private static Optional<Settings> settingsFor(Role role, MapFactor factor) {
        double atBlack = precise(factor.offset());
        List<Double> atWhite = IntStream.range(0, 3)
                .mapToObj(channel -> precise(factor.apply(1, channel)))
                .toList();
        if (Stream.concat(Stream.of(atBlack), atWhite.stream()).anyMatch(value -> !(value >= 0 && value <= 1))) {
            return Optional.empty();
        }
        Setting<List<Double>> range = SurfaceSettings.RANGES.get(role);
        if (range != null) {
            return Optional.of(Settings.NONE.with(range, List.of(atBlack, atWhite.get(0))));
        }
        return Optional.ofNullable(
                        switch (role) {
                            case ALBEDO -> Settings.NONE.with(SurfaceSettings.TINT, atWhite);
                            case EMISSION -> Settings.NONE.with(SurfaceSettings.EMISSION_TINT, atWhite);
                            case OPACITY -> Settings.NONE.with(SurfaceSettings.OPACITY, atWhite.get(0));
                            default -> null;
                        })
                .filter(unused -> atBlack == 0);
    }

    /** Engines keep 32-bit floats, whose last digits mean nothing. */
    private static double precise(double value) {
        return Math.round(1e6 * value) / 1e6;
    }
}
