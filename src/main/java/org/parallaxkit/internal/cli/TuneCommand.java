package org.parallaxkit.internal.cli;

import java.nio.file.Path;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.parallaxkit.internal.config.IgnoredSetting;
import org.parallaxkit.internal.config.ShaderOutput;
import org.parallaxkit.internal.config.ShaderSettings;
import org.parallaxkit.internal.io.UsageException;
import org.parallaxkit.internal.material.SurfaceSettings;
import org.parallaxkit.internal.measure.ErrorBudget;
import org.parallaxkit.internal.measure.Summary;
import org.parallaxkit.internal.measure.Tuner;
import org.parallaxkit.internal.measure.VariantMeter;
import org.parallaxkit.internal.preset.PresetWriter;
import org.parallaxkit.internal.render.Assets;
import org.parallaxkit.internal.render.OffscreenRenderer;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.internal.setting.TomlWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "tune",
        description =
                "Find the cheapest variant that stays within an error budget as it will be exported, and write it as a preset.")
final class TuneCommand extends MaterialCommand {
    /** A budget this large, with no percent sign, was most likely meant as a percentage. */
    private static final double SUSPECT_SHARE = 0.05;

    @Mixin
    private MeterFlags meterFlags = new MeterFlags();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "PRESET.toml",
            description = "The preset to write")
    private Path output = Path.of("");

    @Option(
            names = "--max-off",
            paramLabel = "SHARE",
            description =
                    "The share of pixels that may be more than a texel and more than a screen pixel from the truth, as the mean of the views (default: 1%%)")
    private @Nullable String maxOff;

    @Option(
            names = "--max-wrong",
            paramLabel = "SHARE",
            description =
                    "Judge by the share of pixels that are further from the truth than --tolerance instead (default with --tolerance: 0.5%%)")
    private @Nullable String maxWrong;

    @Option(names = "--no-baked", description = "Rule out the variants that need a baked map")
    private boolean noBaked;

    @Option(names = "--force", description = "Replace a preset that you made or edited")
    private boolean force;

    @Override
    public void run() {
        ErrorBudget budget = budget();
        OutputFile.extension(output, "toml");
        if (!force) {
            TomlWriter.refuseUsersOwn(output);
        }
        // The tuned preset goes on to an export, so it has the material's strength and not that of the standard views.
        Settings settings =
                flags.settings(material).over(Settings.NONE.with(SurfaceSettings.STRENGTH, OptionalDouble.empty()));
        try (OffscreenRenderer offscreen = offscreen()) {
            VariantMeter meter = meterFlags.meter(offscreen, settings).asExported();
            Assets assets = offscreen.unbaked(meter.views().get(0));
            inputs(settings, assets.allFiles()).refuse(output);
            warn(IgnoredSetting.among(
                    settings,
                    ShaderSettings.TECHNIQUE.stream()
                            .filter(setting -> !setting.equals(ShaderSettings.MIDLEVEL))
                            .toList(),
                    "tune chooses the variant and its settings"));
            Tuner.Result result = Tuner.tune(meter, budget, !noBaked, progress("tuning"));
            Settings tuned = meter.views()
                    .get(0)
                    .only(SurfaceSettings.OF_DEPTH)
                    .over(meter.in(result.best().settings(), settings));
            // The other settings go into the preset, so they are judged as the tuned shader will see them.
            warn(assets.ignored(tuned, ShaderOutput.COLOUR).stream()
                    .filter(ignored -> !ignored.setting().equals(ShaderSettings.LINEAR_OUTPUT))
                    .toList());
            PresetWriter.write(
                    output,
                    tuned,
                    (result.meetsBudget() ? "tuned to " : "the nearest to ") + budget + " on "
                            + Summary.conditions(meter));
            print(Summary.conditions(meter) + "\n" + Summary.table(meter, result.finalists()) + "\n"
                    + Summary.legend(meter) + "\n" + Summary.verdict(result) + "\nwrote " + output);
            if (!result.meetsBudget()) {
                remark("warning: " + output + " misses the budget; raise --max-" + budget.metric()
                        + ", or narrow --angles" + (noBaked ? ", or allow a baked map" : ""));
            }
            Summary.caveat().ifPresent(this::remark);
        }
    }

    private ErrorBudget budget() {
        if (maxOff != null && maxWrong != null) {
            throw new UsageException("--max-off and --max-wrong are two budgets; give one of them");
        }
        if (maxOff == null && maxWrong == null && !meterFlags.hasTolerance()) {
            return ErrorBudget.USUAL;
        }
        String text = maxOff != null ? maxOff : Objects.requireNonNullElse(maxWrong, "0.5%");
        ErrorBudget budget =
                ErrorBudget.parse(maxOff != null ? ErrorBudget.Metric.OFF : ErrorBudget.Metric.WRONG, text);
        if (!text.endsWith("%") && budget.share() >= SUSPECT_SHARE) {
            remark("--max-" + budget.metric() + " " + text + " is a share, and means " + budget
                    + "; for a percentage, write " + text + "%");
        }
        return budget;
    }
}
