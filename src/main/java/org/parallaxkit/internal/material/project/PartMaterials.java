package org.parallaxkit.internal.material.project;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/**
 * The materials that a scene puts on a model.
 *
 * @param isOneMesh whether they all lie on one mesh, and so come in the order of the model's parts
 */
record PartMaterials(List<String> materials, boolean isOneMesh) {
    /** A shorter name is part of too many others. */
    private static final int SHORTEST_NAME = 4;

    /** The material of one part: by its name, by its place, or because there is no other. */
    Optional<String> of(String part, List<String> parts) {
        return namedLike(part)
                .or(() -> materials.stream()
                        .findFirst()
                        .filter(first ->
                                parts.size() == 1 || Set.copyOf(materials).size() == 1))
                .or(() -> Optional.of(parts.indexOf(part))
                        .filter(place -> isOneMesh && materials.size() == parts.size())
                        .map(materials::get));
    }

    private Optional<String> namedLike(String part) {
        String wanted = key(part);
        return materials.stream()
                .filter(path -> {
                    String name = key(FileTree.stemOf(path));
                    return Math.min(name.length(), wanted.length()) >= SHORTEST_NAME
                            && (name.contains(wanted) || wanted.contains(name));
                })
                .min(Comparator.comparingInt(
                        path -> Math.abs(key(FileTree.stemOf(path)).length() - wanted.length())));
    }

    private static String key(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("material|(?<![a-z])m(at)?(?![a-z])|[^a-z0-9]", "");
    }
}
