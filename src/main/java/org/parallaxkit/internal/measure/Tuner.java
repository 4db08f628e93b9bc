package org.parallaxkit.internal.measure;

import static org.parallaxkit.internal.config.ShaderSettings.MIN_STEPS;
import static org.parallaxkit.internal.config.ShaderSettings.STEPS;
import static org.parallaxkit.internal.config.ShaderSettings.VARIANT;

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

/** Finds the cheapest variant and settings whose error is within a budget. */
public final class Tuner {
    private static final List<Integer> STEP_COUNTS = List.of(
            1, 2, 3, 4, 6, 8, 10, 12, 16, 20, 24, 32, 40, 48, 64, 80, 96, 128, 160, 192, 256, 384, 512, 768, 1024);
    private static final List<Double> STEP_PIXELS =
            List.of(8.0, 6.0, 4.0, 3.0, 2.0, 1.5, 1.25, 1.0, 0.8, 0.65, 0.56, 0.5, 0.4, 0.3, 0.2);

    /** Refinements of the march, by rising cost. Steep is left out: occlusion takes the same reads and misses less. */
    private static final List<Settings> REFINEMENTS = Arrays.stream(Technique.values())
            .flatMap(variant -> variant.searchStepsToTune().stream()
                    .map(count -> Settings.NONE.with(VARIANT, variant).with(ShaderSettings.SEARCH_STEPS, count)))
            .sorted(Comparator.comparing(refinement -> refinement.get(ShaderSettings.SEARCH_STEPS)))
            .toList();

    private static final List<Integer> SHIPPED_STEPS = List.of(16, 64);

    /** A march of more steps than this takes several times the reads of a baked variant. */
    private static final int MOST_STEPS_BESIDE_BAKED = 128;

    /** Where nothing meets the budget, a variant that errs at most this many times as much as the best counts as equally near. */
    private static final double AS_NEAR = 1.1;

    private final VariantMeter meter;
    private final ErrorBudget budget;
    private final Settings given;
    private final DoubleConsumer progress;
    private final Map<Settings, Boolean> verdicts = new HashMap<>();

    /**
     * What a search found.
     *
     * @param best the fastest of those within the budget or, within the timing noise, the most accurate. If none is
     *     within the budget, it is the nearest
     * @param usual plain occlusion mapping with the step counts that games ship
     * @param finalists all that were timed, fastest first
     */
    public record Result(ErrorBudget budget, Measurement best, List<Measurement> usual, List<Measurement> finalists) {
        public boolean meetsBudget() {
            return budget.errorOf(best) <= budget.share();
        }
    }

    private Tuner(VariantMeter meter, ErrorBudget budget, DoubleConsumer progress) {
        this.meter = meter;
        this.budget = budget;
        this.progress = progress;
        this.given = meter.views().get(0).only(List.of(ShaderSettings.MIDLEVEL));
    }

    /** Judges each shader as it will be exported. An exception that {@code progress} throws cancels the search. */
    public static Result tune(VariantMeter meter, ErrorBudget budget, boolean allowBaked, DoubleConsumer progress) {
        return new Tuner(meter.asExported(), budget, progress).search(allowBaked);
    }

    private Result search(boolean allowBaked) {
        List<List<Settings>> ladders = Technique.usableWith(meter.views().get(0)).stream()
                .filter(variant -> !ShaderSettings.tunable(variant).contains(STEPS)
                        && (allowBaked || variant.bakedMap().isEmpty()))
                .map(variant -> ladder(given.with(VARIANT, variant)))
                .toList();
        Set<Settings> finalists = new LinkedHashSet<>();
        for (List<Settings> ladder : ladders) {
            ladder.stream().skip(lowestPassing(ladder)).findFirst().ifPresent(finalists::add);
        }

        List<Settings> occlusion = ladder(given.with(VARIANT, Technique.OCCLUSION));
        int index = lowestPassing(occlusion);
        Settings plain = occlusion.get(Math.min(index, occlusion.size() - 1));
        List<Settings> marches = new ArrayList<>(index < occlusion.size() ? List.of(plain) : List.of());
        int ceiling = finalists.isEmpty() ? index : Math.min(index, STEP_COUNTS.indexOf(MOST_STEPS_BESIDE_BAKED) + 1);
        for (Settings refinement : REFINEMENTS) {
            // A costlier refinement is worth timing only if it meets the budget with fewer steps.
            List<Settings> refined = ladder(refinement.over(given)).subList(0, ceiling);
            int found = lowestPassing(refined);
            if (found < ceiling) {
                ceiling = found;
                marches.add(refined.get(found));
            }
        }
        finalists.addAll(marches);
        marches.stream()
                .skip(Math.max(0, marches.size() - 2))
                .forEach(march -> adaptive(march).ifPresent(finalists::add));
        if (finalists.isEmpty()) {
            ladders.forEach(ladder -> finalists.add(ladder.get(ladder.size() - 1)));
            finalists.add(plain);
        }
        List<Settings> usual =
                SHIPPED_STEPS.stream().map(steps -> plain.with(STEPS, steps)).toList();
        finalists.addAll(usual);

        List<Measurement> timed =
                meter.measure(List.copyOf(finalists), share -> progress.accept(0.7 + 0.3 * share)).stream()
                        .sorted(Comparator.comparingDouble(Measurement::ms))
                        .toList();
        return new Result(
                budget,
                choose(timed, budget),
                usual.stream()
                        .flatMap(variant ->
                                timed.stream().filter(each -> each.settings().equals(variant)))
                        .toList(),
                timed);
    }

    /** A variant at each of the efforts that are tried, from the cheapest up. */
    private static List<Settings> ladder(Settings variant) {
        List<Setting<?>> tunable = ShaderSettings.tunable(variant.get(VARIANT));
        if (tunable.contains(STEPS)) {
            return STEP_COUNTS.stream().map(steps -> variant.with(STEPS, steps)).toList();
        }
        return tunable.contains(ShaderSettings.STEP_PIXELS)
                ? STEP_PIXELS.stream()
                        .map(pixels -> variant.with(ShaderSettings.STEP_PIXELS, pixels))
                        .toList()
                : List.of(variant);
    }

    /** Of those within the budget, or else of the nearest, the most accurate one whose time cannot be told from the fastest. */
    static Measurement choose(List<Measurement> timed, ErrorBudget budget) {
        double least = timed.stream().mapToDouble(budget::errorOf).min().orElseThrow();
        double allowed = least <= budget.share() ? budget.share() : AS_NEAR * least;
        List<Measurement> passing = timed.stream()
                .filter(each -> budget.errorOf(each) <= allowed)
                .sorted(Comparator.comparingDouble(Measurement::ms))
                .toList();
        return passing.stream()
                .filter(each -> each.time().isLevelWith(passing.get(0).time()))
                .min(Comparator.comparingDouble(budget::errorOf))
                .orElseThrow();
    }

    /** The index of the first rung that is within the budget, or the ladder's size. The search assumes that more effort is never worse. */
    private int lowestPassing(List<Settings> ladder) {
        // The whole ladder of steps ends in a march that is too slow to try first.
        if (ladder.isEmpty() || (ladder.size() < STEP_COUNTS.size() && !passes(ladder.get(ladder.size() - 1)))) {
            return ladder.size();
        }
        int low = 0;
        int high = ladder.size();
        while (low < high) {
            int middle = (low + high) / 2;
            if (passes(ladder.get(middle))) {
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
            for (int i = views.size() - 1; i >= 0 && share <= budget.share(); i--) {
                share += meter.share(variant, views.get(i), budget.metric()) / views.size();
            }
            return share <= budget.share();
        });
    }
}
