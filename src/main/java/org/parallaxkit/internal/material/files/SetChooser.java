package org.parallaxkit.internal.material.files;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.parallaxkit.internal.io.AdvisingException;
import org.parallaxkit.internal.io.Message;
import org.parallaxkit.internal.io.Spelling;
import org.parallaxkit.internal.io.UsageException;
import org.parallaxkit.internal.material.Remarks;
import org.parallaxkit.internal.material.Role;

/** Picks one material among those of a folder or a zip. */
final class SetChooser {
    private static final int MOST_LISTED = 12;

    private final Path path;
    private final Remarks remarks;

    SetChooser(Path path, Remarks remarks) {
        this.path = path;
        this.remarks = remarks;
    }

    /** The set that {@code --set} names: by its whole name, or else by its name without its folders. */
    TextureSet named(String wanted, List<TextureSet> all) {
        // Minecraft writes a namespace before a name.
        String within = wanted.substring(wanted.indexOf(':') + 1);
        String key = key(within);
        List<TextureSet> sets = narrow(all, TextureSet::isSubstantial);
        for (Predicate<TextureSet> matches : List.<Predicate<TextureSet>>of(
                set -> key(set.name()).equals(key),
                set -> key(set.stem()).equals(key),
                set -> set.name().endsWith("_" + within.replaceAll("\\W+", "_")))) {
            // A Minecraft pack may have an item and a block of one name, and blocks are what has relief.
            List<TextureSet> found = narrow(
                    narrow(all.stream().filter(matches).toList(), TextureSet::isSubstantial),
                    set -> set.folder().endsWith("block"));
            if (!found.isEmpty()) {
                return only(found);
            }
        }
        List<String> names = names(sets);
        throw new UsageException(path + " has no set '" + wanted + "'; did you mean " + Spelling.nearest(wanted, names)
                + "? The choices are " + listed(names));
    }

    private static String key(String name) {
        return String.join("", MapName.words(name));
    }

    /** The one material that there is; empty if no file is named like a map. */
    Optional<TextureSet> sole(List<TextureSet> withVariants) {
        List<TextureSet> all =
                withVariants.stream().filter(set -> !set.isVariant()).toList();
        List<TextureSet> sets = narrow(narrow(all, TextureSet::isSubstantial), TextureSet::hasNamedMap);
        // What lies in the folder itself comes before what lies in folders below it.
        sets = narrow(sets, set -> set.folder().isEmpty());
        if (sets.isEmpty() || (sets.size() > 1 && sets.stream().noneMatch(TextureSet::isSubstantial))) {
            return merged(sets);
        }
        TextureSet first = sets.get(0);
        List<TextureSet> neighbours = all.stream()
                .filter(set -> set.folder().equals(first.folder()) && set.hasNamedMap())
                .toList();
        Optional<TextureSet> whole =
                neighbours.size() > 1 && neighbours.containsAll(sets) ? merged(neighbours) : Optional.empty();
        if (whole.isEmpty() && sets.size() > 1) {
            // The refusal lists the colour variants too.
            return Optional.of(only(narrow(
                    narrow(withVariants, TextureSet::isSubstantial),
                    set -> set.folder().isEmpty())));
        }
        List<TextureSet> variants = withVariants.stream()
                .filter(set -> set.folder().equals(first.folder()) && set.base().equals(Optional.of(first.stem())))
                .toList();
        if (variants.size() > 1
                || (variants.size() == 1 && !variants.get(0).files().equals(first.files()))) {
            remarks.note(Message.of(
                    first.shortName() + " comes in the colour variants " + listed(names(variants)) + "; ",
                    new Message.Either("--set chooses one", "drop one of its files here to choose it")));
        }
        return whole.or(() -> Optional.of(first));
    }

    /** Maps with different names are one material if no two of the names have the same role. */
    private Optional<TextureSet> merged(List<TextureSet> sets) {
        if (sets.isEmpty()
                || Arrays.stream(Role.values())
                        .anyMatch(role ->
                                sets.stream().filter(set -> set.has(role)).count() > 1)
                || !sets.stream().allMatch(TextureSet::hasNamedMap)) {
            return Optional.empty();
        }
        Map<SetFile, MapKind> files = new LinkedHashMap<>();
        sets.forEach(set -> files.putAll(set.files()));
        remarks.note(Message.of(
                "took " + listed(names(sets)) + " for one material, because no two have the same map; ",
                new Message.Either("--set takes one alone", "drop one of its files here to take that one alone")));
        return Optional.of(new TextureSet(sets.get(0).folder(), "", files));
    }

    private TextureSet only(List<TextureSet> sets) {
        if (sets.size() > 1) {
            throw new AdvisingException(Message.of(
                    path + " holds " + sets.size() + " materials: " + listed(names(sets)) + "; ",
                    new Message.Either(
                            "choose one with --set, or name one of its files", "drop one of its files here")));
        }
        return sets.get(0);
    }

    /** The shortest names that tell the sets apart. */
    static List<String> names(List<TextureSet> sets) {
        Map<String, Long> uses = sets.stream().collect(Collectors.groupingBy(TextureSet::stem, Collectors.counting()));
        return sets.stream()
                .map(set -> uses.getOrDefault(set.stem(), 0L) > 1 ? set.name() : set.shortName())
                .toList();
    }

    private static String listed(List<String> names) {
        return Spelling.listed(names, MOST_LISTED);
    }

    /** The sets that pass the test or, if none does, all of them. */
    private static List<TextureSet> narrow(List<TextureSet> sets, Predicate<TextureSet> test) {
        return sets.stream().anyMatch(test) ? sets.stream().filter(test).toList() : sets;
    }
}
