package org.parallaxkit.internal.mesh;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Measures how much room a mesh's uv islands leave for relief. */
public final class IslandWidth {
    private IslandWidth() {}

    /** The width in uv of the island that a point of the surface usually lies in: the median, by area in uv. It is infinite for a mesh with no uvs. */
    public static double usual(Mesh mesh) {
        UvIslands islands = new UvIslands(mesh);
        Map<Integer, Island> found = new HashMap<>();
        int[] indices = mesh.indices();
        for (int corner = 0; corner < indices.length; corner += 3) {
            found.computeIfAbsent(islands.islandOf(corner), unused -> new Island())
                    .add(mesh, indices[corner], indices[corner + 1], indices[corner + 2]);
        }
        List<Island> byWidth = found.values().stream()
                .filter(island -> island.area > 0)
                .sorted(Comparator.comparingDouble(Island::width))
                .toList();
        double left = byWidth.stream().mapToDouble(island -> island.area).sum() / 2;
        for (Island island : byWidth) {
            left -= island.area;
            if (left <= 0) {
                return island.width();
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    private static final class Island {
        private final DoubleSummaryStatistics us = new DoubleSummaryStatistics();
        private final DoubleSummaryStatistics vs = new DoubleSummaryStatistics();
        private double area;

        void add(Mesh mesh, int a, int b, int c) {
            for (int vertex : new int[] {a, b, c}) {
                us.accept(mesh.uv(vertex, 0));
                vs.accept(mesh.uv(vertex, 1));
            }
            area += Math.abs((mesh.uv(b, 0) - mesh.uv(a, 0)) * (mesh.uv(c, 1) - mesh.uv(a, 1))
                            - (mesh.uv(c, 0) - mesh.uv(a, 0)) * (mesh.uv(b, 1) - mesh.uv(a, 1)))
                    / 2;
        }

        /** The area over the length, which for a strip is its short side. */
        double width() {
            return area / Math.max(us.getMax() - us.getMin(), vs.getMax() - vs.getMin());
        }
    }
}
