package org.parallaxkit.internal.material.files;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.parallaxkit.internal.material.Role;

/** Lets an albedo with no relief of its own share that of the set whose name it extends: wall2a_d goes with wall2_n. */
final class ColourVariants {
    /** Words that tell one colouring from another. Other words, as in stone_wall beside stone, may name another surface. */
    private static final Pattern VARIANT_WORD = Pattern.compile(
            "\\p{L}|red|green|blue|yellow|orange|purple|violet|pink|brown|beige|tan|cyan|teal|gold|silver|black|white|gr[ae]y"
                    + "|dark|light|bright|pale|clean|dirty|rusty?|old|new|worn|wet|dry|moss|mossy|snow|snowy|alt|var|variant");

    private static final int MOST_WORDS = 2;

    private ColourVariants() {}

    /** The sets of one folder, each variant with its base's maps. A base with no colour takes that of its first variant. */
    static List<TextureSet> join(List<TextureSet> sets) {
        Map<String, TextureSet> bases = new HashMap<>();
        sets.stream().filter(ColourVariants::hasRelief).forEach(set -> bases.put(MapName.key(set.stem()), set));
        Map<String, TextureSet> joined = new LinkedHashMap<>();
        sets.forEach(set -> joined.put(set.stem(), set));
        for (TextureSet set : sets) {
            baseOf(set, bases).ifPresent(base -> {
                joined.put(
                        set.stem(),
                        new TextureSet(set.folder(), set.stem(), withMapsOf(set, base), Optional.of(base.stem())));
                if (!hasColour(requireNonNull(joined.get(base.stem())))) {
                    joined.put(
                            base.stem(),
                            new TextureSet(base.folder(), base.stem(), withMapsOf(base, set), Optional.empty()));
                }
            });
        }
        return List.copyOf(joined.values());
    }

    private static Optional<TextureSet> baseOf(TextureSet set, Map<String, TextureSet> bases) {
        if (hasRelief(set)
                || !(set.files().containsValue(MapKind.ALBEDO) || set.files().containsValue(MapKind.LETTER_D))) {
            return Optional.empty();
        }
        List<String> words = List.of(set.stem().split(" ", -1));
        // In X_Albedo_Red, what follows the role can only name a colouring.
        boolean followsRole = set.files().keySet().stream()
                .anyMatch(file -> file.words().lastIndexOf(words.get(words.size() - 1))
                        == file.words().size() - 1);
        for (int kept = words.size() - 1; kept >= Math.max(1, words.size() - MOST_WORDS); kept--) {
            TextureSet base = bases.get(MapName.key(String.join(" ", words.subList(0, kept))));
            if (base != null
                    && (followsRole
                            || !hasColour(base)
                            || words.subList(kept, words.size()).stream().allMatch(VARIANT_WORD.asMatchPredicate()))) {
                return Optional.of(base);
            }
        }
        return Optional.empty();
    }

    /** A file that ends in p may be an editor's preview of the variant. */
    private static boolean hasRelief(TextureSet set) {
        return set.files().values().stream()
                .anyMatch(kind -> kind != MapKind.LETTER_P && (kind.fills(Role.NORMAL) || kind.fills(Role.HEIGHT)));
    }

    /** Beside variants, a file that ends in a is an additive glow. */
    private static boolean hasColour(TextureSet set) {
        return set.files().values().stream().anyMatch(kind -> kind != MapKind.LETTER_A && kind.fills(Role.ALBEDO));
    }

    /** A set's own files, and those of another for which it has none of the same kind. Its own colour stays its only one. */
    private static Map<SetFile, MapKind> withMapsOf(TextureSet own, TextureSet other) {
        Map<SetFile, MapKind> files = new LinkedHashMap<>(own.files());
        other.files().forEach((file, kind) -> {
            if (kind.fills(Role.ALBEDO) ? !hasColour(own) : !own.files().containsValue(kind)) {
                files.put(file, kind);
            }
        });
        return files;
    }
}
