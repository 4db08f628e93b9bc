package org.parallaxkit.internal.mesh;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.joml.Matrix2d;
import org.joml.Matrix3x2dc;
import org.joml.Vector2d;

/** One set of uvs of a part, at the three corners of each of its triangles. */
final class CornerUvs {
    private final float[] uvs;

    /** @param uvs u and v for each corner */
    CornerUvs(float[] uvs) {
        this.uvs = uvs;
    }

    int count() {
        return uvs.length / 2;
    }

    Vector2d at(int corner, Matrix3x2dc transform) {
        return transform.transformPosition(uvs[2 * corner], uvs[2 * corner + 1], new Vector2d());
    }

    /** The uv in the middle of the triangle that begins at a corner. */
    Vector2d centre(int first, Matrix3x2dc transform) {
        return at(first, transform)
                .add(at(first + 1, transform))
                .add(at(first + 2, transform))
                .div(3);
    }

    double area(int first, Matrix3x2dc transform) {
        Vector2d origin = at(first, transform);
        return Math.abs(new Matrix2d(
                                at(first + 1, transform).sub(origin),
                                at(first + 2, transform).sub(origin))
                        .determinant())
                / 2;
    }

    /** The area of the upright box around a triangle. */
    double boxArea(int first, Matrix3x2dc transform) {
        Vector2d size = at(first, transform)
                .max(at(first + 1, transform))
                .max(at(first + 2, transform))
                .sub(at(first, transform).min(at(first + 1, transform)).min(at(first + 2, transform)));
        return size.x * size.y;
    }

    boolean isSameAs(CornerUvs other) {
        return Arrays.equals(uvs, other.uvs);
    }

    /** The first corner of each triangle. */
    IntStream triangles() {
        return IntStream.range(0, count() / 3).map(triangle -> 3 * triangle);
    }

    DoubleSummaryStatistics range(int axis, Matrix3x2dc transform) {
        return IntStream.range(0, count())
                .mapToDouble(corner -> at(corner, transform).get(axis))
                .summaryStatistics();
    }
}
