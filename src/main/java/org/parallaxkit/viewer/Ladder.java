package org.parallaxkit.viewer;

import java.util.List;
import java.util.Objects;
import java.util.TreeSet;

/** Steps through a rising list of useful values. */
final class Ladder {
    private Ladder() {}

    /** The nearest rung above or below a value, which need not be a rung; the value itself at the ladder's end. */
    static <T extends Comparable<T>> T next(List<T> rungs, T value, boolean up) {
        TreeSet<T> sorted = new TreeSet<>(rungs);
        return Objects.requireNonNullElse(up ? sorted.higher(value) : sorted.lower(value), value);
    }
}
