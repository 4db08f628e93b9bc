package org.parallaxkit.internal.mesh;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** The pieces that a mesh's uvs fall into. Triangles are in one piece if they share a corner's position and its uv. */
final class UvIslands {
    /** Corners are compared after rounding to this many steps for each unit. */
    private static final double STEPS = 1e5;

    private final Mesh mesh;
    private final int[] placeOf;
    private final DisjointSets pieces;

    /** Each edge by the places of its ends, once for each of its triangles, in rising order. */
    private final long[] edges;

    private record Place(long x, long y, long z) {}

    private record Corner(int place, long u, long v) {}

    UvIslands(Mesh mesh) {
        this.mesh = mesh;
        int vertices = mesh.vertices().length / Mesh.STRIDE;
        placeOf = new int[vertices];
        pieces = new DisjointSets(vertices);
        Map<Place, Integer> places = new HashMap<>();
        Map<Corner, Integer> corners = new HashMap<>();
        for (int i = 0; i < vertices; i++) {
            int vertex = i;
            Place place =
                    new Place(rounded(mesh.position(i, 0)), rounded(mesh.position(i, 1)), rounded(mesh.position(i, 2)));
            placeOf[i] = places.computeIfAbsent(place, unused -> vertex);
            Corner corner = new Corner(placeOf[i], rounded(mesh.uv(i, 0)), rounded(mesh.uv(i, 1)));
            pieces.join(i, corners.computeIfAbsent(corner, unused -> vertex));
        }
        int[] indices = mesh.indices();
        for (int corner = 0; corner < indices.length; corner++) {
            pieces.join(indices[corner], indices[next(corner)]);
        }
        edges = IntStream.range(0, indices.length)
                .mapToLong(this::edgeFrom)
                .sorted()
                .toArray();
    }

    private static long rounded(double value) {
        return Math.round(value * STEPS);
    }

    /** The corner that follows one in its triangle. Corners count along the mesh's indices. */
    static int next(int corner) {
        return corner - corner % 3 + (corner + 1) % 3;
    }

    private long edgeFrom(int corner) {
        int from = placeOf[mesh.indices()[corner]];
        int to = placeOf[mesh.indices()[next(corner)]];
        return ((long) Math.min(from, to) << Integer.SIZE) | Math.max(from, to);
    }

    /** A number for the island of a corner, which is less than the count of the mesh's vertices. */
    int islandOf(int corner) {
        return pieces.find(mesh.indices()[corner]);
    }

    /** Makes one island of two. */
    void join(int island, int other) {
        pieces.join(island, other);
    }

    /** The number that an island has after any joins. */
    int joined(int island) {
        return pieces.find(island);
    }

    /** Whether the mesh ends at the edge that starts from a corner. */
    boolean isOpen(int corner) {
        long edge = edgeFrom(corner);
        int found = Arrays.binarySearch(edges, edge);
        return (found == 0 || edges[found - 1] != edge) && (found == edges.length - 1 || edges[found + 1] != edge);
    }
}
