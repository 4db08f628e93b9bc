package org.parallaxkit.internal.measure;

import java.nio.file.Path;
import org.parallaxkit.internal.setting.Setting;
import org.parallaxkit.internal.setting.ValueType;

/** The share of pixels that a tuned shader may get off or wrong, as the mean of the views. */
public record ErrorBudget(Metric metric, double share) {
    /** A march of 64 steps leaves a few per cent of the pixels off on a detailed map. */
    public static final ErrorBudget USUAL = new ErrorBudget(Metric.OFF, 0.01);

    /** Which pixels count as errors. */
    public enum Metric {
        /** Those that lie more than a texel and more than a screen pixel from the truth. */
        OFF,
        /** Those that lie further from the truth than the tolerance. */
        WRONG;

        @Override
        public String toString() {
            return ValueType.nameOf(this);
        }
    }

    /** Reads {@code 0.5%}, or the same as a share, {@code 0.005}. */
    public static ErrorBudget parse(Metric metric, String text) {
        boolean percent = text.endsWith("%");
        double value = Setting.number("max-" + metric, 0, percent ? 100 : 1, null, "")
                .parse(text.replaceFirst("%$", ""), Path.of(""));
        return new ErrorBudget(metric, percent ? value / 100 : value);
    }

    public double errorOf(Measurement measurement) {
        return metric == Metric.OFF ? measurement.offShare() : measurement.wrongShare();
    }

    /** A measurement's error as it stands in a sentence. */
    public String describe(Measurement measurement) {
        return Measurement.percent(errorOf(measurement)) + " " + metric;
    }

    @Override
    public String toString() {
        return ValueType.plain(Math.round(1e8 * share) / 1e6) + "% " + metric;
    }
}
