package org.parallaxkit.internal.mesh;

import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix2d;
import org.joml.Vector2d;
import org.joml.Vector3d;

/** What the triangles around one vertex say of its tangent frame, of how its uvs are stretched, and of its curvature. */
final class VertexFrame {
    /** The cosine of 70 degrees. Faces that are unfolded around the corner of a box differ by up to 60. */
    private static final double LEAST_AGREEMENT = 0.34;

    private final Vertex vertex;
    private final Vector3d normal;
    private final Vector3d alongU = new Vector3d();
    private final Vector3d alongV = new Vector3d();
    private final List<Vertex> neighbours = new ArrayList<>(12);
    private double weight;
    private boolean isMirrored;

    VertexFrame(Vertex vertex) {
        this.vertex = vertex;
        normal = unitOr(new Vector3d(vertex.normal()), new Vector3d(0, 0, 1));
    }

    /** Twice the triangle's area in uv; negative where its uvs are mirrored. */
    private static double uvArea(Vertex a, Vertex b, Vertex c) {
        return ((double) b.u() - a.u()) * ((double) c.v() - a.v())
                - ((double) c.u() - a.u()) * ((double) b.v() - a.v());
    }

    /**
     * Whether a triangle's uvs run roughly as those of the ones that were added. They do not where they are mirrored, or
     * where two faces happen to give a corner the same uv.
     */
    boolean agreesWith(Vertex next, Vertex previous) {
        VertexFrame other = new VertexFrame(vertex);
        other.add(next, previous);
        return isMirrored == other.isMirrored && agree(alongU, other.alongU) && agree(alongV, other.alongV);
    }

    private boolean agree(Vector3d one, Vector3d other) {
        Vector3d first = flattened(one);
        Vector3d second = flattened(other);
        return first.dot(second) >= LEAST_AGREEMENT * first.length() * second.length();
    }

    /** Adds a triangle, weighted by its area in uv, so that a degenerate one counts for nothing. */
    void add(Vertex next, Vertex previous) {
        double area = uvArea(vertex, next, previous);
        Vector3d toNext = new Vector3d(next.position()).sub(vertex.position()).mul(Math.signum(area));
        Vector3d toPrevious =
                new Vector3d(previous.position()).sub(vertex.position()).mul(Math.signum(area));
        alongU.fma((double) previous.v() - vertex.v(), toNext).fma((double) vertex.v() - next.v(), toPrevious);
        alongV.fma((double) next.u() - vertex.u(), toPrevious).fma((double) vertex.u() - previous.u(), toNext);
        weight += Math.abs(area);
        isMirrored = area < 0;
        neighbours.add(next);
        neighbours.add(previous);
    }

    void writeTo(FloatBuffer out) {
        Vector3d anyTangent = new Vector3d(Math.abs(normal.x) < 0.9 ? 1 : 0, Math.abs(normal.x) < 0.9 ? 0 : 1, 0);
        Vector3d tangent = unitOr(
                flattened(new Vector3d(vertex.tangent())),
                unitOr(flattened(alongU), flattened(anyTangent).normalize()));
        Vector3d across = new Vector3d(normal).cross(tangent);
        double perWeight = weight > 0 ? 1 / weight : 0;
        double side = across.dot(alongV) < 0 ? -1 : 1;
        Vector2d curvature = curvature(tangent, across);
        // The tile's edges are measured on the triangles. Under a normal that leans, the tangent plane would
        // foreshorten them.
        Vector3d unitU = unitOr(new Vector3d(alongU), tangent);
        double[] values = {
            vertex.position().x,
            vertex.position().y,
            vertex.position().z,
            normal.x,
            normal.y,
            normal.z,
            tangent.x,
            tangent.y,
            tangent.z,
            side,
            vertex.u(),
            vertex.v(),
            alongU.length() * perWeight,
            new Vector3d(unitU).cross(alongV).length() * perWeight,
            unitU.dot(alongV) * perWeight,
            curvature.x,
            curvature.y,
            0,
            vertex.colour().x,
            vertex.colour().y,
            vertex.colour().z
        };
        for (double value : values) {
            out.put((float) value);
        }
    }

    /** Along an edge e, the normal's change n gives n . e = k1 (e . tangent)^2 + k2 (e . across)^2; least squares for the two. */
    private Vector2d curvature(Vector3d tangent, Vector3d across) {
        // The small diagonal settles a direction in which the vertex has no edge.
        Matrix2d sums = new Matrix2d().scaling(1e-6);
        Vector2d turns = new Vector2d();
        for (Vertex neighbour : neighbours) {
            Vector3d edge = new Vector3d(neighbour.position()).sub(vertex.position());
            if (edge.lengthSquared() > 1e-14) {
                double a = Math.pow(edge.dot(tangent), 2) / edge.lengthSquared();
                double b = Math.pow(edge.dot(across), 2) / edge.lengthSquared();
                double turn = unitOr(new Vector3d(neighbour.normal()), normal)
                                .sub(normal)
                                .dot(edge)
                        / edge.lengthSquared();
                sums.add(new Matrix2d(a * a, a * b, a * b, b * b));
                turns.add(a * turn, b * turn);
            }
        }
        return turns.mul(sums.invert());
    }

    private Vector3d flattened(Vector3d vector) {
        return new Vector3d(vector).fma(-vector.dot(normal), normal);
    }

    private static Vector3d unitOr(Vector3d vector, Vector3d fallback) {
        return vector.isFinite() && vector.lengthSquared() > 1e-30 ? vector.normalize() : new Vector3d(fallback);
    }
}
