package org.parallaxkit.internal.io;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Finds what a misspelt name was meant to be. */
public final class Spelling {
    private static final int LONGEST_COMPARED = 64;

    private Spelling() {}

    /** The choice that takes the fewest edits to reach from {@code typed}. */
    public static String nearest(String typed, Collection<String> choices) {
        String start =
                typed.substring(0, Math.min(typed.length(), LONGEST_COMPARED)).toLowerCase(Locale.ROOT);
        return Collections.min(choices, Comparator.comparingInt(choice -> edits(start, choice)));
    }

    /** The end of a message about an unknown name: the nearest choice, then all of them. */
    public static String suggest(String typed, Collection<String> choices) {
        return "did you mean " + nearest(typed, choices) + "? The choices are " + String.join(", ", choices);
    }

    /** The names with commas between them, and only a count of those beyond the first {@code most}. */
    public static String listed(List<String> names, int most) {
        return String.join(", ", names.subList(0, Math.min(most, names.size())))
                + (names.size() > most ? " and " + (names.size() - most) + " more" : "");
    }

    /** The names as in a sentence: "a, b and c". */
    public static String joined(List<String> names) {
        int last = names.size() - 1;
        return last < 1
                ? String.join("", names)
                : String.join(", ", names.subList(0, last)) + " and " + names.get(last);
    }

    /** Levenshtein distance, with a substitution counted as a deletion and an insertion. */
    private static int edits(String from, String to) {
        int[] row = IntStream.rangeClosed(0, to.length()).toArray();
        for (int i = 1; i <= from.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= to.length(); j++) {
                int above = row[j];
                row[j] = from.charAt(i - 1) == to.charAt(j - 1) ? diagonal : 1 + Math.min(above, row[j - 1]);
                diagonal = above;
            }
        }
        return row[to.length()];
    }
}
