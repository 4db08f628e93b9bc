package org.parallaxkit.internal.material.load;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.DoubleSummaryStatistics;
import java.util.OptionalDouble;
import org.parallaxkit.heightfield.Filter;
import org.parallaxkit.heightfield.HeightField;
import org.parallaxkit.internal.material.Packing;
import org.parallaxkit.internal.material.SurfaceSettings;
import org.parallaxkit.internal.material.data.MapEncoding;
import org.parallaxkit.internal.material.pixels.SampleGrid;
import org.parallaxkit.internal.material.pixels.SlopeAgreement;
import org.parallaxkit.internal.material.pixels.ValueRange;

/**
 * Chooses a material's strength. The strength at which heights and normals agree is the surface's true depth, which
 * mostly looks too flat on screen, and one fixed strength is mostly too deep. Their geometric mean suits both.
 */
final class AutoStrength {
    /** The root mean square of the slopes in a typical normal map, which stands in where a set has none that agrees. */
    private static final double USUAL_SLOPE = 0.35;

    /** LabPBR's black lies a quarter of a block deep. */
    private static final double LAB_PBR = 0.25;

    private static final double PIXEL_ART_TEXELS = 2;
    private static final double LEAST = 0.002;
    private static final double DEEPEST_RELIEF = 0.125;

    /** At 70 degrees from the normal, a ray this deep crosses a seventh of its island. */
    private static final double DEPTH_PER_ISLAND = 0.05;

    /** A highest point above this is near enough to the polygon. */
    private static final double LOWEST_TOP = 0.91;

    private AutoStrength() {}

    /**
     * On a model, only the true depth keeps the relief within its uv islands, and small islands allow less still.
     *
     * @param islandWidth the usual width of a model's islands, in tiles; empty for a texture set
     */
    static double of(HeightField heights, MapEncoding encoding, OptionalDouble islandWidth) {
        // Stretching must not make relief of what is only noise, so it stays within strength 1 for the stored heights.
        double storedSpan = encoding.stretch()
                .map(done -> Math.max(LEAST, done.range().span()))
                .orElse(1.0);
        double deepest = Math.min(storedSpan, DEPTH_PER_ISLAND * islandWidth.orElse(Double.POSITIVE_INFINITY));
        if (encoding.packing() == Packing.LABPBR) {
            return LAB_PBR;
        }
        DoubleSummaryStatistics range = new DoubleSummaryStatistics();
        SampleGrid.over(heights.width(), heights.height(), (x, y) -> range.accept(heights.texel(x, y)));
        double span = range.getMax() - range.getMin();
        if (span < 1e-3) {
            return rounded(Math.min(deepest, SurfaceSettings.USUAL_STRENGTH));
        }
        double agreed = encoding.slopesAsDrawn()
                .filter(SlopeAgreement::isClear)
                .map(SlopeAgreement::strength)
                .orElseGet(() -> USUAL_SLOPE / Math.max(1e-3, SlopeAgreement.steepness(heights)));
        // Heights that use little of black to white need more strength for the same look.
        double balanced = Math.sqrt(agreed * SurfaceSettings.USUAL_STRENGTH / Math.min(1, 2 * span));
        double strength = heights.filter() == Filter.NEAREST
                ? Math.max(PIXEL_ART_TEXELS / heights.width(), balanced)
                : islandWidth.isPresent() ? Math.min(agreed, balanced) : balanced;
        return rounded(Math.min(deepest, Math.max(LEAST, Math.min(strength, DEEPEST_RELIEF / span))));
    }

    /** Whether heights would sink the whole surface, or leave most of the depth empty. */
    static boolean needsStretching(ValueRange heights) {
        return heights.high() < LOWEST_TOP || heights.span() < 0.5;
    }

    private static double rounded(double strength) {
        return new BigDecimal(strength).round(new MathContext(2)).doubleValue();
    }
}
