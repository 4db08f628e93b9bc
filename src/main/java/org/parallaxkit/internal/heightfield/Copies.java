package org.parallaxkit.internal.heightfield;

import java.util.function.DoubleBinaryOperator;

/**
 * The shifted copies of the maps that make up a surface that does not repeat. {@code tracing/copies.glsl} has the same.
 *
 * @param cellsU with {@code cellsV}, the cells in a tile that the shifts snap to; 0 leaves an axis free
 */
public record Copies(double cellsU, double cellsV) {
    /** A triangle's side, in tiles. */
    private static final double SIDE = 0.7;

    /** A corner has weight where its barycentric coordinate is within this of the greatest. */
    private static final double SEAM = 0.15;

    /** The most that the difference between two barycentric coordinates changes over one tile. */
    private static final double STEEPEST = 2 / SIDE;

    private static final int KEY_U = 1597334677;
    private static final int KEY_V = 1103515245;

    /** The weighted sum of a function of uv over the copies at a point. */
    public double sum(double u, double v, DoubleBinaryOperator ofCopy) {
        double[] sums = new double[2];
        visit(u, v, 0, (weight, copyU, copyV) -> {
            sums[0] += weight * ofCopy.applyAsDouble(copyU, copyV);
            sums[1] += weight;
        });
        return sums[0] / sums[1];
    }

    /** The greatest value at a point of any copy that has weight within a short distance of it, which is at most 0.05. */
    double greatest(double u, double v, double distance, DoubleBinaryOperator ofCopy) {
        double[] greatest = {0};
        visit(
                u,
                v,
                STEEPEST * distance,
                (weight, copyU, copyV) -> greatest[0] = Math.max(greatest[0], ofCopy.applyAsDouble(copyU, copyV)));
        return greatest[0];
    }

    private interface Visitor {
        void take(double weight, double u, double v);
    }

    private void visit(double u, double v, double widening, Visitor visitor) {
        double x = (u - v / Math.sqrt(3)) / SIDE;
        double y = 2 * v / Math.sqrt(3) / SIDE;
        int upper = x - Math.floor(x) + y - Math.floor(y) > 1 ? 1 : 0;
        int turn = 1 - 2 * upper;
        int column = (int) Math.floor(x) + upper;
        int row = (int) Math.floor(y) + upper;
        double second = turn * (x - column);
        double third = turn * (y - row);
        double first = 1 - second - third;
        double least = Math.max(first, Math.max(second, third)) - SEAM - widening;
        visitCorner(column, row, first - least, u, v, visitor);
        visitCorner(column + turn, row, second - least, u, v, visitor);
        visitCorner(column, row + turn, third - least, u, v, visitor);
    }

    private void visitCorner(int column, int row, double weight, double u, double v, Visitor visitor) {
        if (weight > 0) {
            int key = column * KEY_U + row * KEY_V + 12345;
            key = (key ^ (key >>> 16)) * 569420461;
            key = (key ^ (key >>> 15)) * 1935289751;
            visitor.take(weight, u + snapped(key >>> 16, cellsU), v + snapped(key & 0xFFFF, cellsV));
        }
    }

    private static double snapped(int bits, double cells) {
        double shift = bits / 65536.0;
        return cells > 0 ? Math.floor(shift * cells) / Math.max(cells, 1) : shift;
    }
}
