package org.parallaxkit.benchmark;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.parallaxkit.image.Image;
import org.parallaxkit.internal.config.ShaderSettings;
import org.parallaxkit.internal.glsl.GlslVersion;
import org.parallaxkit.internal.glsl.Template;
import org.parallaxkit.internal.measure.ErrorBudget;
import org.parallaxkit.internal.measure.Measurement;
import org.parallaxkit.internal.measure.Reads;
import org.parallaxkit.internal.measure.VariantMeter;
import org.parallaxkit.internal.measure.Views;
import org.parallaxkit.internal.render.OffscreenRenderer;
import org.parallaxkit.internal.render.Show;
import org.parallaxkit.internal.render.Size;
import org.parallaxkit.internal.render.Tolerance;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.testing.Given;
import org.parallaxkit.testing.Repetition;
import org.parallaxkit.testing.TrueLight;

/** The error and the cost of no-repeat beside plain tiling, and the cost of water. */
final class GroundBenchmark {
    private static final String SCENE = "tiling=8 no-lod=false environment=none anisotropy=1 ";

    private final OffscreenRenderer offscreen;

    private GroundBenchmark(OffscreenRenderer offscreen) {
        this.offscreen = offscreen;
    }

    static void run() {
        try (OffscreenRenderer offscreen =
                new OffscreenRenderer(Template.bundled("parallax"), remark -> {}, share -> {})) {
            GroundBenchmark benchmark = new GroundBenchmark(offscreen);
            Benchmarks.heading(
                    "No-repeat over plain tiling, in the standard views at tiling 8",
                    "variant",
                    "map",
                    "off, plain",
                    "off",
                    "ratio",
                    "reads",
                    "llvmpipe",
                    "lit",
                    "Radeon model");
            Stream.of("envelope", "occlusion:steps=32")
                    .forEach(
                            variant -> Benchmarks.materials().forEach(material -> benchmark.copies(variant, material)));
            Benchmarks.heading(
                    "No-repeat, seen head-on",
                    "map",
                    "spread of the heights",
                    "correlation one tile away, plain",
                    "with no-repeat");
            Benchmarks.materials().forEach(benchmark::variety);
            Benchmarks.heading("What water adds to a lit frame of envelope", "map", "llvmpipe", "Radeon model");
            Benchmarks.materials().forEach(benchmark::water);
        }
    }

    private static List<Settings> views(Path material, String flags) {
        return Views.of(Given.settings(SCENE + "material=" + material + " " + flags));
    }

    private void copies(String variant, Path material) {
        List<Settings> plain = views(material, "variant=" + variant);
        List<Settings> copied = views(material, "no-repeat variant=" + variant);
        double offPlain = off(plain);
        double offCopied = off(copied);
        Benchmarks.row(
                variant,
                material.getFileName(),
                Measurement.percent(offPlain),
                Measurement.percent(offCopied),
                offCopied / offPlain,
                reads(copied) / reads(plain),
                timeRatio(plain, copied, Show.UV),
                timeRatio(plain, copied, Show.LIT),
                variant.equals("envelope")
                        ? CopiesModel.cost(offscreen, copied) / modelled(plain, plain, Show.UV)
                        : "");
    }

    private double off(List<Settings> views) {
        VariantMeter meter = new VariantMeter(offscreen, views, Size.DEFAULT, Tolerance.ONE_TEXEL);
        return meter.shares(views.get(0), ErrorBudget.Metric.OFF).stream()
                .mapToDouble(share -> share)
                .average()
                .orElseThrow();
    }

    private double reads(List<Settings> views) {
        return views.stream()
                .mapToDouble(view -> Reads.of(offscreen.raw(view, Show.FETCHES, Size.DEFAULT))
                        .mean())
                .sum();
    }

    private double timeRatio(List<Settings> before, List<Settings> after, Show show) {
        double[] ms = new double[2];
        for (int view = 0; view < before.size(); view++) {
            double[] pair =
                    SceneBenchmark.time(offscreen, List.of(before.get(view), after.get(view)), List.of(show, show));
            Arrays.setAll(ms, i -> ms[i] + pair[i]);
        }
        return ms[1] / ms[0];
    }

    /** The cost of the complete shader of some views, whose rays are those of {@code traced}. */
    private double modelled(List<Settings> views, List<Settings> traced, Show show) {
        RadeonCompiler.Compiled compiled = RadeonCompiler.compile(
                offscreen
                        .renderer()
                        .shader(offscreen.assets(views.get(0)), views.get(0), show.output())
                        .stages()
                        .in(GlslVersion.GLSL_450)
                        .fragment()
                        .text(),
                false);
        return traced.stream()
                .mapToDouble(view -> RadeonBenchmark.cost(offscreen, compiled, view))
                .sum();
    }

    private void variety(Path material) {
        Image heights = Given.material(material).heights().image();
        Size size = new Size(2048, 2048 * heights.height() / heights.width());
        Settings plain = Given.settings(
                SCENE + "variant=envelope strength=0.1 material=" + material + TrueLight.headOn(heights));
        Settings copied = plain.with(ShaderSettings.NO_REPEAT, true);
        Benchmarks.row(
                material.getFileName(),
                Repetition.spread(offscreen.raw(copied.with(ShaderSettings.NO_LOD, true), Show.HEIGHT, size))
                        / Repetition.spread(offscreen.raw(plain.with(ShaderSettings.NO_LOD, true), Show.HEIGHT, size)),
                Repetition.oneTileAway(offscreen.raw(plain, Show.LIT, size), 8),
                Repetition.oneTileAway(offscreen.raw(copied, Show.LIT, size), 8));
    }

    private void water(Path material) {
        List<Settings> dry = views(material, "variant=envelope");
        List<Settings> wet = views(material, "variant=envelope water=0.5");
        Benchmarks.row(
                material.getFileName(),
                Measurement.percent(timeRatio(dry, wet, Show.LIT) - 1),
                Measurement.percent(modelled(wet, dry, Show.LIT) / modelled(dry, dry, Show.LIT) - 1));
    }
}
