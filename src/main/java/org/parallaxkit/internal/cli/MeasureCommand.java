package org.parallaxkit.internal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.parallaxkit.internal.config.IgnoredSetting;
import org.parallaxkit.internal.config.ShaderOutput;
import org.parallaxkit.internal.config.ShaderSettings;
import org.parallaxkit.internal.io.AtomicFile;
import org.parallaxkit.internal.material.SurfaceSettings;
import org.parallaxkit.internal.measure.ErrorBudget;
import org.parallaxkit.internal.measure.HtmlReport;
import org.parallaxkit.internal.measure.Measurement;
import org.parallaxkit.internal.measure.Summary;
import org.parallaxkit.internal.measure.VariantMeter;
import org.parallaxkit.internal.render.Assets;
import org.parallaxkit.internal.render.OffscreenRenderer;
import org.parallaxkit.internal.render.PixelRays;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.internal.setting.ValueType;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "measure",
        description =
                "Measure each --variant, or all of them: pixels off and pixels wrong against the true surface, texture reads and time.")
final class MeasureCommand extends MaterialCommand {
    @Mixin
    private MeterFlags meterFlags = new MeterFlags();

    @Option(names = "--json", description = "Print JSON instead of a table")
    private boolean json;

    @Option(
            names = "--report",
            paramLabel = "FILE.html",
            description = "Also write a page with a plot, crops and error maps")
    private @Nullable Path report;

    @Override
    public void run() {
        if (report != null) {
            OutputFile.extension(report, "html", "htm");
        }
        Settings common = flags.common(material);
        List<Settings> variants = flags.perVariant(material);
        List<String> names = flags.specs();
        if (variants.isEmpty()) {
            // A preset that names a variant is a question about that variant.
            variants = common.has(ShaderSettings.VARIANT) ? List.of(common) : everyVariant(common);
            names = variants.stream()
                    .map(variant -> variant.text(ShaderSettings.VARIANT))
                    .toList();
        }
        try (OffscreenRenderer offscreen = offscreen()) {
            VariantMeter meter = meterFlags.meter(offscreen, common);
            Assets assets = offscreen.unbaked(meter.views().get(0));
            if (report != null) {
                inputs(common, assets.allFiles()).refuse(report);
            }
            warn(IgnoredSetting.among(common, PixelRays.BEYOND_THE_QUAD, "measurements are taken on the plain quad"));
            warn(meterFlags.ignoredIn(common));
            OptionalDouble own = OptionalDouble.of(assets.material().traits().strength());
            if (!common.has(SurfaceSettings.STRENGTH)
                    && !meter.views().get(0).get(SurfaceSettings.STRENGTH).equals(own)) {
                remark("measured at the standard strength "
                        + meter.views().get(0).text(SurfaceSettings.STRENGTH)
                        + ", so that materials can be compared; the other commands take "
                        + ValueType.plain(own.getAsDouble())
                        + " for this one, and so does --strength auto");
            }
            ShaderOutput drawn = report == null ? ShaderOutput.UV : ShaderOutput.COLOUR;
            warn(acrossVariants(variants.stream()
                    .map(variant -> assets.alone()
                            .ignored(meter.in(variant, meter.views().get(0)), drawn))
                    .toList()));
            VariantMeter exported = meter.asExported();
            List<Measurement> shipped = exported.measure(variants, progress("measuring"));
            List<Measurement> rows = shipped.stream()
                    .map(row -> row.withWrongShares(meter.shares(row.settings(), ErrorBudget.Metric.WRONG)))
                    .toList();
            if (json) {
                boolean isSame = exported.views().equals(meter.views());
                print(Summary.json(
                        names,
                        isSame ? shipped : meter.measure(variants, progress("measuring without mips")),
                        shipped));
            } else {
                print(Summary.conditions(exported) + "\n" + Summary.table(exported, rows) + "\n"
                        + Summary.legend(meter));
            }
            if (report != null) {
                AtomicFile.write(report, HtmlReport.of(exported, rows, Summary.legend(meter)));
                remark("wrote " + report);
            }
        }
    }
}
