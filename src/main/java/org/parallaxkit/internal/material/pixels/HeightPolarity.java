package org.parallaxkit.internal.material.pixels;

import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import org.parallaxkit.image.Image;

/** Tells a height map from a depth map without the normal map. Each sign is positive where white seems to be high. */
public record HeightPolarity(double occlusion, double albedo, double shape) {
    /** A point is compared with those that lie this share of the tile away, which is about the width of a joint or a crack. */
    private static final double REACH = 1.0 / 32;

    /** The occlusion is darker in hollows, and so is the albedo in most sets. Hollows are mostly narrow, as joints are. */
    public static HeightPolarity of(Image heights, Optional<Image> occlusion, Optional<Image> albedo) {
        DoubleSummaryStatistics squares = new DoubleSummaryStatistics();
        DoubleSummaryStatistics cubes = new DoubleSummaryStatistics();
        SampleGrid.over(heights.width(), heights.height(), (x, y) -> {
            double rise = rise(heights, (x + 0.5) / heights.width(), (y + 0.5) / heights.height());
            squares.accept(rise * rise);
            cubes.accept(rise * rise * rise);
        });
        double skew = cubes.getAverage() / Math.max(1e-12, Math.pow(squares.getAverage(), 1.5));
        return new HeightPolarity(
                occlusion.map(map -> correlation(heights, map)).orElse(0.0),
                albedo.map(map -> correlation(heights, map)).orElse(0.0),
                Math.max(-1, Math.min(1, -skew)));
    }

    /** The signs together. Joints are narrow whatever their colour, so the albedo decides only where the shape says little. */
    public double sum() {
        return 3 * occlusion + shape + 0.45 * albedo;
    }

    private static double correlation(Image heights, Image other) {
        Correlation pairs = new Correlation();
        SampleGrid.over(heights.width(), heights.height(), (x, y) -> {
            double u = (x + 0.5) / heights.width();
            double v = (y + 0.5) / heights.height();
            pairs.add(rise(heights, u, v), rise(other, u, v));
        });
        return pairs.value();
    }

    /** How much brighter a point is than its surroundings. */
    private static double rise(Image map, double u, double v) {
        double reach = Math.max(REACH, 1.0 / map.width());
        return at(map, u, v)
                - (at(map, u + reach, v) + at(map, u - reach, v) + at(map, u, v + reach) + at(map, u, v - reach)) / 4;
    }

    private static double at(Image map, double u, double v) {
        return map.rgba(
                Math.floorMod((int) Math.floor(u * map.width()), map.width()),
                Math.floorMod((int) Math.floor(v * map.height()), map.height()),
                1);
    }
}
