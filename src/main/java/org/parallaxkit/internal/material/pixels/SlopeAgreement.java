package org.parallaxkit.internal.material.pixels;

import java.util.DoubleSummaryStatistics;
import org.parallaxkit.heightfield.Filter;
import org.parallaxkit.heightfield.HeightField;
import org.parallaxkit.heightfield.Wrap;
import org.parallaxkit.image.Image;
import org.parallaxkit.internal.image.BoxFilter;
import org.parallaxkit.internal.image.Reduction;

/**
 * How a normal map, as stored, agrees with the slopes of a height map, as stored.
 *
 * @param red the correlation of its x with what the heights predict; near 1 for a height map, near -1 for a depth map
 * @param green the same for y; it has red's sign in the OpenGL convention
 * @param strength the depth, in tile widths, at which the two are equally steep
 */
public record SlopeAgreement(double red, double green, double strength) {
    /** A correlation this far from 0 is acted on. */
    public static final double CLEAR = 0.4;

    /** A correlation nearer to 0 than this says nothing. */
    public static final double NOISE = 0.1;

    /** Slopes are compared over this share of the width, which averages out 8-bit steps and fine bumps. */
    private static final int SPANS_ACROSS = 512;

    /** Larger maps are measured at this width, which is the least that they are ever loaded at. */
    private static final int MEASURED_WIDTH = 2048;

    static Image measurable(Image map) {
        return BoxFilter.reduced(map, Reduction.toWidth(map.width(), map.height(), MEASURED_WIDTH, false));
    }

    /** The root mean square of the heights' slopes, in heights for each tile width. */
    public static double steepness(HeightField whole) {
        HeightField field = new HeightField(measurable(whole.image()), Wrap.CLAMP);
        int reach = Math.max(1, field.width() / SPANS_ACROSS);
        DoubleSummaryStatistics squares = new DoubleSummaryStatistics();
        SampleGrid.over(
                field.width(),
                field.height(),
                (x, y) -> squares.accept(Math.pow(field.texel(x + reach, y) - field.texel(x - reach, y), 2)
                        + Math.pow(field.texel(x, y + reach) - field.texel(x, y - reach), 2)));
        return Math.sqrt(squares.getAverage()) * field.width() / (2 * reach);
    }

    public static SlopeAgreement of(HeightField whole, NormalMap wholeNormals) {
        HeightField field = new HeightField(measurable(whole.image()), whole.wrapping(), Filter.LINEAR);
        NormalMap normals = wholeNormals.measurable();
        Correlation alongU = along(field, normals, 1, 0);
        Correlation alongV = along(field, normals, 0, 1);
        double heightSpread = alongU.spreadA() + alongV.spreadA();
        double strength = heightSpread > 0 ? Math.sqrt((alongU.spreadB() + alongV.spreadB()) / heightSpread) : 0;
        return new SlopeAgreement(alongU.value(), alongV.value(), strength);
    }

    private static Correlation along(HeightField field, NormalMap normals, int stepX, int stepY) {
        int coarsest = Math.min(SPANS_ACROSS, normals.width());
        int reach = Math.max(1, field.width() / coarsest);
        Correlation pairs = new Correlation();
        SampleGrid.over(field.width(), field.height(), (x, y) -> {
            int dx = reach * stepX;
            int dy = reach * stepY;
            if (x < dx || y < dy || x + dx >= field.width() || y + dy >= field.height()) {
                return;
            }
            double lean = 0;
            for (int i = -reach; i <= reach; i++) {
                int column = (int) ((x + i * stepX + 0.5) * normals.width() / field.width());
                int row = (int) ((y + i * stepY + 0.5) * normals.height() / field.height());
                double weight = Math.abs(i) == reach ? 0.5 : 1;
                lean += weight * normals.slope(column, row, stepY);
            }
            double fall = field.texel(x - dx, y - dy) - field.texel(x + dx, y + dy);
            pairs.add(fall * field.width() / (2 * reach), lean / (2 * reach));
        });
        return pairs;
    }

    /** Whether the two maps plainly describe one surface, so that {@link #strength} means something. */
    public boolean isClear() {
        return Math.min(Math.abs(red), Math.abs(green)) >= CLEAR;
    }
}
