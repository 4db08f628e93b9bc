package org.parallaxkit.internal.viewer.workbench;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.stream.Stream;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;
import org.parallaxkit.internal.image.BoxFilter;
import org.parallaxkit.internal.image.Reduction;
import org.parallaxkit.internal.material.MaterialSettings;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.material.data.MaterialSources;
import org.parallaxkit.internal.render.Assets;
import org.parallaxkit.internal.setting.Location;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.internal.setting.ValueType;
import org.parallaxkit.internal.viewer.gui.Widgets;

/** The panel's rows for a material's maps: a thumbnail, the file, and a list to give it another role. */
final class MapList {
    static final String UNUSED = "unused";
    private static final int THUMBNAIL_SIDE = 32;
    private static final int MOST_SPARE = 8;
    private static final ValueType.Choice<Role> ROLES = new ValueType.Choice<>(Role.class);

    private final Map<Image, Image> thumbnails = new WeakHashMap<>();
    private final Controls controls;
    private final Messages messages;

    MapList(Controls controls, Messages messages) {
        this.controls = controls;
        this.messages = messages;
    }

    void layOut(Widgets widgets, Assets.Part part) {
        MaterialSources sources = part.material().sources();
        sources.maps().forEach((role, origin) -> {
            Optional<Image> thumbnail = part.material()
                    .layersOrSelf()
                    .get(0)
                    .map(role)
                    .map(map -> thumbnails.computeIfAbsent(map, MapList::thumbnail));
            row(widgets, thumbnail, origin.shortName(), Optional.of(role));
        });
        sources.spare().stream()
                .limit(MOST_SPARE)
                .forEach(name -> row(widgets, Optional.empty(), name, Optional.empty()));
    }

    /** It takes the same time for a map of any size. */
    private static Image thumbnail(Image map) {
        int half = 2 * THUMBNAIL_SIDE;
        return BoxFilter.reduced(
                Image.of(
                        half,
                        half,
                        3,
                        SampleType.BYTE,
                        (x, y, channel) -> map.rgba(x * map.width() / half, y * map.height() / half, channel)),
                new Reduction(2, false));
    }

    private void row(Widgets widgets, Optional<Image> thumbnail, String file, Optional<Role> role) {
        String current = role.map(ROLES::format).orElse(UNUSED);
        widgets.pictureChoice(
                thumbnail,
                file,
                "The map that " + file + " is used as",
                current,
                Stream.concat(ROLES.names().stream(), Stream.of(UNUSED)).toList(),
                name -> {
                    if (!name.equals(current)) {
                        assign(
                                file,
                                role,
                                Optional.of(name)
                                        .filter(chosen -> !chosen.equals(UNUSED))
                                        .map(chosen -> ROLES.parse(chosen, Path.of(""))));
                        messages.report(file + " is " + (name.equals(UNUSED) ? UNUSED : "the " + name + " map"));
                    }
                });
    }

    /** A file of the set goes by its name alone, which finds it in a zip or a model too. */
    private void assign(String file, Optional<Role> from, Optional<Role> to) {
        Settings before = controls.settings();
        Location location =
                from.flatMap(role -> before.find(MaterialSettings.mapOf(role))).orElse(Location.named(file));
        Settings vacated = from.map(role -> before.with(MaterialSettings.mapOf(role), MaterialSettings.NO_MAP))
                .orElse(before);
        controls.replaceForOnePart(to.map(role -> vacated.with(MaterialSettings.mapOf(role), location))
                .orElse(vacated));
    }
}
