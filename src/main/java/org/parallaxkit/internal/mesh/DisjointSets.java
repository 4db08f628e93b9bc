package org.parallaxkit.internal.mesh;

import java.util.stream.IntStream;

/** Sets of the numbers below a count, which start apart and can be joined. */
final class DisjointSets {
    private final int[] parents;

    DisjointSets(int count) {
        parents = IntStream.range(0, count).toArray();
    }

    /** The member that stands for a number's set. */
    int find(int number) {
        int member = number;
        while (parents[member] != member) {
            parents[member] = parents[parents[member]];
            member = parents[member];
        }
        return member;
    }

    void join(int one, int other) {
        int root = find(other);
        parents[find(one)] = root;
    }
}
