package org.parallaxkit.internal.material.load;

import java.util.List;
import java.util.Map;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;
import org.parallaxkit.internal.image.Srgb;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.material.SurfaceSettings;
import org.parallaxkit.internal.material.files.ModelMaterial;
import org.parallaxkit.internal.mesh.CameraSide;
import org.parallaxkit.internal.mesh.Mesh;
import org.parallaxkit.internal.mesh.Model;
import org.parallaxkit.internal.setting.Settings;

/** What a model's file adds to the maps of one of its parts. */
record ModelPartContext(ModelMaterial described, Mesh mesh, Model model, CameraSide side) {
    /** Multiplies the factors into the maps, so that every target draws them. Returns the settings that the part implies. */
    Settings applyTo(Map<Role, Image> images) {
        Settings implied = described.alphaCutoff() > 0
                ? Settings.NONE.with(SurfaceSettings.ALPHA_CUTOFF, described.alphaCutoff())
                : Settings.NONE;
        for (Map.Entry<Role, List<Float>> entry : described.factors().entrySet()) {
            Role role = entry.getKey();
            List<Float> factor = entry.getValue().stream()
                    .map(value -> value > 0 ? Math.min(1, value) : 0)
                    .toList();
            Image map = images.get(role);
            if (map != null && !described.isGltf()) {
                continue;
            }
            if (map == null && role == Role.ROUGHNESS) {
                implied = implied.with(SurfaceSettings.ROUGHNESS, Math.round(1000 * factor.get(0)) / 1000.0);
            } else if (role != Role.ALBEDO && factor.stream().allMatch(value -> value == 0) && role != Role.ROUGHNESS) {
                images.remove(role);
            } else if (map == null || factor.stream().anyMatch(value -> value != 1)) {
                images.put(
                        role,
                        multiplied(
                                map == null
                                        ? Image.of(1, 1, factor.size(), SampleType.BYTE, (x, y, channel) -> 1)
                                        : map,
                                factor,
                                role.isColour()));
            }
        }
        return implied;
    }

    private static Image multiplied(Image map, List<Float> factor, boolean srgb) {
        Image table = Image.of(
                256,
                1,
                factor.size(),
                SampleType.FLOAT,
                (level, unused, channel) -> srgb
                        ? Srgb.encode(Srgb.decode(level / 255f) * factor.get(channel))
                        : level / 255f * factor.get(channel));
        return Image.of(
                map.width(),
                map.height(),
                map.channels(),
                SampleType.BYTE,
                (x, y, channel) -> table.get(Math.round(255 * map.get(x, y, channel)), 0, channel));
    }
}
