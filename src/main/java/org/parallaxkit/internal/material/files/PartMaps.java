package org.parallaxkit.internal.material.files;

import static java.util.stream.Collectors.toSet;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.parallaxkit.internal.image.ImageFile;
import org.parallaxkit.internal.io.FileNames;
import org.parallaxkit.internal.material.Role;

/** Finds the maps beside a model that belong to one of its parts, though its file does not name them. */
final class PartMaps {
    private PartMaps() {}

    /**
     * The maps that are named like the part's own. A height, or any map of a part that has none, may also be named like
     * the part or like {@code modelName}.
     */
    static Map<ImageFile, MapKind> beside(ModelMaterial part, Optional<String> modelName) {
        Set<String> own =
                part.maps().keySet().stream().map(ImageFile::shortName).collect(toSet());
        Set<String> ofMaps = own.stream()
                .map(name -> MapName.readings(MapName.words(FileNames.withoutExtension(name)))
                        .get(0)
                        .key())
                .collect(toSet());
        Set<String> ofNames = Stream.concat(Stream.of(part.name()), modelName.stream())
                .map(name -> MapName.key(String.join(" ", MapName.words(name))))
                .collect(toSet());
        Predicate<MapName.Reading> belongs = reading -> ofMaps.contains(reading.key())
                || (ofNames.contains(reading.key())
                        && (own.isEmpty() || reading.kind().isPlainHeight()));
        Map<ImageFile, MapKind> found = new LinkedHashMap<>();
        part.folders().stream()
                .flatMap(folder -> MaterialFiles.directlyIn(folder).stream())
                .filter(file -> !own.contains(file.name()))
                .forEach(file -> MapName.readings(file.words()).stream()
                        .filter(reading -> belongs.test(reading) && lacks(part, reading.kind()))
                        .findFirst()
                        .ifPresent(reading -> found.put(file.file(), reading.kind())));
        return found;
    }

    /** A glTF has a slot for every map but the height. A picture with just the model's name is often a screenshot. */
    private static boolean lacks(ModelMaterial part, MapKind kind) {
        return kind.isPlainHeight()
                || (!part.isGltf()
                        && kind != MapKind.BARE
                        && Arrays.stream(Role.values())
                                .filter(kind::fills)
                                .anyMatch(role -> part.maps().values().stream().noneMatch(own -> own.fills(role))));
    }
}
