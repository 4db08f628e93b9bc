package org.parallaxkit.internal.mesh;

import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** Collects triangles, and works out the attributes that a shape or a file does not give. */
public final class MeshBuilder {
    private final List<Vertex> vertices = new ArrayList<>();
    private final IntStream.Builder corners = IntStream.builder();

    /** Returns the vertex's index. */
    public int add(Vertex vertex) {
        vertices.add(vertex);
        return vertices.size() - 1;
    }

    public void triangle(int a, int b, int c) {
        corners.add(a).add(b).add(c);
    }

    /** A sheet of cells, from a function of its two parameters, each 0 to 1. */
    public void sheet(int columns, int rows, BiFunction<Double, Double, Vertex> surface) {
        for (int row = 0; row <= rows; row++) {
            for (int column = 0; column <= columns; column++) {
                int index = add(surface.apply((double) column / columns, (double) row / rows));
                if (row > 0 && column > 0) {
                    int below = index - (columns + 1);
                    triangle(below - 1, below, index);
                    triangle(below - 1, index, index - 1);
                }
            }
        }
    }

    /** A vertex is split where no one frame suits all its triangles, as on the seam between mirrored and plain uvs. */
    public Mesh build(Mesh.UvBounds bounds) {
        int[] given = corners.build().toArray();
        int[] indices = new int[given.length];
        List<VertexFrame> frames = new ArrayList<>();
        // The frames of each vertex form a chain, from its latest one back to -1.
        int[] latest = new int[vertices.size()];
        Arrays.fill(latest, -1);
        int[] earlier = new int[given.length];
        for (int i = 0; i < given.length; i++) {
            int start = i - i % 3;
            Vertex vertex = vertices.get(given[i]);
            Vertex next = vertices.get(given[start + (i + 1) % 3]);
            Vertex previous = vertices.get(given[start + (i + 2) % 3]);
            int place = latest[given[i]];
            while (place >= 0 && !frames.get(place).agreesWith(next, previous)) {
                place = earlier[place];
            }
            if (place < 0) {
                place = frames.size();
                frames.add(new VertexFrame(vertex));
                earlier[place] = latest[given[i]];
                latest[given[i]] = place;
            }
            indices[i] = place;
            frames.get(indices[i]).add(next, previous);
        }
        FloatBuffer out = FloatBuffer.allocate(frames.size() * Mesh.STRIDE);
        frames.forEach(frame -> frame.writeTo(out));
        return new Mesh(out.array(), indices, bounds);
    }
}
