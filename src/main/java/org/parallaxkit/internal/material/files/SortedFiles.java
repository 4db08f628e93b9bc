package org.parallaxkit.internal.material.files;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.parallaxkit.internal.material.Packing;

/** Some image files, and the materials that their names sort them into. */
record SortedFiles(List<SetFile> files, List<TextureSet> sets) {
    static SortedFiles of(List<SetFile> files, Packing packing) {
        return new SortedFiles(
                files,
                TextureSet.among(
                        files.stream().filter(file -> !file.isPreview()).toList(), packing));
    }

    /** The same with a file that the user named, which counts whatever its name is. */
    SortedFiles including(SetFile named, Packing packing) {
        if (setOf(named.relative()).isPresent()) {
            return this;
        }
        List<SetFile> others = files.stream()
                .filter(file -> !file.relative().equals(named.relative()))
                .toList();
        return new SortedFiles(
                Stream.concat(others.stream(), Stream.of(named)).toList(),
                TextureSet.among(
                        Stream.concat(others.stream().filter(file -> !file.isPreview()), Stream.of(named))
                                .toList(),
                        packing));
    }

    /** The set that a file belongs to. Of those that share it, that is the base of the colour variants. */
    Optional<TextureSet> setOf(String relative) {
        return sets.stream()
                .filter(set -> set.file(relative).isPresent())
                .min(Comparator.comparing(set -> set.isVariant() != set.holdsAsAlbedo(relative)));
    }

    /** Says why each file that is not in the chosen set was left, by its name. */
    Map<String, String> outside(TextureSet chosen) {
        Map<String, String> unused = new TreeMap<>();
        files.forEach(file -> unused.put(file.file().name(), "named like a preview"));
        sets.forEach(set -> set.files()
                .keySet()
                .forEach(file -> unused.put(
                        file.file().name(),
                        set.hasNamedMap()
                                ? "named like a map of another material"
                                : "not named like a map of this material")));
        chosen.files().keySet().forEach(file -> unused.remove(file.file().name()));
        return unused;
    }
}
