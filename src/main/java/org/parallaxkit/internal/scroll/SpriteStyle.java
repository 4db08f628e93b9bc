package org.parallaxkit.internal.scroll;

import java.util.List;

/**
 * All of a sprite but its place. The picture is flipped and scaled, then repeated, then rotated.
 *
 * @param rotation in degrees anticlockwise
 * @param gap the empty texels between repeats
 */
public record SpriteStyle(
        Animation animation, Xy scale, double rotation, Axes flip, List<Double> tint, Axes repeat, Xy gap) {
    /** The size of the upright box around one copy. */
    public Xy extent() {
        return scale.times(new Xy(animation.first().width(), animation.first().height()))
                .boxWhenTurned(rotation);
    }

    /** The size of the box around all copies. */
    public Xy reach() {
        Xy extent = extent();
        return new Xy(
                isEndless(0) ? Double.POSITIVE_INFINITY : extent.x(),
                isEndless(1) ? Double.POSITIVE_INFINITY : extent.y());
    }

    private boolean isEndless(int axis) {
        Xy turn = Xy.direction(rotation);
        return (repeat.has(axis) && turn.x() != 0) || (repeat.has(1 - axis) && turn.y() != 0);
    }

    double signedScale(int axis) {
        return flip.has(axis) ? -scale.get(axis) : scale.get(axis);
    }

    /** The texels from one repeat to the next, or 0. */
    double period(int axis) {
        return repeat.has(axis)
                ? (axis == 0 ? animation.first().width() : animation.first().height()) + gap.get(axis)
                : 0;
    }
}
