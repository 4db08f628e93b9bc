package org.parallaxkit.internal.material.load;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.parallaxkit.internal.io.Message;
import org.parallaxkit.internal.io.Spelling;
import org.parallaxkit.internal.material.MaterialSettings;
import org.parallaxkit.internal.material.PartSettings;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.material.SurfaceSettings;
import org.parallaxkit.internal.material.data.LoadedMaterial;
import org.parallaxkit.internal.material.data.LoadedPart;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.internal.setting.ValueType;

/** What a user should hear of the materials that were loaded. */
public final class LoadReport {
    private static final int MOST_PARTS_LISTED = 6;

    private LoadReport() {}

    public static List<Message> of(List<LoadedPart> parts, Settings settings) {
        List<Message> lines = new ArrayList<>();
        for (LoadedPart part : parts) {
            LoadedMaterial material = part.material();
            lines.addAll(material.remarks().messages());
            if (PartSettings.of(settings, part.name())
                            .get(SurfaceSettings.STRENGTH)
                            .isEmpty()
                    && !material.isFlat()
                    && !material.sources().isBundled()
                    && !material.traits().surface().has(SurfaceSettings.STRENGTH)) {
                lines.add(Message.of(
                        "chose strength " + ValueType.plain(material.traits().strength()) + " for " + material.name()
                                + "; ",
                        SurfaceSettings.STRENGTH.advice(),
                        " sets another"));
            }
        }
        List<LoadedPart> flat = parts.stream()
                .filter(part -> part.mesh().isPresent() && part.material().isFlat())
                .toList();
        if (!flat.isEmpty()) {
            Predicate<Role> anyHas = role -> flat.stream()
                    .anyMatch(part -> part.material().sources().maps().containsKey(role));
            lines.add(Message.of(
                    "found no height for "
                            + Spelling.listed(
                                    flat.stream().map(LoadedPart::name).toList(), MOST_PARTS_LISTED)
                            + ", so there is no relief there; put a map such as "
                            + flat.get(0).name() + "_height.png beside the model",
                    anyHas.test(Role.NORMAL)
                            ? Message.of(", or use ", MaterialSettings.DERIVE_HEIGHT.advice())
                            : anyHas.test(Role.ALBEDO)
                                    ? Message.of(", or use ", MaterialSettings.COLOUR_HEIGHT.advice())
                                    : ""));
        }
        return lines.stream().distinct().toList();
    }
}
