package org.parallaxkit.benchmark;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.parallaxkit.internal.measure.Measurement;
import org.parallaxkit.internal.setting.ValueType;

/** The README's plot of pixels off against time, as an SVG. */
final class CostPlot {
    private static final int WIDTH = 760;
    private static final int HEIGHT = 380;
    private static final int LEFT = 60;
    private static final int BOTTOM = 330;
    private static final double PER_TIME = 210;
    private static final double PER_DOUBLING = 48;
    private static final double LEAST_OFF = 0.0025;

    private final StringBuilder svg = new StringBuilder();

    private CostPlot() {}

    static String of(Map<String, List<Measurement>> results, String baseline) {
        CostPlot plot = new CostPlot();
        plot.add(
                "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 %d %d' font-family='sans-serif' font-size='13'>",
                WIDTH, HEIGHT);
        plot.add("<rect width='%d' height='%d' fill='#14161a'/><g fill='#aab1ba'>", WIDTH, HEIGHT);
        for (int doubling = 0; doubling <= 6; doubling++) {
            double share = LEAST_OFF * (1 << doubling);
            plot.add(
                    "<path d='M%d %.0fH%d' stroke='#2c3038'/><text x='%d' y='%.0f' text-anchor='end'>%s%%</text>",
                    LEFT, y(share), WIDTH - 20, LEFT - 6, y(share) + 4, ValueType.plain(100 * share));
        }
        for (int time = 0; time <= 3; time++) {
            plot.add(
                    "<path d='M%.0f 20V%d' stroke='#2c3038'/><text x='%.0f' y='%d' text-anchor='middle'>%d</text>",
                    x(time), BOTTOM, x(time), BOTTOM + 18, time);
        }
        plot.add(
                "<text x='%d' y='%d' text-anchor='middle'>time on llvmpipe, relative to %s</text>",
                WIDTH / 2, HEIGHT - 10, baseline);
        plot.add("<text transform='translate(14 170) rotate(-90)' text-anchor='middle'>pixels off</text></g>");
        results.forEach((name, measurements) -> {
            if (!name.contains(",")) {
                double x = x(VariantBenchmark.timeOver(baseline, name, results));
                double y = y(VariantBenchmark.geometricMean(measurements, Measurement::offShare));
                boolean isEnvelope = name.startsWith("envelope");
                plot.add(
                        "<g fill='%s'><circle cx='%.0f' cy='%.0f' r='5'/><text x='%.0f' y='%.0f' text-anchor='%s'>%s</text></g>",
                        isEnvelope ? "#ffb454" : "#dde1e6",
                        x,
                        y,
                        isEnvelope ? x - 9 : x + 9,
                        y + 4,
                        isEnvelope ? "end" : "start",
                        name.replace("envelope:", ""));
            }
        });
        return plot.svg + "</svg>\n";
    }

    private static double x(double time) {
        return LEFT + PER_TIME * time;
    }

    private static double y(double off) {
        return BOTTOM - PER_DOUBLING * Math.max(0, Math.log(off / LEAST_OFF) / Math.log(2));
    }

    private void add(String format, Object... values) {
        svg.append(String.format(Locale.ROOT, format, values)).append('\n');
    }
}
