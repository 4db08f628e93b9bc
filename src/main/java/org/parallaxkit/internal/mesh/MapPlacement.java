package org.parallaxkit.internal.mesh;

import java.util.List;
import org.joml.Matrix3x2d;
import org.joml.Matrix3x2dc;
import org.parallaxkit.heightfield.Wrap;

/**
 * How a model lays one map on its mesh.
 *
 * @param transform from the mesh's uvs to the map's, both with v up
 * @param wraps what lies beyond the map's edges, along u and along v
 */
record MapPlacement(int uvSet, Matrix3x2dc transform, List<Addressing> wraps) {
    static final MapPlacement PLAIN = of(0, new Matrix3x2d(), Addressing.REPEAT);

    /** A sampler's address mode. */
    enum Addressing {
        REPEAT,
        MIRROR,
        CLAMP;

        /** The texel in 0 to size - 1 that stands for {@code index}. */
        int apply(int index, int size) {
            return switch (this) {
                case REPEAT -> Wrap.REPEAT.apply(index, size);
                case MIRROR -> Math.min(Math.floorMod(index, 2 * size), 2 * size - 1 - Math.floorMod(index, 2 * size));
                case CLAMP -> Wrap.CLAMP.apply(index, size);
            };
        }

        /** Whether the map looks the same after moving by so many of its widths. */
        boolean repeatsAfter(double distance) {
            double periods = this == MIRROR ? distance / 2 : distance;
            return Math.abs(this == CLAMP ? periods : periods - Math.rint(periods)) < 1e-3;
        }
    }

    static MapPlacement of(int uvSet, Matrix3x2dc transform, Addressing wrap) {
        return new MapPlacement(uvSet, transform, List.of(wrap, wrap));
    }

    boolean hasUvsOf(MapPlacement other) {
        return uvSet == other.uvSet && transform.equals(other.transform, 1e-6);
    }
}
