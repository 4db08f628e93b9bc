package org.parallaxkit.internal.mesh;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.joml.Matrix3x2dc;

/** A tiling along u and v, and the offset that is added after it. */
public record UvPlacement(List<Double> tiling, List<Double> offset) {
    public static final UvPlacement NONE = new UvPlacement(List.of(1.0, 1.0), List.of(0.0, 0.0));

    /** The placement that a transform is, unless that turns or mirrors the uvs. */
    static Optional<UvPlacement> of(Matrix3x2dc transform) {
        // A file's 32-bit floats have about seven digits that mean something.
        DoubleFunction<Double> rounded = value -> new BigDecimal(value)
                .round(new MathContext(7))
                .setScale(12, RoundingMode.HALF_EVEN)
                .doubleValue();
        return Math.abs(transform.m01()) + Math.abs(transform.m10()) > 1e-6
                        || transform.m00() <= 0
                        || transform.m11() <= 0
                ? Optional.empty()
                : Optional.of(new UvPlacement(
                        List.of(rounded.apply(transform.m00()), rounded.apply(transform.m11())),
                        List.of(rounded.apply(transform.m20()), rounded.apply(transform.m21()))));
    }

    /** The place of a coordinate along an axis, which is 0 for u and 1 for v. */
    public double apply(int axis, double coordinate) {
        return coordinate * tiling.get(axis) + offset.get(axis);
    }

    /** The coordinate that has a place along an axis. */
    public double invert(int axis, double place) {
        return (place - offset.get(axis)) / tiling.get(axis);
    }

    /** This placement, followed by another. */
    public UvPlacement then(UvPlacement next) {
        return new UvPlacement(
                List.of(tiling.get(0) * next.tiling.get(0), tiling.get(1) * next.tiling.get(1)),
                List.of(next.apply(0, offset.get(0)), next.apply(1, offset.get(1))));
    }

    /** The offset for a host whose v runs down the picture. */
    public List<Double> offsetFromTop() {
        return List.of(offset.get(0), 1 - tiling.get(1) - offset.get(1));
    }
}
