package org.parallaxkit.internal.measure;

import java.util.List;
import java.util.Locale;
import org.parallaxkit.internal.config.VariantSpec;
import org.parallaxkit.internal.setting.Settings;

/**
 * One variant's figures, each the mean of the views.
 *
 * @param wrongShares for each view, the share of covered pixels that are wrong
 * @param time that of the trace without lighting
 */
public record Measurement(Settings settings, List<Double> wrongShares, Reads reads, Timing time) {
    public String spec() {
        return VariantSpec.format(settings);
    }

    public double ms() {
        return time.ms();
    }

    public double fetches() {
        return reads.mean();
    }

    public double wrongShare() {
        return wrongShares.stream().mapToDouble(Double::doubleValue).average().orElseThrow();
    }

    /** A share as a percentage, with the digits that its size calls for. */
    public static String percent(double share) {
        return String.format(Locale.ROOT, share >= 0.1 ? "%.1f%%" : share >= 0.001 ? "%.2f%%" : "%.4f%%", 100 * share);
    }
}
