package org.parallaxkit.internal.measure;

import java.util.List;
import java.util.Locale;
import org.parallaxkit.internal.config.VariantSpec;
import org.parallaxkit.internal.setting.Settings;

/**
 * One variant's figures, each the mean of the views.
 *
 * @param offShares for each view, the share of covered pixels that are off
 * @param wrongShares for each view, the share of covered pixels that are wrong
 * @param time that of the trace without lighting
 */
public record Measurement(
        Settings settings, List<Double> offShares, List<Double> wrongShares, Reads reads, Timing time) {
    public String spec() {
        return VariantSpec.format(settings);
    }

    public double ms() {
        return time.ms();
    }

    public double fetches() {
        return reads.mean();
    }

    public double offShare() {
        return offShares.stream().mapToDouble(Double::doubleValue).average().orElseThrow();
    }

    public double wrongShare() {
        return wrongShares.stream().mapToDouble(Double::doubleValue).average().orElseThrow();
    }

    /** The same, with the wrong shares of other views. */
    public Measurement withWrongShares(List<Double> shares) {
        return new Measurement(settings, offShares, shares, reads, time);
    }

    /** A share as a percentage, with the digits that its size calls for. */
    public static String percent(double share) {
        return String.format(Locale.ROOT, share >= 0.1 ? "%.1f%%" : share >= 0.001 ? "%.2f%%" : "%.4f%%", 100 * share);
    }
}
