package org.parallaxkit.benchmark;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;
import org.parallaxkit.internal.gl.Framebuffer;
import org.parallaxkit.internal.gl.GlContext;
import org.parallaxkit.internal.glsl.Template;
import org.parallaxkit.internal.material.LayerSettings;
import org.parallaxkit.internal.measure.ErrorBudget;
import org.parallaxkit.internal.measure.Measurement;
import org.parallaxkit.internal.measure.Reads;
import org.parallaxkit.internal.measure.Stopwatch;
import org.parallaxkit.internal.measure.Timing;
import org.parallaxkit.internal.measure.VariantMeter;
import org.parallaxkit.internal.measure.Views;
import org.parallaxkit.internal.render.Assets;
import org.parallaxkit.internal.render.OffscreenRenderer;
import org.parallaxkit.internal.render.Renderer;
import org.parallaxkit.internal.render.Show;
import org.parallaxkit.internal.render.Size;
import org.parallaxkit.internal.render.Tolerance;
import org.parallaxkit.internal.setting.Location;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.testing.Given;
import org.parallaxkit.testing.Maps;

/** Edge on blends of the maps at 1024 wide, against a march on the same blend and against edge on the base alone. */
final class LayerBenchmark {
    private static final int ROUNDS = 5;
    private static final String MARCH = "variant=occlusion:steps=64";

    /** @param splatMap a name, or the one colour of the whole map */
    private record Case(String title, int layers, String splatMap) {}

    private static final List<Case> CASES = List.of(
            new Case("two, the pattern", 2, "pattern"),
            new Case("two, half and half all over", 2, "0.5,0,0"),
            new Case("two, all weight on one", 2, "0,0,0"),
            new Case("four, the pattern", 4, "pattern"),
            new Case("four, a quarter each all over", 4, "0.25,0.25,0.25"),
            new Case("four, all weight on one", 4, "0,0,0"));

    private LayerBenchmark() {}

    static void run() {
        List<Path> maps = Benchmarks.materials().stream()
                .map(material -> Benchmarks.heights(material, 1024))
                .toList();
        try (OffscreenRenderer offscreen =
                        new OffscreenRenderer(Template.bundled("parallax"), remark -> {}, share -> {});
                Renderer single = new Renderer(Template.bundled("parallax"))) {
            Benchmarks.heading(
                    "Edge on layers, on " + GlContext.rendererName(),
                    "layers",
                    "wrong, worst base",
                    "reads",
                    "the march's",
                    "time over the march's",
                    "over one material's",
                    "Radeon model, over the march's",
                    "over one material's");
            for (Case each : CASES) {
                double[] means = new double[6];
                double wrong = 0;
                for (int base = 0; base < maps.size(); base++) {
                    Settings alone = Given.settings("variant=edge height-map=" + maps.get(base));
                    int first = base;
                    Settings blend = alone.with(LayerSettings.SPLAT_MAP, splatMap(each.splatMap))
                            .with(
                                    LayerSettings.LAYERS,
                                    IntStream.range(1, each.layers)
                                            .mapToObj(i ->
                                                    Given.settings("height-map=" + maps.get((first + i) % maps.size())))
                                            .toList());
                    Assets plain = offscreen.assets(alone);
                    double modelAlone =
                            RadeonBenchmark.model(offscreen, Views.of(alone)).cost();
                    VariantMeter meter =
                            new VariantMeter(offscreen, Views.of(blend), Size.DEFAULT, Tolerance.ONE_TEXEL);
                    List<Settings> marches = Views.of(Given.settings(MARCH).over(blend));
                    wrong = Math.max(
                            wrong,
                            meter.views().stream()
                                    .mapToDouble(view -> meter.share(blend, view, ErrorBudget.Metric.WRONG))
                                    .average()
                                    .orElseThrow());
                    double[] ms = times(
                            offscreen,
                            meter.views(),
                            marches,
                            (view) -> single.drawing(
                                    plain, view.without(List.of(LayerSettings.LAYERS)), Show.UV, Size.DEFAULT));
                    double model =
                            RadeonBenchmark.model(offscreen, meter.views()).cost();
                    double[] figures = {
                        reads(offscreen, meter.views()),
                        reads(offscreen, marches),
                        ms[0] / ms[1],
                        ms[0] / ms[2],
                        model / RadeonBenchmark.model(offscreen, marches).cost(),
                        model / modelAlone
                    };
                    Arrays.setAll(means, i -> means[i] + Math.log(figures[i]) / maps.size());
                }
                Benchmarks.row(Stream.concat(
                                Stream.of(each.title, Measurement.percent(wrong)),
                                Arrays.stream(means).mapToObj(Math::exp))
                        .toArray());
            }
        }
    }

    private static Location splatMap(String name) {
        String[] colour = name.split(",", -1);
        return colour.length == 1
                ? Location.named(name)
                : Location.of(Maps.save(
                        Benchmarks.scratch("splat.png"),
                        Image.of(4, 4, 3, SampleType.SHORT, (x, y, c) -> Float.parseFloat(colour[c]))));
    }

    private static double reads(OffscreenRenderer offscreen, List<Settings> views) {
        return Reads.mean(views.stream()
                        .map(view -> Reads.of(offscreen.raw(view, Show.FETCHES, Size.DEFAULT)))
                        .toList())
                .mean();
    }

    /** The sums over the views: of edge, of the march, and of edge on the base alone. */
    private static double[] times(
            OffscreenRenderer offscreen,
            List<Settings> views,
            List<Settings> marches,
            Function<Settings, Supplier<Runnable>> alone) {
        double[] ms = new double[3];
        try (Framebuffer target = Renderer.rawTarget(Size.DEFAULT)) {
            for (int view = 0; view < views.size(); view++) {
                Assets assets = offscreen.assets(views.get(view));
                target.begin(0, 0, 0, 0);
                List<Timing> times = Stopwatch.time(
                        List.of(
                                offscreen.renderer().drawing(assets, views.get(view), Show.UV, Size.DEFAULT),
                                offscreen.renderer().drawing(assets, marches.get(view), Show.UV, Size.DEFAULT),
                                alone.apply(views.get(view))),
                        ROUNDS);
                Arrays.setAll(ms, i -> ms[i] + times.get(i).ms());
            }
        }
        return ms;
    }
}
