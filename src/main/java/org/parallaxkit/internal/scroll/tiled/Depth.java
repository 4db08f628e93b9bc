package org.parallaxkit.internal.scroll.tiled;

import org.parallaxkit.internal.scroll.Motion;
import org.parallaxkit.internal.scroll.Sprite;
import org.parallaxkit.internal.scroll.SpriteStyle;
import org.parallaxkit.internal.scroll.Xy;
import org.parallaxkit.internal.setting.ValueType;
import org.parallaxkit.scroll.ScrollProjection;

/**
 * The place in a scene of all that scrolls at one rate. Its sprites share a position at the parallax origin, and are
 * offset from it. So a layer stays in one piece in both modes, and under any field of view.
 *
 * @param pivot the whole pixel of the map that the position stands for, with y down
 */
record Depth(Xy position, Xy pivot, Motion motion) {
    /** A layer that is slower or faster than this has no depth that a float can tell, and is given speeds instead. */
    private static final ValueType.Real FACTORS = new ValueType.Real(0.001, 100);

    /** The faster axis gives the depth, and the other moves at a share of that. */
    static Depth ofFactors(Xy factors, Xy origin, ScrollProjection view) {
        double faster = Math.max(factors.x(), factors.y());
        double k = FACTORS.clamp(faster) == faster ? faster : 1;
        return of(new Motion(view.depthFor(k), new Xy(factors.x() / k, factors.y() / k), Xy.ZERO), k, origin);
    }

    /** @param z in front of the camera */
    static Depth ofZ(double z, Xy origin, ScrollProjection view) {
        return of(new Motion(z, Xy.ONE, Xy.ZERO), FACTORS.clamp(view.speedAt(z)), origin);
    }

    private static Depth of(Motion motion, double k, Xy origin) {
        Xy pivot = new Xy(Math.rint(origin.x()), Math.rint(origin.y()));
        Xy speed = motion.speed();
        return new Depth(
                new Xy(
                        speed.x() * origin.x() + (pivot.x() - origin.x()) / k,
                        -speed.y() * origin.y() - (pivot.y() - origin.y()) / k),
                pivot,
                motion);
    }

    /** @param point of the map, with y down */
    Sprite place(PlacedPicture placed, Xy point) {
        SpriteStyle style = placed.style();
        Xy extent = style.extent();
        double right = point.x() + placed.centre().x() - pivot.x();
        double down = point.y() + placed.centre().y() - pivot.y();
        return new Sprite(
                position,
                new Xy(
                        settled(right, extent.x(), style.flip().has(0)),
                        -settled(down, extent.y(), style.flip().has(1))),
                motion,
                style);
    }

    /** In Tiled, a picture that lies half-way between two pixels goes on along its own axis. */
    private static double settled(double centre, double extent, boolean flipped) {
        return Math.abs((centre + extent / 2) % 1) == 0.5 ? centre + (flipped ? -1 : 1) / 128.0 : centre;
    }
}
