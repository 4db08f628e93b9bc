package org.parallaxkit.mesh;

import java.nio.FloatBuffer;
import java.util.List;

/**
 * Indexed triangles with everything that the vertex shader reads, in the order of its attribute locations.
 * Counter-clockwise faces are the front.
 */
public final class Mesh {
    /** Floats in each attribute: position, normal, tangent, uv, uv metric. */
    public static final List<Integer> LAYOUT = List.of(3, 3, 4, 2, 3);

    public static final int STRIDE = LAYOUT.stream().mapToInt(Integer::intValue).sum();

    private final float[] vertices;
    private final int[] indices;

    public Mesh(float[] vertices, int[] indices) {
        this.vertices = vertices;
        this.indices = indices;
    }

    /** The quad that faces +z, 2 wide and {@code 2 * shape} tall. */
    public static Mesh quad(double shape) {
        float half = (float) shape;
        FloatBuffer vertices = FloatBuffer.allocate(4 * STRIDE);
        for (int v = 0; v < 2; v++) {
            for (int u = 0; u < 2; u++) {
                vertices.put(new float[] {2 * u - 1, (2 * v - 1) * half, 0, 0, 0, 1, 1, 0, 0, 1, u, v, 2, 2 * half, 0});
            }
        }
        return new Mesh(vertices.array(), new int[] {0, 1, 3, 0, 3, 2});
    }

    public float[] vertices() {
        return vertices;
    }

    public int[] indices() {
        return indices;
    }
}
