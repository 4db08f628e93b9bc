package org.parallaxkit.generator;

import static org.parallaxkit.generator.Noise.smoothstep;

/** A decal: a bullet's crater in concrete, with cracks and a halo of dust. The wall around it lies at the top height. */
record Crater(Noise noise) implements Surface {
    private static final int CRACKS = 7;

    @Override
    public Point at(double u, double v) {
        double radius = radius(u, v);
        double bowl = smoothstep(0.25, 0.03, radius);
        double broken = smoothstep(0.25, 0.235, radius);
        double hole = smoothstep(0.065, 0.045, radius);
        double chips = noise.layer(2).rough(u, v, 14, 4);
        double crack = crack(u, v);
        double depth = broken * (0.14 + 0.07 * chips) + 0.45 * bowl + 0.4 * hole + 0.12 * crack * (1 - broken);
        Rgb colour = Rgb.of(0x3A3632)
                .towards(Rgb.along(0.55 + 0.5 * chips, 0x7D7870, 0xA9A398, 0xCBC6BB), broken)
                .times((1 - 0.85 * hole)
                        * (1 - 0.55 * crack)
                        * (1 + 0.15 * noise.layer(3).rough(u, v, 96, 2)));
        return new Point(-depth, colour, 0.9);
    }

    double opacity(double u, double v) {
        double radius = radius(u, v);
        double dust =
                smoothstep(0.42, 0.22, radius) * (0.55 + 0.25 * noise.layer(4).rough(u, v, 24, 3));
        return Math.max(Math.max(smoothstep(0.262, 0.25, radius), crack(u, v)), dust);
    }

    /** The distance from the centre, made ragged. */
    private double radius(double u, double v) {
        return Math.sqrt((u - 0.5) * (u - 0.5) + (v - 0.5) * (v - 0.5))
                * (1 + 0.2 * noise.layer(1).rough(u, v, 6, 4));
    }

    /** 1 in the cracks, which run outwards and grow thin. */
    private double crack(double u, double v) {
        double turns = CRACKS * StrictMath.atan2(v - 0.5, u - 0.5) / (2 * Math.PI)
                + 0.3 * noise.layer(5).rough(u, v, 5, 4);
        double width = 0.045 * smoothstep(0.44, 0.15, radius(u, v));
        return width > 0 ? smoothstep(width, 0.3 * width, Math.abs(turns - Math.rint(turns))) : 0;
    }
}
