package org.parallaxkit.internal.render;

import java.util.function.ToDoubleFunction;
import org.parallaxkit.image.Image;
import org.parallaxkit.internal.config.Technique;
import org.parallaxkit.testing.Maps;
import org.parallaxkit.testing.Sight;

/** The stepping variants on the CPU, in doubles, from their definitions and in terms of height instead of t. */
record ReferenceVariants(Image map, Sight sight, double strength, double midlevel, double bias, boolean limited) {
    double[] uvAt(double height) {
        double scale = strength * (height - midlevel) / (limited ? 1 : sight.view().z + bias);
        return new double[] {
            sight.u() + sight.view().x * scale, sight.v() + sight.view().y * scale * map.width() / map.height()
        };
    }

    private double surface(double height) {
        double[] uv = uvAt(height);
        return Maps.bilinear(map, uv[0], uv[1]);
    }

    private double gap(double height) {
        return height - surface(height);
    }

    /** The first of the heights from {@code top} to {@code bottom} that has hit, and the one before. */
    private double[] descend(double top, double bottom, double steps) {
        double previous = top;
        for (int i = 0; i < steps; i++) {
            double height = top + (bottom - top) * i / steps;
            if (gap(height) <= 1e-12) {
                return new double[] {previous, height};
            }
            previous = height;
        }
        return new double[] {previous, bottom};
    }

    private double crossing(double[] pair) {
        return pair[0] == pair[1]
                ? pair[0]
                : (pair[1] * gap(pair[0]) - pair[0] * gap(pair[1])) / (gap(pair[0]) - gap(pair[1]));
    }

    private double[] narrowed(double[] start, int times, ToDoubleFunction<double[]> split) {
        double[] pair = start.clone();
        for (int i = 0; i < times; i++) {
            double height = split.applyAsDouble(pair);
            pair[gap(height) > 1e-12 ? 0 : 1] = height;
        }
        return pair;
    }

    double[] uv(Technique variant, double steps, int searches) {
        double[] pair = descend(1, 0, steps);
        ToDoubleFunction<double[]> middle = ends -> (ends[0] + ends[1]) / 2;
        return uvAt(
                switch (variant) {
                    case NONE -> midlevel;
                    case OFFSET_LIMITING, BIASED_OFFSET -> surface(midlevel);
                    case ITERATED_OFFSET -> surface(surface(midlevel));
                    case STEEP -> pair[1];
                    case OCCLUSION -> crossing(pair);
                    case RELIEF -> middle.applyAsDouble(narrowed(pair, searches, middle));
                    case SECANT -> crossing(narrowed(pair, searches, this::crossing));
                    case CONTACT -> crossing(descend(pair[0], pair[1], searches));
                    default -> throw new IllegalArgumentException(variant + " does not step");
                });
    }
}
