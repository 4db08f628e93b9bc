package org.parallaxkit.internal.measure;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import org.parallaxkit.internal.setting.ValueType;

/** Error against time as an SVG, both on logarithmic axes. */
final class Plot {
    private static final int WIDTH = 900;
    private static final int HEIGHT = 440;
    private static final int LEFT = 80;
    private static final int RIGHT = 230;
    private static final int TOP = 20;
    private static final int BOTTOM = 50;
    private static final int LABEL_SPACING = 15;

    /** The foot of the error axis, in powers of ten. A variant with no pixel off is drawn there. */
    private static final int LEAST_ERROR = -6;

    private final double fastest;
    private final double slowest;
    private final StringBuilder svg = new StringBuilder();

    private Plot(List<Measurement> measurements) {
        DoubleSummaryStatistics times =
                measurements.stream().mapToDouble(each -> log2(each.ms())).summaryStatistics();
        fastest = Math.floor(times.getMin());
        slowest = Math.floor(times.getMax()) + 1;
    }

    static String of(List<Measurement> measurements) {
        Plot plot = new Plot(measurements);
        plot.add("<svg viewBox=\"0 0 %d %d\" role=\"img\" aria-label=\"Pixels off against time\">", WIDTH, HEIGHT);
        plot.drawAxes();
        plot.drawPoints(measurements);
        return plot.svg.append("</svg>").toString();
    }

    private void drawAxes() {
        for (int power = 0; power >= LEAST_ERROR; power--) {
            double y = y(Math.pow(10, power));
            add(
                    "<path class=\"grid\" d=\"M%d %.1fH%d\"/><text x=\"%d\" y=\"%.1f\" text-anchor=\"end\">%s%%</text>",
                    LEFT,
                    y,
                    WIDTH - RIGHT,
                    LEFT - 8,
                    y + 4,
                    BigDecimal.ONE.scaleByPowerOfTen(power + 2).toPlainString());
        }
        for (double power = fastest; power <= slowest; power++) {
            double ms = Math.pow(2, power);
            add(
                    "<path class=\"grid\" d=\"M%.1f %dV%d\"/><text x=\"%.1f\" y=\"%d\" text-anchor=\"middle\">%s</text>",
                    x(ms), TOP, HEIGHT - BOTTOM, x(ms), HEIGHT - BOTTOM + 18, ValueType.plain(ms));
        }
        add(
                "<text x=\"%d\" y=\"%d\" text-anchor=\"middle\">milliseconds for the trace</text>",
                (LEFT + WIDTH - RIGHT) / 2, HEIGHT - 8);
        add("<text transform=\"translate(14 %d) rotate(-90)\" text-anchor=\"middle\">pixels off</text>", HEIGHT / 2);
    }

    /** Labels stand in a column at the right, in the order of their points, so that none overlap. */
    private void drawPoints(List<Measurement> measurements) {
        double label = 0;
        for (Measurement point : measurements.stream()
                .sorted(Comparator.comparingDouble(Measurement::offShare).reversed())
                .toList()) {
            boolean beaten = measurements.stream()
                    .anyMatch(other -> other.ms() < point.ms() && other.offShare() <= point.offShare());
            double x = x(point.ms());
            double y = y(point.offShare());
            label = Math.max(y, label + LABEL_SPACING);
            add(
                    "<g class=\"%s\"><path class=\"leader\" d=\"M%.1f %.1fL%d %.1f\"/><circle cx=\"%.1f\" cy=\"%.1f\" r=\"5\"/><text x=\"%d\" y=\"%.1f\">%s</text></g>",
                    beaten ? "beaten" : "best",
                    x,
                    y,
                    WIDTH - RIGHT + 8,
                    label,
                    x,
                    y,
                    WIDTH - RIGHT + 12,
                    label + 4,
                    point.spec());
        }
    }

    private double x(double ms) {
        return LEFT + (WIDTH - LEFT - RIGHT) * (log2(ms) - fastest) / (slowest - fastest);
    }

    private static double y(double share) {
        return TOP + (HEIGHT - TOP - BOTTOM) * Math.min(1, Math.log10(share) / LEAST_ERROR);
    }

    private static double log2(double value) {
        return Math.log(value) / Math.log(2);
    }

    private void add(String format, Object... values) {
        svg.append(String.format(Locale.ROOT, format, values)).append('\n');
    }
}
