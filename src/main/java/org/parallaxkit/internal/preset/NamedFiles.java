package org.parallaxkit.internal.preset;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.parallaxkit.internal.material.LayerSettings;
import org.parallaxkit.internal.material.PartSettings;
import org.parallaxkit.internal.setting.Location;
import org.parallaxkit.internal.setting.Settings;

/** Finds the files that settings name. */
public final class NamedFiles {
    private NamedFiles() {}

    /** Each path that is the value of a setting, those of a model's parts and of layers included. */
    public static List<Path> in(Settings settings) {
        return Stream.of(
                        List.of(settings),
                        settings.get(PartSettings.BY_PART).values(),
                        settings.get(LayerSettings.LAYERS))
                .flatMap(Collection::stream)
                .flatMap(each -> each.given().stream().<Object>map(each::get))
                .flatMap(value -> value instanceof Location location ? Stream.of(location.path()) : Stream.empty())
                .toList();
    }
}
