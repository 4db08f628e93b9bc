package org.parallaxkit.internal.material.files;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.parallaxkit.internal.io.FileNames;
import org.parallaxkit.internal.material.Role;

/** The images of one folder, under each material's name that theirs can be read as. It finds the maps that a description lacks. */
final class MapsByStem {
    private final Map<String, List<MapFile>> byKey = new HashMap<>();

    MapsByStem(List<SetFile> files) {
        for (SetFile file : files) {
            MapName.readings(file.words())
                    .forEach(reading -> byKey.computeIfAbsent(reading.key(), key -> new ArrayList<>())
                            .add(new MapFile(file.file(), reading.kind())));
        }
    }

    /**
     * The maps that are named like the material's own. A height, or any map of a material that has none, may also be named
     * like one of {@code names}.
     */
    List<MapFile> lackedBy(MaterialDescription material, List<String> names) {
        Set<String> seen = material.maps().stream()
                .map(map -> map.file().shortName())
                .collect(Collectors.toCollection(HashSet::new));
        Stream<MapFile> likeMaps = List.copyOf(seen).stream()
                .sorted()
                .flatMap(name -> under(MapName.readings(MapName.words(FileNames.withoutExtension(name)))
                        .get(0)
                        .key()));
        Stream<MapFile> likeNames = names.stream()
                .flatMap(name -> under(MapName.key(String.join(" ", MapName.words(name)))))
                .filter(map -> material.maps().isEmpty() || map.kind().isPlainHeight());
        return Stream.concat(likeMaps, likeNames)
                .filter(map -> lacks(material, map.kind()))
                .filter(map -> seen.add(map.file().shortName()))
                .toList();
    }

    private Stream<MapFile> under(String key) {
        return byKey.getOrDefault(key, List.of()).stream();
    }

    /** A picture with just the model's name is often a screenshot. A bump map gives way to a true height map. */
    private static boolean lacks(MaterialDescription material, MapKind kind) {
        return kind != MapKind.BARE
                && material.soughtByName().stream()
                        .filter(kind::fills)
                        .filter(role -> role != Role.HEIGHT
                                || (kind.isPlainHeight() && kind != MapKind.LETTER_P)
                                || material.soughtByName().contains(Role.ALBEDO))
                        .anyMatch(role -> material.maps().stream()
                                .noneMatch(own -> own.kind().fills(role) && own.kind() != MapKind.BUMP));
    }
}
