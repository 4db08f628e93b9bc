package org.parallaxkit.cli;

import java.nio.file.Path;
import org.parallaxkit.material.SurfaceSettings;
import org.parallaxkit.measure.Bench;
import org.parallaxkit.measure.Summary;
import org.parallaxkit.measure.Tuner;
import org.parallaxkit.preset.PresetWriter;
import org.parallaxkit.render.Studio;
import org.parallaxkit.setting.Settings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "tune",
        description = "Find the cheapest variant that stays within an error budget, and write it as a preset.")
final class TuneCommand extends MaterialCommand {
    @Mixin
    private BenchFlags benchFlags = new BenchFlags();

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
        OutputFile.extension(output, "toml");
        if (!force) {
            PresetWriter.refuseUsersOwn(output);
        }
        Settings settings = flags.settings(material);
        try (Studio studio = studio()) {
            Bench bench = benchFlags.bench(studio, settings);
            Tuner.Result result = Tuner.tune(bench, budget, !noBaked, progress("tuning"));
            Settings tuned = bench.in(result.best().settings(), settings)
                    .with(SurfaceSettings.STRENGTH, bench.views().get(0).get(SurfaceSettings.STRENGTH));
            PresetWriter.write(output, tuned, "tuned to " + maxWrong + " wrong on " + Summary.conditions(bench));
            print(Summary.conditions(bench) + "\n" + Summary.table(bench, result.finalists()) + "\n"
                    + Summary.savings(result) + "\nwrote " + output);
        }
    }
}
