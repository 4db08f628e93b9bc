package org.parallaxkit.internal.heightfield;

import java.util.List;
import java.util.Optional;
import org.parallaxkit.heightfield.HeightField;

/** The surface along one ray: a weighted sum of height fields, which is itself summed over any shifted copies. */
public record Blend(List<Term> terms, Optional<Copies> copies) {
    /** The first field as it is. */
    public static final Blend SINGLE = new Blend(List.of(new Term(1, 0, 1, 1)), Optional.empty());

    /**
     * One field's part in the sum.
     *
     * @param share what its heights are multiplied by
     * @param lift what is added to them
     * @param tilingU with {@code tilingV}, its repeats in one tile of the surface
     */
    public record Term(double share, double lift, double tilingU, double tilingV) {}

    /** Gives a field's value at its own uv. */
    interface Fields {
        double at(int field, double u, double v);
    }

    double lift() {
        return terms.stream().mapToDouble(Term::lift).sum();
    }

    /** Whether the texels of all fields lie on each other. */
    boolean hasOneGrid() {
        return copies.isEmpty() && terms.stream().allMatch(term -> term.tilingU == 1 && term.tilingV == 1);
    }

    public double heightAt(List<HeightField> fields, double u, double v) {
        return heightAt((field, x, y) -> fields.get(field).at(x, y), u, v);
    }

    private double heightAt(Fields fields, double u, double v) {
        return copies.isPresent() ? copies.get().sum(u, v, (x, y) -> ofOneCopy(fields, x, y)) : ofOneCopy(fields, u, v);
    }

    /** A height that the surface stays under within a short distance of a point, given such heights of each field. */
    double boundAt(Fields bounds, double u, double v, double distance) {
        return copies.isPresent()
                ? copies.get().greatest(u, v, distance, (x, y) -> ofOneCopy(bounds, x, y))
                : ofOneCopy(bounds, u, v);
    }

    private double ofOneCopy(Fields fields, double u, double v) {
        double sum = 0;
        for (int i = 0; i < terms.size(); i++) {
            Term term = terms.get(i);
            sum += term.lift + (term.share == 0 ? 0 : term.share * fields.at(i, u * term.tilingU, v * term.tilingV));
        }
        return sum;
    }
}
