package org.parallaxkit.internal.glsl;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.IntStream;

/**
 * Joins the texts of a shader under several sets of switches into one, in which conditionals on those switches give each text
 * back. An engine can then compile whichever a material asks for.
 */
public final class SwitchedText {
    private final List<String> switches;
    private final Set<Integer> allSets;

    /** A line or a whole conditional, and the sets of switches whose texts have it. A set has one bit for each switch. */
    private record Piece(String text, Set<Integer> sets) {}

    /** The sets in which the switches of {@code care} are as in {@code on}. */
    private record Term(int care, int on) {
        boolean holdsIn(int set) {
            return (set & care) == on;
        }
    }

    private SwitchedText(List<String> switches, Set<Integer> allSets) {
        this.switches = switches;
        this.allSets = allSets;
    }

    /** Joins {@code texts}, each of which lies under the bits of the switches that are on in it. */
    public static String join(List<String> switches, SortedMap<Integer, String> texts) {
        List<Piece> joined = List.of();
        for (Map.Entry<Integer, String> text : texts.entrySet()) {
            joined = merged(joined, piecesOf(text.getValue()), text.getKey());
        }
        return new SwitchedText(switches, texts.keySet()).write(joined);
    }

    /** A conditional that a text already has stays whole, so that ours never cut through it. */
    private static List<String> piecesOf(String text) {
        List<String> pieces = new ArrayList<>();
        StringBuilder piece = new StringBuilder();
        int depth = 0;
        for (String line : text.lines().toList()) {
            depth += line.matches("# ?if.*") ? 1 : line.matches("# ?endif.*") ? -1 : 0;
            piece.append(line).append('\n');
            if (depth == 0) {
                pieces.add(piece.toString());
                piece.setLength(0);
            }
        }
        return pieces;
    }

    /** Lines up a text with those before it, by the common subsequence that has the most characters. */
    private static List<Piece> merged(List<Piece> before, List<String> added, int set) {
        int[][] common = new int[before.size() + 1][added.size() + 1];
        for (int i = before.size() - 1; i >= 0; i--) {
            for (int j = added.size() - 1; j >= 0; j--) {
                int matched = before.get(i).text.equals(added.get(j))
                        ? common[i + 1][j + 1] + added.get(j).length()
                        : 0;
                common[i][j] = Math.max(matched, Math.max(common[i + 1][j], common[i][j + 1]));
            }
        }
        List<Piece> merged = new ArrayList<>();
        int i = 0;
        int j = 0;
        while (i < before.size() || j < added.size()) {
            boolean hasBoth = i < before.size() && j < added.size();
            if (hasBoth && before.get(i).text.equals(added.get(j))) {
                before.get(i).sets.add(set);
                merged.add(before.get(i++));
                j++;
            } else if (j == added.size() || (hasBoth && common[i + 1][j] >= common[i][j + 1])) {
                merged.add(before.get(i++));
            } else {
                merged.add(new Piece(added.get(j++), new HashSet<>(Set.of(set))));
            }
        }
        return merged;
    }

    private String write(List<Piece> pieces) {
        StringBuilder text = new StringBuilder();
        Set<Integer> open = allSets;
        for (Piece piece : pieces) {
            if (!piece.text.isBlank() && !piece.sets.equals(open)) {
                text.append(open.equals(allSets) ? "" : "#endif\n");
                open = piece.sets;
                text.append(open.equals(allSets) ? "" : "#if " + condition(open) + "\n");
            }
            text.append(piece.text);
        }
        return text.append(open.equals(allSets) ? "" : "#endif\n")
                .toString()
                .replaceAll("\n\n+#endif\n", "\n#endif\n\n")
                .replaceAll("\n{3,}", "\n\n");
    }

    /** A short condition that holds in just the given sets: terms of few switches are taken for as long as they cover more. */
    private String condition(Set<Integer> sets) {
        int count = 1 << switches.size();
        Set<Integer> left = new HashSet<>(sets);
        List<String> terms = new ArrayList<>();
        IntStream.range(0, count)
                .boxed()
                .sorted(Comparator.comparing(Integer::bitCount))
                .flatMap(care -> IntStream.range(0, count)
                        .filter(on -> (on & care) == on)
                        .mapToObj(on -> new Term(care, on)))
                .filter(term -> allSets.stream().filter(term::holdsIn).allMatch(sets::contains))
                .forEachOrdered(term -> {
                    if (left.removeIf(term::holdsIn)) {
                        terms.add(IntStream.range(0, switches.size())
                                .filter(bit -> (term.care >> bit & 1) == 1)
                                .mapToObj(bit ->
                                        ((term.on >> bit & 1) == 1 ? "" : "!") + "defined(" + switches.get(bit) + ")")
                                .collect(joining(" && ")));
                    }
                });
        return terms.stream()
                .map(term -> terms.size() > 1 && term.contains("&&") ? "(" + term + ")" : term)
                .collect(joining(" || "));
    }
}
