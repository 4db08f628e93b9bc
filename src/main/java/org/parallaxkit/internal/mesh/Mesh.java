package org.parallaxkit.internal.mesh;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector2d;
import org.joml.Vector3d;

/**
 * Indexed triangles with everything that the vertex shader reads, in the order of its attribute locations.
 * Counter-clockwise faces are the front.
 */
public final class Mesh {

    /** The floats of a vertex: position, normal, tangent, uv, uv metric, shell and colour. */
    public static final int STRIDE = 3 + 3 + 4 + 2 + 3 + 3 + 3;

    private static final int UV = 3 + 3 + 4;
    private static final int COLOUR = STRIDE - 3;

    /** The last float of the shell. */
    static final int ON_FLOOR = COLOUR - 1;

    private final float[] vertices;
    private final int[] indices;
    private final UvBounds bounds;
    private final UvBounds uvExtent;

    /** Where the surface ends, in its own uv. */
    public record UvBounds(double leastU, double leastV, double greatestU, double greatestV) {
        /** Stands for a side on which the surface goes on. */
        static final double OPEN = 1e6;

        public static final UvBounds UNIT = new UvBounds(0, 0, 1, 1);
        public static final UvBounds NONE = new UvBounds(-OPEN, -OPEN, OPEN, OPEN);

        /** The same bounds for a host whose v runs down the picture. */
        public UvBounds upsideDown() {
            return new UvBounds(leastU, 1 - greatestV, greatestU, 1 - leastV);
        }

        /** The least u and v, then the greatest. */
        public List<Double> numbers() {
            return List.of(leastU, leastV, greatestU, greatestV);
        }

        /** Where a uv lies, from 0 at the least to 1 at the greatest. */
        public Vector2d shareOf(double u, double v) {
            return new Vector2d((u - leastU) / (greatestU - leastU), (v - leastV) / (greatestV - leastV));
        }
    }

    public Mesh(float[] vertices, int[] indices, UvBounds bounds) {
        this.vertices = vertices;
        this.indices = indices;
        this.bounds = bounds;
        List<DoubleSummaryStatistics> uvs = Stream.of(0, 1)
                .map(axis -> IntStream.range(0, vertices.length / STRIDE)
                        .mapToDouble(i -> vertices[i * STRIDE + UV + axis])
                        .summaryStatistics())
                .toList();
        boolean fitsOneTile = uvs.stream().allMatch(range -> range.getMin() > -1e-3 && range.getMax() < 1 + 1e-3);
        uvExtent = fitsOneTile || uvs.stream().anyMatch(range -> range.getMax() <= range.getMin())
                ? UvBounds.UNIT
                : new UvBounds(
                        uvs.get(0).getMin(),
                        uvs.get(1).getMin(),
                        uvs.get(0).getMax(),
                        uvs.get(1).getMax());
    }

    /** The same mesh, with the uvs that it had before a placement. */
    public Mesh before(UvPlacement placement) {
        float[] earlier = vertices.clone();
        for (int i = 0; i < earlier.length; i += STRIDE) {
            for (int axis = 0; axis < 2; axis++) {
                earlier[i + UV + axis] = (float) placement.invert(axis, earlier[i + UV + axis]);
            }
        }
        return new Mesh(
                earlier,
                indices,
                new UvBounds(
                        placement.invert(0, bounds.leastU),
                        placement.invert(1, bounds.leastV),
                        placement.invert(0, bounds.greatestU),
                        placement.invert(1, bounds.greatestV)));
    }

    public float[] vertices() {
        return vertices;
    }

    public int[] indices() {
        return indices;
    }

    public UvBounds bounds() {
        return bounds;
    }

    /** The distance from the origin to the farthest vertex. */
    public double radius() {
        return IntStream.range(0, vertices.length / STRIDE)
                .mapToDouble(
                        i -> Vector3d.length(vertices[i * STRIDE], vertices[i * STRIDE + 1], vertices[i * STRIDE + 2]))
                .max()
                .orElse(0);
    }

    /** What a picture that spans the mesh once has to cover: the unit square, unless the uvs leave it. */
    public UvBounds uvExtent() {
        return uvExtent;
    }

    double position(int vertex, int axis) {
        return vertices[vertex * STRIDE + axis];
    }

    double uv(int vertex, int axis) {
        return vertices[vertex * STRIDE + UV + axis];
    }

    double colour(int vertex, int channel) {
        return vertices[vertex * STRIDE + COLOUR + channel];
    }

    /** Whether any vertex has a colour other than black. */
    public boolean hasColours() {
        return IntStream.range(0, vertices.length / STRIDE)
                .anyMatch(i -> colour(i, 0) + colour(i, 1) + colour(i, 2) > 0);
    }
}
