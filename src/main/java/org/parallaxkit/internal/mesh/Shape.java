package org.parallaxkit.internal.mesh;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Matrix3d;
import org.joml.Vector3d;
import org.joml.Vector3f;
import org.parallaxkit.internal.setting.ValueType;

/** The built-in meshes, each with a longest side of 2. The round ones repeat their uvs so that texels are near square. */
public enum Shape {
    QUAD,
    CUBE,
    CYLINDER,
    SPHERE,
    TORUS,
    /** The quad, lying level. */
    FLOOR;

    private static final int AROUND = 128;
    private static final double TUBE = 0.32;

    public static List<String> names() {
        return new ValueType.Choice<>(Shape.class).names();
    }

    /** The mesh for a height map whose height over its width is {@code proportion}. */
    public Mesh mesh(double proportion) {
        int rows = (int) Math.max(1, Math.round(1 / proportion));
        MeshBuilder builder = new MeshBuilder();
        switch (this) {
            case QUAD -> {
                builder.sheet(
                        1,
                        1,
                        (u, v) -> vertex(
                                new Vector3d(2 * u - 1, (2 * v - 1) * proportion, 0), new Vector3d(0, 0, 1), u, v));
                return withSkirt(builder.build(Mesh.UvBounds.UNIT));
            }
            case FLOOR -> {
                builder.sheet(
                        1,
                        1,
                        (u, v) -> vertex(
                                new Vector3d(2 * u - 1, 0, (1 - 2 * v) * proportion), new Vector3d(0, 1, 0), u, v));
                return withSkirt(builder.build(Mesh.UvBounds.UNIT));
            }
            case CUBE -> {
                for (int face = 0; face < 6; face++) {
                    Matrix3d turn = face < 4
                            ? new Matrix3d().rotationY(face * Math.PI / 2)
                            : new Matrix3d().rotationX((face - 4.5) * Math.PI);
                    builder.sheet(
                            1,
                            1,
                            (u, v) -> vertex(
                                    new Vector3d(2 * u - 1, 2 * v - 1, 1).mul(turn),
                                    new Vector3d(0, 0, 1).mul(turn),
                                    u,
                                    v * rows));
                }
                return builder.build(new Mesh.UvBounds(0, 0, 1, rows));
            }
            case CYLINDER -> {
                builder.sheet(
                        AROUND,
                        1,
                        (u, v) -> vertex(outward(u, 0).add(0, 2 * v - 1, 0), outward(u, 0), 3 * u, v * rows));
                addCap(builder, 1, rows);
                addCap(builder, -1, rows);
                return builder.build(new Mesh.UvBounds(-Mesh.UvBounds.OPEN, 0, Mesh.UvBounds.OPEN, rows));
            }
            case SPHERE ->
                builder.sheet(
                        AROUND,
                        AROUND / 2,
                        (u, v) -> vertex(outward(u, v / 2 - 0.25), outward(u, v / 2 - 0.25), 4 * u, 2 * v * rows));
            case TORUS ->
                builder.sheet(
                        AROUND,
                        AROUND / 2,
                        (u, v) -> vertex(
                                outward(u, 0)
                                        .mul(1 - TUBE)
                                        .fma(TUBE, outward(u, v - 0.5))
                                        .rotateX(Math.PI / 2),
                                outward(u, v - 0.5).rotateX(Math.PI / 2),
                                4 * u,
                                2 * v * rows));
        }
        return builder.build(Mesh.UvBounds.NONE);
    }

    /** A unit vector by its longitude from the back and its latitude, both in turns. */
    private static Vector3d outward(double longitude, double latitude) {
        return new Vector3d(0, 0, -1).rotateX(2 * Math.PI * latitude).rotateY(2 * Math.PI * longitude);
    }

    private static void addCap(MeshBuilder builder, int side, int rows) {
        builder.sheet(AROUND, 1, (around, across) -> {
            Vector3d at = outward(around, 0).mul(side > 0 ? 1 - across : across).add(0, side, 0);
            return vertex(at, new Vector3d(0, side, 0), (at.x + 1) / 2, (1 - side * at.z) / 2 * rows);
        });
    }

    private static Vertex vertex(Vector3d position, Vector3d normal, double u, double v) {
        return new Vertex(position.get(new Vector3f()), normal.get(new Vector3f()), (float) u, (float) v);
    }

    /** Adds side faces of no height. With silhouettes on, the vertex shader pulls them down to the relief's floor. */
    private static Mesh withSkirt(Mesh quad) {
        float[] vertices = Arrays.copyOf(quad.vertices(), 8 * Mesh.STRIDE);
        System.arraycopy(vertices, 0, vertices, 4 * Mesh.STRIDE, 4 * Mesh.STRIDE);
        IntStream.Builder indices = IntStream.builder();
        Arrays.stream(quad.indices()).forEach(indices::add);
        // The builder numbers a sheet's first four vertices anticlockwise.
        for (int corner = 0; corner < 4; corner++) {
            int next = (corner + 1) % 4;
            vertices[(corner + 4) * Mesh.STRIDE + Mesh.ON_FLOOR] = 1;
            IntStream.of(corner, corner + 4, next + 4, corner, next + 4, next).forEach(indices::add);
        }
        return new Mesh(vertices, indices.build().toArray(), quad.bounds());
    }
}
