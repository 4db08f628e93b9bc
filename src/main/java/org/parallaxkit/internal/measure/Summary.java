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
                "%s (%dx%d): %s; wrong is over %s off; timed on %s",
                meter.material().name(),
                field.width(),
                field.height(),
                Views.describe(meter.views(), meter.size()),
                meter.tolerance(),
                GlContext.rendererName());
    }

    /** A heading, then a row for each measurement. */
    static List<List<String>> rows(VariantMeter meter, List<Measurement> measurements) {
        List<String> heading = new ArrayList<>(List.of("variant", "wrong"));
        meter.views().forEach(view -> heading.add("at " + view.text(ViewSettings.PITCH)));
        heading.addAll(List.of("reads", "lockstep", "ms", "spread"));
        List<List<String>> rows = new ArrayList<>(List.of(heading));
        for (Measurement measurement : measurements) {
            List<String> row =
                    new ArrayList<>(List.of(measurement.spec(), Measurement.percent(measurement.wrongShare())));
            measurement.wrongShares().forEach(share -> row.add(Measurement.percent(share)));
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

    /** One object for each measurement, under the name that its variant was asked for by. */
    public static String json(List<String> names, List<Measurement> measurements) {
        JsonArray array = new JsonArray();
        for (int i = 0; i < names.size(); i++) {
            Measurement measurement = measurements.get(i);
            JsonObject entry = new JsonObject();
            entry.addProperty("variant", names.get(i));
            entry.addProperty("spec", measurement.spec());
            entry.addProperty("wrong_share", measurement.wrongShare());
            entry.add("wrong_share_by_view", new Gson().toJsonTree(measurement.wrongShares()));
            entry.addProperty("fetches", measurement.fetches());
            entry.addProperty("lockstep_fetches", measurement.reads().lockstep());
            entry.addProperty("ms", measurement.ms());
            entry.addProperty("ms_spread", measurement.time().spread());
            entry.addProperty("device", GlContext.rendererName());
            array.add(entry);
        }
        return Json.text(array).strip();
    }

    /** What the tuned variant saves against the shader that most engines ship. */
    public static String savings(Tuner.Result result) {
        Measurement best = result.best();
        Measurement usual = result.usual();
        String choice = best.spec() + " gets " + Measurement.percent(best.wrongShare()) + " wrong";
        if (best.equals(usual)) {
            return choice + "; plain occlusion mapping is the cheapest here, and it saves every step above that count";
        }
        if (best.ms() >= usual.ms()) {
            return choice + ", in the same time as " + usual.spec() + " (" + Measurement.percent(usual.wrongShare())
                    + " wrong)";
        }
        return String.format(
                Locale.ROOT,
                "%s, and saves %.0f%% of the time of %s (%s wrong), with %.1f texture reads a pixel against %.1f",
                choice,
                100 * (1 - best.ms() / usual.ms()),
                usual.spec(),
                Measurement.percent(usual.wrongShare()),
                best.fetches(),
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
