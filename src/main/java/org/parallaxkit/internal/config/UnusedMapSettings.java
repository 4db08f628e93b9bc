package org.parallaxkit.internal.config;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.parallaxkit.internal.io.Message;
import org.parallaxkit.internal.material.FilterChoice;
import org.parallaxkit.internal.material.MaterialSettings;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.material.data.LoadedMaterial;
import org.parallaxkit.internal.material.data.MapOrigin;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.internal.setting.ValueType;

/** Finds the settings for loading maps that had nothing to act on in a material. */
public final class UnusedMapSettings {
    private UnusedMapSettings() {}

    public static List<IgnoredSetting> of(Settings given, LoadedMaterial material) {
        List<IgnoredSetting> found = new ArrayList<>();
        Map<Role, MapOrigin> maps = material.sources().maps();
        if (material.sources().model().isPresent()) {
            if (!material.sources().isChosenBySet()) {
                found.addAll(IgnoredSetting.among(
                        given,
                        List.of(MaterialSettings.SET),
                        Message.of(
                                "the model has its own colour map; ",
                                MaterialSettings.PART.advice(),
                                " chooses one of its parts")));
            }
        } else {
            found.addAll(IgnoredSetting.among(
                    given,
                    List.of(MaterialSettings.PART),
                    Message.of(
                            "the material is no model; ",
                            new Message.Either(
                                    "--set chooses one of a folder's materials",
                                    "drop a file to choose one of a folder's materials"))));
        }
        if (!maps.containsKey(Role.NORMAL)) {
            found.addAll(IgnoredSetting.among(
                    given,
                    List.of(MaterialSettings.NORMAL_CONVENTION, MaterialSettings.FLIP_NORMAL_X),
                    "no normal map is read"));
        }
        if (!maps.containsKey(Role.ALBEDO) || maps.get(Role.ALBEDO).header().channels() % 2 != 0) {
            found.addAll(IgnoredSetting.among(
                    given, List.of(MaterialSettings.ALBEDO_ALPHA), "there is no albedo map with an alpha channel"));
        }
        if (material.isFlat()) {
            found.addAll(IgnoredSetting.among(
                    given,
                    List.of(
                            MaterialSettings.HEIGHT_CHANNEL,
                            MaterialSettings.INVERT_HEIGHT,
                            MaterialSettings.NORMALIZE_HEIGHT,
                            MaterialSettings.SMOOTH_HEIGHT,
                            MaterialSettings.DERIVE_NORMALS),
                    "there is no height map"));
        }
        if (material.encoding().heightDerived()) {
            found.addAll(IgnoredSetting.among(
                    given,
                    List.of(
                            MaterialSettings.HEIGHT_CHANNEL,
                            MaterialSettings.mapOf(Role.HEIGHT),
                            MaterialSettings.DERIVE_NORMALS),
                    "derive-height works the heights out from the normal map"));
        }
        // A program can give the shader and the material different values.
        if (!given.get(MaterialSettings.WRAP).equals(material.heights().wrapping())) {
            found.addAll(IgnoredSetting.among(
                    given,
                    List.of(MaterialSettings.WRAP),
                    "the material was loaded with wrap " + material.heights().wrapping()));
        }
        FilterChoice filter = given.get(MaterialSettings.FILTER);
        if (filter != FilterChoice.AUTO
                && !filter.name().equals(material.heights().filter().name())) {
            found.addAll(IgnoredSetting.among(
                    given,
                    List.of(MaterialSettings.FILTER),
                    "the material was loaded with filter "
                            + ValueType.nameOf(material.heights().filter())));
        }
        return found;
    }
}
