package org.parallaxkit.internal.export.plugin;

import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.parallaxkit.heightfield.BakeKind;
import org.parallaxkit.heightfield.BakedMap;
import org.parallaxkit.heightfield.HeightField;
import org.parallaxkit.heightfield.Wrap;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;
import org.parallaxkit.internal.heightfield.ExactTracer;
import org.parallaxkit.internal.heightfield.Ray;

/**
 * The scene with which a plugin checks itself in its engine, and the exact hits in it. A camera looks straight down on the
 * middle of one tile. Lengths are in tile widths.
 */
final class SelfCheck {
    private static final int SIDE = 64;
    private static final double STRENGTH = 0.15;
    private static final double EYE = 0.45;

    /** In degrees. The tile fills all but the rim of the picture. */
    private static final double FIELD_OF_VIEW = 100;

    /** This allows for an engine's colour buffer of few bits, and is half of the least shift among the hits. */
    private static final double TOLERANCE = 0.02;

    /** A pair of these is the uv at which a ray meets the polygon. */
    private static final List<Double> PLACES = List.of(0.2, 0.3, 0.7, 0.8);

    /** Hills with no symmetry, so that a map which is mirrored or turned gives other hits. */
    private final HeightField heights = new HeightField(
            Image.of(SIDE, SIDE, 1, SampleType.BYTE, (x, y, channel) -> (float) (0.3
                    + 0.18 * Math.sin(2 * Math.PI * (x + 5) / SIDE)
                    + 0.12 * Math.cos(2 * Math.PI * (x + 2 * y + 9) / SIDE))),
            Wrap.REPEAT);

    /** The blanks that the texts of both engines may use. {@code row} formats the four numbers of a hit. */
    Map<String, String> blanks(String row) {
        ExactTracer tracer = new ExactTracer(heights);
        List<String> hits = new ArrayList<>();
        for (double v : PLACES) {
            for (double u : PLACES) {
                Ray ray = Ray.descending(u, v, (0.5 - u) / EYE * STRENGTH, (0.5 - v) / EYE * STRENGTH, 1);
                double t = tracer.firstHit(ray);
                hits.add(row.formatted(
                        String.format(Locale.ROOT, "%.1f, %.1f, %.4f, %.4f", u, v, ray.uAt(t), ray.vAt(t))));
            }
        }
        return Map.of(
                "version", Plugin.VERSION,
                "side", Integer.toString(SIDE),
                "strength", Double.toString(STRENGTH),
                "eye", Double.toString(EYE),
                "fieldOfView", Double.toString(FIELD_OF_VIEW),
                "tolerance", Double.toString(TOLERANCE),
                "heights", Base64.getEncoder().encodeToString(heights.image().bytes()),
                "hits", String.join(", ", hits));
    }

    Image envelopes() {
        return BakedMap.bake(heights, BakeKind.ENVELOPE).image();
    }

    /** A picture whose red and green are its own u and v. */
    Image uvs() {
        return Image.of(
                SIDE,
                SIDE,
                3,
                SampleType.BYTE,
                (x, y, channel) -> channel == 2 ? 0 : ((channel == 0 ? x : y) + 0.5f) / SIDE);
    }
}
