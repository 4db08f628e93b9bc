package org.parallaxkit.internal.material.files;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.parallaxkit.internal.io.FileNames;
import org.parallaxkit.internal.material.Packing;
import org.parallaxkit.internal.material.Role;

/**
 * The files of one material, each with what its name says that it holds.
 *
 * @param folder the words of the folders that it lies in, below the one searched
 * @param base the stem of the set whose maps it shares, if it is a colour variant
 */
record TextureSet(String folder, String stem, Map<SetFile, MapKind> files, Optional<String> base) {
    private static final List<MapKind> NUMBERED = List.of(MapKind.ALBEDO, MapKind.NORMAL, MapKind.HEIGHT);

    TextureSet(String folder, String stem, Map<SetFile, MapKind> files) {
        this(folder, stem, files, Optional.empty());
    }

    /** Sorts files into materials. A name that can be read in several ways is read as its neighbours are. */
    static List<TextureSet> among(List<SetFile> files, Packing packing) {
        List<TextureSet> sets = new ArrayList<>();
        files.stream()
                .collect(groupingBy(SetFile::folder, TreeMap::new, Collectors.toList()))
                .forEach((folder, neighbours) -> {
                    Map<String, String> stemOfKey = new HashMap<>();
                    Map<String, Map<SetFile, MapKind>> byStem = new TreeMap<>();
                    read(neighbours, packing)
                            .forEach((file, reading) -> byStem.computeIfAbsent(
                                            stemOfKey.computeIfAbsent(reading.key(), key -> reading.stem()),
                                            stem -> new LinkedHashMap<>())
                                    .put(file, reading.kind()));
                    joinUnnumberedHeights(byStem);
                    sets.addAll(ColourVariants.join(byStem.entrySet().stream()
                            .map(set -> new TextureSet(folder, set.getKey(), withLetterD(set.getValue())))
                            .toList()));
                });
        return sets;
    }

    /** A lone rock_height belongs to rock_001, if that has no height and is the only numbered rock. */
    private static void joinUnnumberedHeights(Map<String, Map<SetFile, MapKind>> byStem) {
        Map<String, List<String>> numbered = byStem.keySet().stream()
                .filter(stem -> stem.matches(".+ \\d+"))
                .collect(groupingBy(stem -> stem.substring(0, stem.lastIndexOf(' '))));
        numbered.forEach((stem, stems) -> {
            Map<SetFile, MapKind> lone = byStem.getOrDefault(stem, Map.of());
            Map<SetFile, MapKind> rest = byStem.getOrDefault(stems.get(0), Map.of());
            if (stems.size() == 1
                    && lone.values().stream().allMatch(MapKind::isPlainHeight)
                    && rest.values().stream().anyMatch(kind -> kind != MapKind.BARE)
                    && rest.values().stream().noneMatch(kind -> kind.fills(Role.HEIGHT))) {
                rest.putAll(lone);
                byStem.remove(stem);
            }
        });
    }

    private static Map<SetFile, MapName.Reading> read(List<SetFile> files, Packing packing) {
        Set<List<String>> names = files.stream().map(SetFile::words).collect(toSet());
        Map<SetFile, List<MapName.Reading>> readings = new LinkedHashMap<>();
        files.forEach(file -> readings.put(
                file,
                packing == Packing.LABPBR
                                || (packing == Packing.AUTO && file.file().isInResourcePack())
                        ? List.of(MapName.inResourcePack(FileNames.withoutExtension(file.name())))
                        : readingsOf(file.words(), names)));
        Map<String, Set<MapKind>> kindsOfStem = readings.values().stream()
                .flatMap(List::stream)
                .collect(groupingBy(MapName.Reading::key, Collectors.mapping(MapName.Reading::kind, toSet())));
        Comparator<MapName.Reading> bySupport = Comparator.comparingInt(
                reading -> kindsOfStem.getOrDefault(reading.key(), Set.of()).size());
        Map<SetFile, MapName.Reading> chosen = new LinkedHashMap<>();
        // Of equals, max keeps the first, which is the likeliest.
        readings.forEach((file, ways) -> chosen.put(file, Collections.max(ways, bySupport)));
        return chosen;
    }

    /** Three files numbered 0, 1 and 2, with no other clue, are colour, normal and height. */
    private static List<MapName.Reading> readingsOf(List<String> words, Set<List<String>> names) {
        List<String> stem = words.subList(0, Math.max(0, words.size() - 1));
        List<List<String>> numbered = Stream.of("0", "1", "2")
                .map(digit -> Stream.concat(stem.stream(), Stream.of(digit)).toList())
                .toList();
        boolean hasClue =
                !stem.isEmpty() && MapKind.named(stem.get(stem.size() - 1)).isPresent();
        if (!hasClue && numbered.contains(words) && names.containsAll(numbered)) {
            return List.of(new MapName.Reading(String.join(" ", stem), NUMBERED.get(numbered.indexOf(words))));
        }
        return MapName.readings(words);
    }

    private static Map<SetFile, MapKind> withLetterD(Map<SetFile, MapKind> members) {
        if (members.containsValue(MapKind.ALBEDO)
                && members.values().stream().noneMatch(kind -> kind.fills(Role.HEIGHT))) {
            members.replaceAll((file, kind) -> kind == MapKind.LETTER_D ? MapKind.LETTER_D_HEIGHT : kind);
        }
        return members;
    }

    /** What {@code --set} calls it. */
    String name() {
        return joined(
                stem.isEmpty() || folder.isEmpty() ? folder + stem : folder.equals(stem) ? stem : folder + " " + stem);
    }

    /** The name without its folders, if that leaves any. */
    String shortName() {
        return stem.isEmpty() ? name() : joined(stem);
    }

    private static String joined(String words) {
        return words.replaceAll("(?<=\\p{L}) (?=\\d)", "").replace(' ', '_');
    }

    /** Whether the two lie in one folder, and this one's name begins with the other's first word. */
    boolean beginsLike(TextureSet other) {
        return folder.equals(other.folder)
                && !other.stem.isEmpty()
                && stem.startsWith(other.stem.split(" ", -1)[0]);
    }

    boolean isVariant() {
        return base.isPresent();
    }

    Optional<SetFile> file(String relative) {
        return files.keySet().stream()
                .filter(file -> file.relative().equals(relative))
                .findFirst();
    }

    boolean holdsAsAlbedo(String relative) {
        return file(relative)
                .map(files::get)
                .filter(kind -> kind.fills(Role.ALBEDO))
                .isPresent();
    }

    boolean isInResourcePack() {
        return files.keySet().stream().anyMatch(file -> file.file().isInResourcePack());
    }

    boolean hasNamedMap() {
        return files.values().stream().anyMatch(kind -> kind != MapKind.BARE);
    }

    boolean has(Role role) {
        return files.values().stream().anyMatch(kind -> kind.fills(role));
    }

    /** Whether this is a material, and not a stray picture beside one. */
    boolean isSubstantial() {
        return has(Role.HEIGHT) || (has(Role.NORMAL) && (has(Role.ALBEDO) || isInResourcePack()));
    }
}
