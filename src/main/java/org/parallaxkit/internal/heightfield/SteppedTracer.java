package org.parallaxkit.internal.heightfield;

import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.parallaxkit.heightfield.HeightField;
import org.parallaxkit.heightfield.Wrapping;

/**
 * The ground truth for a sum of fields whose texels do not lie on each other. Near the surface it steps by a quarter of the
 * finest texel, and then bisects, so it can miss only a crest that the ray grazes for less than that. Safe to share between threads.
 */
final class SteppedTracer {
    private static final int STEPS_IN_A_TEXEL = 4;
    private static final int BISECTIONS = 20;

    /** A field's bounds have at most so many blocks along each axis. */
    private static final int BLOCKS = 128;

    private final List<HeightField> fields;
    private final int columns;
    private final int rows;

    /** For each field and each of its blocks, the greatest height in that block and in those around it. */
    private final List<float[]> bounds;

    /** For fields that have one size. */
    SteppedTracer(List<HeightField> fields) {
        this.fields = fields;
        columns = Math.max(1, Math.min(BLOCKS, fields.get(0).width() / 4));
        rows = Math.max(1, Math.min(BLOCKS, fields.get(0).height() / 4));
        bounds = fields.stream().map(this::boundsOf).toList();
    }

    private float[] boundsOf(HeightField field) {
        float[] highest = new float[columns * rows];
        IntStream.range(0, highest.length).parallel().forEach(block -> {
            for (int y = (block / columns - 1) * field.height() / rows - 2;
                    y <= (block / columns + 2) * field.height() / rows + 1;
                    y++) {
                for (int x = (block % columns - 1) * field.width() / columns - 2;
                        x <= (block % columns + 2) * field.width() / columns + 1;
                        x++) {
                    highest[block] = Math.max(highest[block], field.texel(x, y));
                }
            }
        });
        return highest;
    }

    private double boundAt(int field, double u, double v) {
        Wrapping wrap = fields.get(field).wrapping();
        return bounds.get(field)[
                wrap.v().apply((int) Math.floor(v * rows), rows) * columns
                        + wrap.u().apply((int) Math.floor(u * columns), columns)];
    }

    /** The least t from 0 to 1 at which the ray is on or under the surface, or {@link ExactTracer#MISS}. */
    double firstHit(Ray ray, Blend blend) {
        double finest = blend.terms().stream()
                .mapToDouble(term -> Math.max(term.tilingU(), term.tilingV()))
                .max()
                .orElseThrow();
        double length = Math.hypot(ray.du(), ray.dv());
        // Within this distance no field goes further than the next block.
        double reach = Math.min(0.05, 1 / (finest * Math.max(columns, rows)));
        int spans = (int) Math.max(16, Math.ceil(length / reach));
        double texels = finest
                * Math.hypot(
                        ray.du() * fields.get(0).width(),
                        ray.dv() * fields.get(0).height());
        int steps = (int) Math.max(1, Math.ceil(STEPS_IN_A_TEXEL * texels / spans));
        DoublePredicate isUnder = t -> ray.heightAt(t) <= blend.heightAt(fields, ray.uAt(t), ray.vAt(t));
        for (int span = 0; span < spans; span++) {
            double from = (double) span / spans;
            double lowest = Math.min(ray.heightAt(from), ray.heightAt(from + 1.0 / spans));
            if (lowest <= blend.boundAt(this::boundAt, ray.uAt(from), ray.vAt(from), length / spans)) {
                double stride = 1.0 / spans / steps;
                for (int step = 1; step <= steps; step++) {
                    if (isUnder.test(from + step * stride)) {
                        return bisected(isUnder, from + (step - 1) * stride, from + step * stride);
                    }
                }
            }
        }
        // Rounding can hide a hit on a black floor, where no ray can pass.
        return ray.heightAt(1) <= 0 ? 1 : ExactTracer.MISS;
    }

    private static double bisected(DoublePredicate isUnder, double from, double to) {
        double above = from;
        double below = to;
        for (int i = 0; i < BISECTIONS; i++) {
            double middle = (above + below) / 2;
            if (isUnder.test(middle)) {
                below = middle;
            } else {
                above = middle;
            }
        }
        return below;
    }
}
