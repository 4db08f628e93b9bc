package org.parallaxkit.internal.material.files;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.parallaxkit.internal.material.Packing;

/** Lists each folder, and reads the names in it, only once for any number of materials. */
public final class FolderListings {
    private record Key(Path folder, boolean withSubfolders, Packing packing) {}

    private final Map<Key, SortedFiles> sorted = new HashMap<>();
    private final Map<Path, MapsByStem> stems = new HashMap<>();

    SortedFiles below(Path folder, Packing packing) {
        return sorted.computeIfAbsent(
                new Key(folder, true, packing),
                key -> SortedFiles.of(MaterialFiles.inFolder(folder).files(), packing));
    }

    SortedFiles directlyIn(Path folder, Packing packing) {
        return sorted.computeIfAbsent(
                new Key(folder, false, packing), key -> SortedFiles.of(MaterialFiles.directlyIn(folder), packing));
    }

    MapsByStem stemsIn(Path folder) {
        return stems.computeIfAbsent(folder, key -> new MapsByStem(MaterialFiles.directlyIn(folder)));
    }
}
