package org.parallaxkit.internal.measure;

import static java.util.stream.Collectors.joining;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.parallaxkit.heightfield.HeightField;
import org.parallaxkit.internal.config.ShaderSettings;
import org.parallaxkit.internal.gl.GlContext;
import org.parallaxkit.internal.io.Json;
import org.parallaxkit.internal.scene.ViewSettings;

/** Measurements as text. */
public final class Summary {
    private Summary() {}

    /** One line on what was measured, how, and on what. */
    public static String conditions(VariantMeter meter) {
        HeightField field = meter.material().heights();
        return String.format(
                Locale.ROOT,
                "%s (%dx%d): %s; timed on %s",
                meter.material().name(),
                field.width(),
                field.height(),
                Views.describe(meter.views(), meter.size()),
                GlContext.rendererName());
    }

    /** What the two shares of a table mean. {@code wrongMeter} is the one that the wrong shares come from. */
    public static String legend(VariantMeter wrongMeter) {
        return "off: more than a texel and more than a screen pixel from the true hit, in the shader as exported; also at each pitch\n"
                + "wrong: more than " + wrongMeter.tolerance() + " from it, with mips "
                + (wrongMeter.views().get(0).get(ShaderSettings.NO_LOD) ? "off" : "on");
    }

    /** A heading, then a row for each measurement. */
    static List<List<String>> rows(VariantMeter meter, List<Measurement> measurements) {
        List<String> heading = new ArrayList<>(List.of("variant", "off"));
        meter.views().forEach(view -> heading.add("at " + view.text(ViewSettings.PITCH)));
        heading.addAll(List.of("wrong", "reads", "lockstep", "ms", "spread"));
        List<List<String>> rows = new ArrayList<>(List.of(heading));
        for (Measurement measurement : measurements) {
            List<String> row =
                    new ArrayList<>(List.of(measurement.spec(), Measurement.percent(measurement.offShare())));
            measurement.offShares().forEach(share -> row.add(Measurement.percent(share)));
            row.add(Measurement.percent(measurement.wrongShare()));
            row.add(String.format(Locale.ROOT, "%.1f", measurement.fetches()));
            row.add(String.format(Locale.ROOT, "%.1f", measurement.reads().lockstep()));
            Stream.of(measurement.ms(), measurement.time().spread())
                    .forEach(ms -> row.add(String.format(Locale.ROOT, measurement.ms() < 1 ? "%.3f" : "%.2f", ms)));
            rows.add(row);
        }
        return rows;
    }

    public static String table(VariantMeter meter, List<Measurement> measurements) {
        List<List<String>> rows = rows(meter, measurements);
        int width = rows.stream().mapToInt(row -> row.get(0).length()).max().orElseThrow();
        return rows.stream()
                .map(row -> String.format("%-" + width + "s", row.get(0))
                        + row.stream()
                                .skip(1)
                                .map(cell -> String.format("%10s", cell))
                                .collect(joining()))
                .collect(joining("\n"));
    }

    /**
     * One object for each variant, under the name that it was asked for by.
     *
     * @param measurements in the standard views, whose mips are off unless the user has turned them on
     * @param exported of the same variants as an export has them
     */
    public static String json(List<String> names, List<Measurement> measurements, List<Measurement> exported) {
        JsonArray array = new JsonArray();
        for (int i = 0; i < names.size(); i++) {
            Measurement measurement = measurements.get(i);
            JsonObject entry = new JsonObject();
            entry.addProperty("variant", names.get(i));
            entry.addProperty("spec", measurement.spec());
            entry.addProperty("wrong_share", measurement.wrongShare());
            entry.add("wrong_share_by_view", new Gson().toJsonTree(measurement.wrongShares()));
            entry.addProperty("off_share", exported.get(i).offShare());
            entry.add("off_share_by_view", new Gson().toJsonTree(exported.get(i).offShares()));
            addCosts(entry, "", measurement);
            addCosts(entry, "exported_", exported.get(i));
            entry.addProperty("device", GlContext.rendererName());
            array.add(entry);
        }
        return Json.text(array).strip();
    }

    private static void addCosts(JsonObject entry, String prefix, Measurement measurement) {
        entry.addProperty(prefix + "fetches", measurement.fetches());
        entry.addProperty(prefix + "lockstep_fetches", measurement.reads().lockstep());
        entry.addProperty(prefix + "ms", measurement.ms());
        entry.addProperty(prefix + "ms_spread", measurement.time().spread());
    }

    /** What the tuned variant saves against the shader that most engines ship, or by how much it misses the budget. */
    public static String verdict(Tuner.Result result) {
        Measurement best = result.best();

        ErrorBudget budget = result.budget();
        String choice = best.spec() + " gets " + budget.describe(best);
        if (!result.meetsBudget()) {
            return choice + ", which is the nearest that any variant comes, and misses the budget of " + budget;
        }
        return String.format(Locale.ROOT, "%s, with %.1f texture reads a pixel", choice, best.fetches())
                + result.usual().stream()
                        .filter(usual -> !usual.equals(best))
                        .map(usual -> against(best, usual, budget))
                        .collect(joining());
    }

    private static String against(Measurement best, Measurement usual, ErrorBudget budget) {
        String time = best.ms() < usual.ms()
                ? String.format(Locale.ROOT, "saves %.0f%% of the time", 100 * (1 - best.ms() / usual.ms()))
                : String.format(Locale.ROOT, "takes %.2f times the time", best.ms() / usual.ms());
        return String.format(
                Locale.ROOT,
                "; it %s of %s (%s, %.1f reads)",
                time,
                usual.spec(),
                budget.describe(usual),
                usual.fetches());
    }

    /** What to keep in mind of a tuned variant on the current device; empty on a GPU. */
    public static Optional<String> caveat() {
        return GlContext.isSoftware()
                ? Optional.of(
                        "this was timed on a software renderer, so the winner may not be a GPU's; tune on hardware like your players'")
                : Optional.empty();
    }
}
