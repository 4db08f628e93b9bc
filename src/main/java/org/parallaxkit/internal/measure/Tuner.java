package org.parallaxkit.internal.measure;

import static org.parallaxkit.internal.config.ShaderSettings.MIN_STEPS;
import static org.parallaxkit.internal.config.ShaderSettings.STEPS;
import static org.parallaxkit.internal.config.ShaderSettings.VARIANT;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.parallaxkit.internal.config.ShaderSettings;
import org.parallaxkit.internal.config.Technique;
import org.parallaxkit.internal.setting.Setting;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.io.ParallaxException;

/** Finds the cheapest variant and settings whose share of wrong pixels, as the mean of the views, is within a budget. */
public final class Tuner {
    private static final List<Integer> STEP_COUNTS = List.of(
            1, 2, 3, 4, 6, 8, 10, 12, 16, 20, 24, 32, 40, 48, 64, 80, 96, 128, 160, 192, 256, 384, 512, 768, 1024);

    /** Refinements of the march, by rising cost. Steep is left out: occlusion takes the same reads and misses less. */
    private static final List<Settings> REFINEMENTS = Arrays.stream(Technique.values())
            .flatMap(variant -> variant.searchStepsToTune().stream()
                    .map(count -> Settings.NONE.with(VARIANT, variant).with(ShaderSettings.SEARCH_STEPS, count)))
            .sorted(Comparator.comparing(refinement -> refinement.get(ShaderSettings.SEARCH_STEPS)))
            .toList();

    /** A march of more steps than this takes several times the reads of a baked variant. */
    private static final int MOST_STEPS_BESIDE_BAKED = 128;

    private final VariantMeter meter;
    private final double budget;
    private final Settings given;
    private final DoubleConsumer progress;
    private final Map<Settings, Boolean> verdicts = new HashMap<>();

    /**
     * What a search found.
     *
     * @param best the fastest of those within the budget or, within the timing noise, the most accurate
     * @param usual plain occlusion mapping with the steps that the budget takes, or the most that were tried
     * @param finalists all that were timed, fastest first
     */
    public record Result(Measurement best, Measurement usual, List<Measurement> finalists) {}

    private Tuner(VariantMeter meter, double budget, DoubleConsumer progress) {
        this.meter = meter;
        this.budget = budget;
        this.progress = progress;
        this.given = meter.views().get(0).only(List.of(ShaderSettings.MIDLEVEL));
    }

    /** An exception that {@code progress} throws cancels the search. */
    public static Result tune(VariantMeter meter, double budget, boolean allowBaked, DoubleConsumer progress) {
        return new Tuner(meter, budget, progress).search(allowBaked);
    }

    /** Reads {@code 0.5%}, or the same as a share, {@code 0.005}. */
    public static double parseBudget(String text) {
        boolean percent = text.endsWith("%");
        double value = Setting.number("max-wrong", 0, percent ? 100 : 1, null, "")
                .parse(text.replaceFirst("%$", ""), Path.of(""));
        return percent ? value / 100 : value;
    }

    private Result search(boolean allowBaked) {
        Set<Settings> finalists = new LinkedHashSet<>();
        Technique.usableWith(meter.views().get(0)).stream()
                .filter(variant -> !ShaderSettings.tunable(variant).contains(STEPS)
                        && (allowBaked || variant.bakedMap().isEmpty()))
                .map(variant -> given.with(VARIANT, variant))
                .filter(this::passes)
                .forEach(finalists::add);

        Settings occlusion = given.with(VARIANT, Technique.OCCLUSION);
        int index = lowestPassing(occlusion, STEP_COUNTS.size());
        Settings usual = occlusion.with(STEPS, STEP_COUNTS.get(Math.min(index, STEP_COUNTS.size() - 1)));
        List<Settings> marches = new ArrayList<>(index < STEP_COUNTS.size() ? List.of(usual) : List.of());
        int ceiling = finalists.isEmpty() ? index : Math.min(index, STEP_COUNTS.indexOf(MOST_STEPS_BESIDE_BAKED) + 1);
        for (Settings refinement : REFINEMENTS) {
            // A costlier refinement is worth timing only if it meets the budget with fewer steps.
            Settings refined = refinement.over(given);
            int found = lowestPassing(refined, ceiling);
            if (found < ceiling) {
                ceiling = found;
                marches.add(refined.with(STEPS, STEP_COUNTS.get(found)));
            }
        }
        finalists.addAll(marches);
        marches.stream()
                .skip(Math.max(0, marches.size() - 2))
                .forEach(march -> adaptive(march).ifPresent(finalists::add));
        finalists.add(usual);

        List<Measurement> timed =
                meter.measure(List.copyOf(finalists), share -> progress.accept(0.7 + 0.3 * share)).stream()
                        .sorted(Comparator.comparingDouble(Measurement::ms))
                        .toList();
        Measurement best = choose(timed, budget)
                .orElseThrow(() -> new ParallaxException(
                        "no variant gets within " + Measurement.percent(budget) + " wrong pixels on "
                                + meter.material().name() + "; raise --max-wrong or --tolerance, or narrow --angles"
                                + (allowBaked ? "" : ", or allow a baked map")));
        return new Result(
                best,
                timed.stream()
                        .filter(each -> each.settings().equals(usual))
                        .findFirst()
                        .orElseThrow(),
                timed);
    }

    /** Of those within the budget, the most accurate one whose time cannot be told from the fastest. */
    static Optional<Measurement> choose(List<Measurement> timed, double budget) {
        List<Measurement> passing = timed.stream()
                .filter(each -> each.wrongShare() <= budget)
                .sorted(Comparator.comparingDouble(Measurement::ms))
                .toList();
        return passing.stream()
                .filter(each -> each.time().isLevelWith(passing.get(0).time()))
                .min(Comparator.comparingDouble(Measurement::wrongShare));
    }

    /** The index of the fewest steps within the budget, or {@code ceiling} if none below it is. The search assumes that more steps are never worse. */
    private int lowestPassing(Settings variant, int ceiling) {
        if (ceiling < STEP_COUNTS.size()
                && (ceiling == 0 || !passes(variant.with(STEPS, STEP_COUNTS.get(ceiling - 1))))) {
            return ceiling;
        }
        int low = 0;
        int high = ceiling;
        while (low < high) {
            int middle = (low + high) / 2;
            if (passes(variant.with(STEPS, STEP_COUNTS.get(middle)))) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return high;
    }

    /** The same march with fewer steps where the view is steep, if the budget has room for that. */
    private Optional<Settings> adaptive(Settings march) {
        int steps = march.get(STEPS);
        return Stream.of(steps / 4, steps / 2)
                .filter(least -> least > 0)
                .map(least -> march.with(MIN_STEPS, least))
                .filter(this::passes)
                .findFirst();
    }

    private boolean passes(Settings variant) {
        // How many trials there will be is not known, so the bar slows as it goes.
        progress.accept(0.7 * verdicts.size() / (verdicts.size() + 10));
        return verdicts.computeIfAbsent(variant, unused -> {
            List<Settings> views = meter.views();
            double share = 0;
            // The last view is the shallowest, and often spends the budget alone.
            for (int i = views.size() - 1; i >= 0 && share <= budget; i--) {
                share += meter.wrongShare(variant, views.get(i)) / views.size();
            }
            return share <= budget;
        });
    }
}
