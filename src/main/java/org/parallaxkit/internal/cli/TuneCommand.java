package org.parallaxkit.internal.cli;

import java.nio.file.Path;
import java.util.OptionalDouble;
import org.parallaxkit.internal.config.IgnoredSetting;
import org.parallaxkit.internal.config.ShaderOutput;
import org.parallaxkit.internal.config.ShaderSettings;
import org.parallaxkit.internal.material.SurfaceSettings;
import org.parallaxkit.internal.measure.Summary;
import org.parallaxkit.internal.measure.Tuner;
import org.parallaxkit.internal.measure.VariantMeter;
import org.parallaxkit.internal.preset.PresetWriter;
import org.parallaxkit.internal.render.Assets;
import org.parallaxkit.internal.render.OffscreenRenderer;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.internal.setting.TomlWriter;
import org.parallaxkit.internal.setting.ValueType;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "tune",
        description = "Find the cheapest variant that stays within an error budget, and write it as a preset.")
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
            names = "--max-wrong",
            paramLabel = "SHARE",
            description = "The share of pixels that may be wrong, as the mean of the views (default: 0.5%%)")
    private String maxWrong = "0.5%";

    @Option(names = "--no-baked", description = "Rule out the variants that need a baked map")
    private boolean noBaked;

    @Option(names = "--force", description = "Replace a preset that you made or edited")
    private boolean force;

    @Override
    public void run() {
        double budget = Tuner.parseBudget(maxWrong);
        if (!maxWrong.endsWith("%") && budget >= SUSPECT_SHARE) {
            remark("--max-wrong " + maxWrong + " is a share, and means "
                    + ValueType.plain(Math.round(1e6 * budget) / 1e4) + "%; for a percentage, write " + maxWrong + "%");
        }
        OutputFile.extension(output, "toml");
        if (!force) {
            TomlWriter.refuseUsersOwn(output);
        }
        // The tuned preset goes on to an export, so it has the material's strength and not that of the standard views.
        Settings settings =
                flags.settings(material).over(Settings.NONE.with(SurfaceSettings.STRENGTH, OptionalDouble.empty()));
        try (OffscreenRenderer offscreen = offscreen()) {
            VariantMeter meter = meterFlags.meter(offscreen, settings);
            Assets assets = offscreen.unbaked(meter.views().get(0));
            inputs(settings, assets.allFiles()).refuse(output);
            warn(IgnoredSetting.among(
                    settings,
                    ShaderSettings.TECHNIQUE.stream()
                            .filter(setting -> !setting.equals(ShaderSettings.MIDLEVEL))
                            .toList(),
                    "tune chooses the variant and its settings"));
            Tuner.Result result = Tuner.tune(meter, budget, !noBaked, progress("tuning"));
            Settings tuned = meter.in(result.best().settings(), settings)
                    .with(SurfaceSettings.STRENGTH, meter.views().get(0).get(SurfaceSettings.STRENGTH));
            // The other settings go into the preset, so they are judged as the tuned shader will see them.
            warn(assets.ignored(tuned, ShaderOutput.COLOUR).stream()
                    .filter(ignored -> !ignored.setting().equals(ShaderSettings.LINEAR_OUTPUT))
                    .toList());
            PresetWriter.write(output, tuned, "tuned to " + maxWrong + " wrong on " + Summary.conditions(meter));
            print(Summary.conditions(meter) + "\n" + Summary.table(meter, result.finalists()) + "\n"
                    + Summary.savings(result) + "\nwrote " + output);
            Summary.caveat().ifPresent(this::remark);
        }
    }
}
