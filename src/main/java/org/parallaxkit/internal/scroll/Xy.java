package org.parallaxkit.internal.scroll;

import java.util.List;

/** One number for each axis. */
public record Xy(double x, double y) {
    public static final Xy ZERO = new Xy(0, 0);
    public static final Xy ONE = new Xy(1, 1);

    /** Adding 0 turns -0 into 0, so that equal values compare as equal. */
    public Xy {
        x += 0.0;
        y += 0.0;
    }

    public static Xy of(List<Double> values) {
        return new Xy(values.get(0), values.get(1));
    }

    /** Axis 0 is x, and 1 is y. */
    public double get(int axis) {
        return axis == 0 ? x : y;
    }

    public Xy plus(Xy other) {
        return new Xy(x + other.x, y + other.y);
    }

    public Xy times(Xy other) {
        return new Xy(x * other.x, y * other.y);
    }

    /** This vector, turned anticlockwise. */
    public Xy turned(double degrees) {
        Xy turn = direction(degrees);
        return new Xy(turn.x * x - turn.y * y, turn.y * x + turn.x * y);
    }

    /** The size of the upright box around a rectangle of this size that is turned. */
    Xy boxWhenTurned(double degrees) {
        Xy turn = direction(degrees);
        return new Xy(Math.abs(turn.x * x) + Math.abs(turn.y * y), Math.abs(turn.y * x) + Math.abs(turn.x * y));
    }

    /** The larger of the two, without its sign. */
    public double largest() {
        return Math.max(Math.abs(x), Math.abs(y));
    }

    /** The cosine and sine of an angle. They are exact at quarter turns, so that those stay texel for pixel. */
    public static Xy direction(double degrees) {
        Xy direction = new Xy(Math.cos(Math.toRadians(degrees)), Math.sin(Math.toRadians(degrees)));
        return degrees % 90 == 0 ? new Xy(Math.rint(direction.x), Math.rint(direction.y)) : direction;
    }

    /** A position as the shaders take it: a multiple of 4096, which a float holds exactly, and the rest. */
    double[] split() {
        double coarseX = Math.rint(x / 4096) * 4096;
        double coarseY = Math.rint(y / 4096) * 4096;
        return new double[] {coarseX, coarseY, x - coarseX, y - coarseY};
    }

    List<Double> list() {
        return List.of(x, y);
    }
}
