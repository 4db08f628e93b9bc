package org.parallaxkit.internal.mesh;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.joml.Vector2d;

/** Which uv island covers each texel of a sheet that repeats. Islands that overlap on the sheet become one. */
final class IslandCover {
    static final int NONE = -1;

    /** Islands that overlap by less than this share of the smaller one only touch carelessly, and stay apart. */
    private static final double LEAST_OVERLAP = 0.05;

    /** Uvs that cover the sheet more often than this are those of a tiling material, and are taken to have no borders. */
    private static final int MOST_COVERINGS = 200;

    private final Mesh mesh;
    private final UvIslands islands;
    private final int width;
    private final int height;
    private final int[] owners;
    private final long[] areas;
    private final Map<Overlap, Long> overlaps = new HashMap<>();
    private long budget;

    private record Overlap(int first, int second) {}

    private IslandCover(Mesh mesh, UvIslands islands, int width, int height) {
        this.mesh = mesh;
        this.islands = islands;
        this.width = width;
        this.height = height;
        owners = new int[width * height];
        Arrays.fill(owners, NONE);
        areas = new long[mesh.vertices().length / Mesh.STRIDE];
        budget = (long) MOST_COVERINGS * owners.length;
    }

    /** The island over each texel's centre, row by row from the bottom; empty if the uvs cover the sheet too often. */
    static Optional<int[]> of(Mesh mesh, UvIslands islands, int width, int height) {
        IslandCover cover = new IslandCover(mesh, islands, width, height);
        for (int corner = 0; corner < mesh.indices().length && cover.budget > 0; corner += 3) {
            cover.fill(corner);
        }
        cover.overlaps.forEach((pair, texels) -> {
            if (texels > LEAST_OVERLAP * Math.min(cover.areas[pair.first], cover.areas[pair.second])) {
                islands.join(pair.first, pair.second);
            }
        });
        return cover.budget <= 0
                ? Optional.empty()
                : Optional.of(Arrays.stream(cover.owners)
                        .map(owner -> owner == NONE ? NONE : islands.joined(owner))
                        .toArray());
    }

    /** Fills the triangle that starts at a corner. A centre on an edge goes to one of the two triangles that share it. */
    private void fill(int first) {
        Vector2d[] corners = IntStream.range(first, first + 3)
                .map(corner -> mesh.indices()[corner])
                .mapToObj(vertex -> new Vector2d(mesh.uv(vertex, 0) * width - 0.5, mesh.uv(vertex, 1) * height - 0.5))
                .sorted(Comparator.comparingDouble(Vector2d::y))
                .toArray(Vector2d[]::new);
        for (long y = (long) Math.ceil(corners[0].y); y < corners[2].y && budget > 0; y++) {
            double one = xAt(corners[0], corners[2], (double) y);
            double other = y < corners[1].y
                    ? xAt(corners[0], corners[1], (double) y)
                    : xAt(corners[1], corners[2], (double) y);
            double left = Math.ceil(Math.min(one, other));
            int count = (int) Math.min(Math.ceil(Math.max(one, other)) - left, width);
            fillRow(
                    islands.islandOf(first),
                    Math.floorMod(y, height) * width,
                    Math.floorMod((long) left, width),
                    count);
        }
    }

    private static double xAt(Vector2d from, Vector2d to, double y) {
        return from.x + (to.x - from.x) * (y - from.y) / (to.y - from.y);
    }

    private void fillRow(int island, int row, int left, int count) {
        budget -= count + 1L;
        areas[island] += count;
        // Overlaps are counted a run of texels at a time.
        int under = island;
        long run = 0;
        for (int i = 0; i < count; i++) {
            int texel = row + (left + i) % width;
            if (owners[texel] == NONE) {
                owners[texel] = island;
            }
            if (owners[texel] != under) {
                countOverlap(island, under, run);
                under = owners[texel];
                run = 0;
            }
            run++;
        }
        countOverlap(island, under, run);
    }

    private void countOverlap(int island, int under, long texels) {
        if (island != under) {
            overlaps.merge(new Overlap(island, under), texels, Long::sum);
        }
    }
}
