package org.parallaxkit.internal.mesh;

import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.joml.Vector2d;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;

/**
 * Bakes a mesh's uv islands into the picture that {@code islands.glsl} reads. Red is an island's number from 1, and green the
 * distance to its border in texels. Blue holds the flags that are declared here.
 */
public final class IslandBaker {
    /** The island ends at the edge of the sheet along u, or along v. Without the flag it goes on into the next repeat. */
    private static final int ENDS_ALONG_U = 32;

    private static final int ENDS_ALONG_V = 64;

    /** The mesh ends at the nearest border. */
    private static final int OPEN = 128;

    private static final int FARTHEST = 255;

    /** A uv this far beyond the sheet's edge is still on it. */
    private static final double SLACK = 1e-3;

    private final Mesh mesh;
    private final UvIslands islands;
    private final int width;
    private final int height;
    private final int[] owners;
    private final int[] distances;
    private final int[] flags;

    private IslandBaker(Mesh mesh, UvIslands islands, int width, int[] owners) {
        this.mesh = mesh;
        this.islands = islands;
        this.width = width;
        this.owners = owners;
        height = owners.length / width;
        distances = new int[owners.length];
        flags = new int[owners.length];
    }

    /** {@code repeatsAlongU} and {@code repeatsAlongV} say whether the maps go on across the sheet's edges. */
    public static Image bake(Mesh mesh, int width, int height, boolean repeatsAlongU, boolean repeatsAlongV) {
        UvIslands islands = new UvIslands(mesh);
        return IslandCover.of(mesh, islands, width, height)
                .map(owners -> new IslandBaker(mesh, islands, width, owners).bake(repeatsAlongU, repeatsAlongV))
                .orElseGet(() -> Image.of(1, 1, 3, SampleType.BYTE, (x, y, channel) -> channel == 1 ? 1 : 0));
    }

    private Image bake(boolean repeatsAlongU, boolean repeatsAlongV) {
        if (!repeatsAlongU) {
            flagEnds(0, ENDS_ALONG_U);
        }
        if (!repeatsAlongV) {
            flagEnds(1, ENDS_ALONG_V);
        }
        IntStream.range(0, mesh.indices().length).filter(islands::isOpen).forEach(this::flagOpenEdge);
        measureDistances();
        // Neighbours differ in number unless there are more islands than a byte holds.
        Map<Integer, Integer> numbers = new HashMap<>(Map.of(IslandCover.NONE, 0));
        Image image = new Image(width, height, 3, SampleType.BYTE);
        byte[] bytes = image.bytes();
        for (int texel = 0; texel < owners.length; texel++) {
            int source = sourceOf(texel);
            int number = 1 + (numbers.size() - 1) % 255;
            bytes[3 * texel] =
                    numbers.computeIfAbsent(owners[source], unused -> number).byteValue();
            bytes[3 * texel + 1] = (byte) distances[texel];
            bytes[3 * texel + 2] = (byte) flags[source];
        }
        return image;
    }

    /** Flags the islands of which no triangle crosses the sheet's edge along an axis. */
    private void flagEnds(int axis, int flag) {
        BitSet crossing = new BitSet();
        Map<Integer, Integer> repeatOfVertex = new HashMap<>();
        for (int first = 0; first < mesh.indices().length; first += 3) {
            DoubleSummaryStatistics span = IntStream.range(first, first + 3)
                    .mapToDouble(corner -> mesh.uv(mesh.indices()[corner], axis))
                    .summaryStatistics();
            int repeat = (int) Math.floor(span.getMin() + SLACK);
            boolean crosses = span.getMax() - SLACK > repeat + 1;
            // Two triangles that meet at the edge cross it together.
            for (int corner = first; corner < first + 3; corner++) {
                crosses |= repeatOfVertex.computeIfAbsent(mesh.indices()[corner], unused -> repeat) != repeat;
            }
            if (crosses) {
                crossing.set(islands.islandOf(first));
            }
        }
        for (int texel = 0; texel < owners.length; texel++) {
            if (owners[texel] != IslandCover.NONE && !crossing.get(owners[texel])) {
                flags[texel] |= flag;
            }
        }
    }

    /** Flags the island's own texels beside the edge that starts from a corner. */
    private void flagOpenEdge(int corner) {
        Vector2d from = texelOf(corner);
        Vector2d to = texelOf(UvIslands.next(corner));
        double length = from.distance(to);
        Vector2d across = new Vector2d(to).sub(from).perpendicular().mul(1.5 / Math.max(length, 1e-9));
        int ends = Math.abs(across.x) > Math.abs(across.y) ? ENDS_ALONG_U : ENDS_ALONG_V;
        // An edge is followed across at most four repeats of the sheet.
        for (int along = 0; along <= Math.min(length, 4.0 * Math.max(width, height)); along++) {
            Vector2d point = new Vector2d(from).lerp(to, along / Math.max(length, 1));
            int centre = texelAt(point);
            // The end of a strip that repeats lies in the middle of its island on the sheet, and is no border there.
            int other = texelAt(point.add(across));
            if (owners[other] == owners[texelAt(point.fma(-2, across))] && (flags[other] & ends) == 0) {
                continue;
            }
            for (int neighbour = 0; neighbour < 9; neighbour++) {
                int texel = beside(centre, neighbour);
                if (owners[texel] == islands.islandOf(corner)) {
                    flags[texel] |= OPEN;
                }
            }
        }
    }

    private Vector2d texelOf(int corner) {
        int vertex = mesh.indices()[corner];
        return new Vector2d(mesh.uv(vertex, 0) * width, mesh.uv(vertex, 1) * height);
    }

    private int texelAt(Vector2d point) {
        return texelAt((long) Math.floor(point.x), (long) Math.floor(point.y));
    }

    private int texelAt(long x, long y) {
        return Math.floorMod(y, height) * width + Math.floorMod(x, width);
    }

    /** One of the nine texels around a texel, which is the fifth. */
    private int beside(int texel, int neighbour) {
        return texelAt(texel % width + neighbour % 3 - 1L, texel / width + neighbour / 3 - 1L);
    }

    /** A search by breadth from the borders, in which each texel also learns whether its nearest border is open. */
    private void measureDistances() {
        int[] queue = new int[owners.length];
        int end = 0;
        for (int texel = 0; texel < owners.length; texel++) {
            if (owners[texel] == IslandCover.NONE) {
                continue;
            }
            if (isOnBorder(texel)) {
                queue[end++] = texel;
            } else {
                distances[texel] = FARTHEST;
                flags[texel] &= ~OPEN;
            }
        }
        for (int next = 0; next < end; next++) {
            int texel = queue[next];
            for (int neighbour = 0; neighbour < 9; neighbour++) {
                int other = beside(texel, neighbour);
                if (owners[other] == owners[texel] && distances[other] > distances[texel] + 1) {
                    distances[other] = distances[texel] + 1;
                    flags[other] |= flags[texel] & OPEN;
                    queue[end++] = other;
                }
            }
        }
    }

    private boolean isOnBorder(int texel) {
        int x = texel % width;
        int y = texel / width;
        if (((flags[texel] & ENDS_ALONG_U) != 0 && (x == 0 || x == width - 1))
                || ((flags[texel] & ENDS_ALONG_V) != 0 && (y == 0 || y == height - 1))) {
            return true;
        }
        // The odd neighbours are those that share a side.
        for (int neighbour = 1; neighbour < 9; neighbour += 2) {
            if (owners[beside(texel, neighbour)] != owners[texel]) {
                return true;
            }
        }
        return false;
    }

    /** A triangle can cover part of a texel whose centre it misses, so a bare texel goes to an island beside it. */
    private int sourceOf(int texel) {
        for (int neighbour = 0; neighbour < 9 && owners[texel] == IslandCover.NONE; neighbour++) {
            if (owners[beside(texel, neighbour)] != IslandCover.NONE) {
                return beside(texel, neighbour);
            }
        }
        return texel;
    }
}
