package org.parallaxkit.internal.heightfield;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.parallaxkit.heightfield.Filter;
import org.parallaxkit.heightfield.HeightField;
import org.parallaxkit.heightfield.Wrapping;

/**
 * The ground truth: visits every cell that a ray crosses and solves it against the bilinear patch or the column there, in doubles.
 * It uses no baked data, so that it can judge the variants that do. A surface that has no one grid of cells goes to {@link SteppedTracer}. Safe to share between threads.
 */
public final class ExactTracer {
    /** The t of a ray that ends above the surface. */
    public static final double MISS = Double.POSITIVE_INFINITY;

    private final int width;
    private final int height;
    private final Wrapping wrap;
    private final boolean columns;
    private final float[][] texels;
    private final double[] tops;
    private final List<HeightField> fields;
    private @Nullable SteppedTracer stepped;

    public ExactTracer(HeightField field) {
        this(List.of(field));
    }

    /** For the blends of fields that have one size. */
    public ExactTracer(List<HeightField> fields) {
        this.fields = fields;
        width = fields.get(0).width();
        height = fields.get(0).height();
        wrap = fields.get(0).wrapping();
        columns = fields.get(0).filter() == Filter.NEAREST;
        texels = new float[fields.size()][width * height];
        tops = new double[fields.size()];
        for (int layer = 0; layer < texels.length; layer++) {
            for (int i = 0; i < width * height; i++) {
                texels[layer][i] = fields.get(layer).texel(i % width, i / width);
                tops[layer] = Math.max(tops[layer], texels[layer][i]);
            }
        }
    }

    /** The least t from 0 to 1 at which the ray is on or under the surface, or {@link #MISS}. */
    public double firstHit(Ray ray) {
        return firstHit(ray, Blend.SINGLE);
    }

    public double firstHit(Ray ray, Blend blend) {
        if (!blend.hasOneGrid()) {
            return stepped().firstHit(ray, blend);
        }
        double[] shares = new double[blend.terms().size()];
        double lift = blend.lift();
        double highest = lift;
        for (int layer = 0; layer < shares.length; layer++) {
            shares[layer] = blend.terms().get(layer).share();
            highest += shares[layer] * tops[layer];
        }
        double t = ray.rise() < 0 ? Math.max(0, (highest - ray.height()) / ray.rise()) : 0;
        double end = ray.rise() > 0 ? Math.min(1, (highest - ray.height()) / ray.rise()) : 1;
        // In these coordinates, the corners of cells lie at whole numbers. A column is a cell that is level.
        double shift = columns ? 0 : 0.5;
        double x = ray.u() * width - shift;
        double y = ray.v() * height - shift;
        double dx = ray.du() * width;
        double dy = ray.dv() * height;
        int column = (int) Math.floor(x + dx * t);
        int row = (int) Math.floor(y + dy * t);
        while (t <= end) {
            double wallX = dx == 0 ? MISS : (column + (dx > 0 ? 1 : 0) - x) / dx;
            double wallY = dy == 0 ? MISS : (row + (dy > 0 ? 1 : 0) - y) / dy;
            double exit = Math.max(t, Math.min(end, Math.min(wallX, wallY)));
            double hit = inCell(
                    shares,
                    column,
                    row,
                    x + dx * t - column,
                    y + dy * t - row,
                    dx,
                    dy,
                    ray.heightAt(t) - lift,
                    ray.rise(),
                    exit - t);
            if (hit != MISS) {
                return t + hit;
            }
            if (exit >= end) {
                break;
            }
            t = exit;
            if (wallX < wallY) {
                column += dx > 0 ? 1 : -1;
            } else {
                row += dy > 0 ? 1 : -1;
            }
        }
        // Rounding can hide a hit on a black floor, where no ray can pass.
        return ray.heightAt(1) <= 0 ? 1 : MISS;
    }

    private synchronized SteppedTracer stepped() {
        if (stepped == null) {
            stepped = new SteppedTracer(fields);
        }
        return stepped;
    }

    private double sum(double[] shares, int texel) {
        double sum = 0;
        for (int layer = 0; layer < shares.length; layer++) {
            sum += shares[layer] * texels[layer][texel];
        }
        return sum;
    }

    /** The first hit within {@code span} of a ray that is at (x, y) in the cell and at {@code level}. */
    private double inCell(
            double[] shares,
            int column,
            int row,
            double x,
            double y,
            double dx,
            double dy,
            double level,
            double rise,
            double span) {
        int left = wrap.u().apply(column, width);
        int right = columns ? left : wrap.u().apply(column + 1, width);
        int below = wrap.v().apply(row, height) * width;
        int above = columns ? below : wrap.v().apply(row + 1, height) * width;
        double corner = sum(shares, below + left);
        double alongX = sum(shares, below + right) - corner;
        double alongY = sum(shares, above + left) - corner;
        double twist = sum(shares, above + right) - corner - alongX - alongY;

        // The gap between ray and patch is gap + slope * s + curve * s^2.
        double gap = level - (corner + alongX * x + alongY * y + twist * x * y);
        if (gap <= 0) {
            return 0;
        }
        double slope = rise - (alongX + twist * y) * dx - (alongY + twist * x) * dy;
        double curve = -twist * dx * dy;
        if (gap + Math.min(0, slope) * span + Math.min(0, curve) * span * span > 0) {
            return MISS;
        }
        // Of the root's two forms, the one that does not subtract nearly equal numbers.
        double sum = Math.sqrt(slope * slope - 4 * curve * gap) + Math.abs(slope);
        double root = slope <= 0 ? 2 * gap / sum : sum / (-2 * curve);
        return root >= 0 && root <= span ? root : MISS;
    }
}
