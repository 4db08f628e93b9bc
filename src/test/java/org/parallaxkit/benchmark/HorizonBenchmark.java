package org.parallaxkit.benchmark;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.parallaxkit.heightfield.BakeKind;
import org.parallaxkit.heightfield.BakedMap;
import org.parallaxkit.heightfield.HeightField;
import org.parallaxkit.image.Image;
import org.parallaxkit.internal.config.ShaderSettings;
import org.parallaxkit.internal.config.ShadowMode;
import org.parallaxkit.internal.gl.Framebuffer;
import org.parallaxkit.internal.gl.Program;
import org.parallaxkit.internal.glsl.GlslVersion;
import org.parallaxkit.internal.glsl.Stages;
import org.parallaxkit.internal.glsl.Template;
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
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.testing.Given;
import org.parallaxkit.testing.Maps;
import org.parallaxkit.testing.TrueLight;
import org.parallaxkit.testing.TrueShadows;

/** The error and the cost of horizon shadows, beside traced soft ones. */
final class HorizonBenchmark {
    private static final int WIDTH = 1024;
    private static final double STRENGTH = 0.05;
    private static final int ROUNDS = 15;

    /** Each lies halfway between two baked directions, or near that. */
    private static final List<Double> AZIMUTHS = List.of(22.5, 101.0, 214.0, 292.5);

    private static final String ONE_LIGHT = "return light(readHit(hit), hit.position, share);";

    private final OffscreenRenderer offscreen;

    private HorizonBenchmark(OffscreenRenderer offscreen) {
        this.offscreen = offscreen;
    }

    static void runErrors() {
        run(benchmark -> {
            benchmark.errors("Pixels that lie on the texels of the horizon map", 1);
            benchmark.errors("Pixels that lie anywhere", 1.03);
        });
    }

    static void runCosts() {
        bakes();
        run(HorizonBenchmark::costs);
    }

    private static void run(Consumer<HorizonBenchmark> tables) {
        try (OffscreenRenderer offscreen =
                new OffscreenRenderer(Template.bundled("parallax"), remark -> {}, share -> {})) {
            tables.accept(new HorizonBenchmark(offscreen));
        }
    }

    private void errors(String title, double tiling) {
        Benchmarks.heading(
                title, "map", "texels to a pixel", "no shadows", "soft", "horizon", "correlation of the occlusion");
        for (Path material : Benchmarks.materials()) {
            String maps = "variant=envelope normalize-height=false strength=" + STRENGTH + " tiling=" + tiling
                    + " height-map=" + Benchmarks.heights(material, WIDTH);
            HeightField field = offscreen.material(Given.settings(maps)).heights();
            String view = maps + TrueLight.headOn(field.image());
            for (int texels : new int[] {2, 16, 64}) {
                Size size = new Size(field.width() / texels, field.height() / texels);
                TrueLight truth =
                        new TrueLight(field, STRENGTH, offscreen.raw(Given.settings(view), Show.UV, size), 1000, 1024);
                double[] errors = new double[3];
                for (double azimuth : AZIMUTHS) {
                    for (double elevation : new double[] {15, 30}) {
                        double[] arriving = truth.ofDisc(azimuth, elevation);
                        String lit = view + TrueLight.lightAt(azimuth, elevation) + "shadows=";
                        List<String> modes = List.of("off", "soft", "horizon");
                        Arrays.setAll(
                                errors,
                                i -> errors[i]
                                        + truth.errorOf(
                                                        offscreen.raw(
                                                                Given.settings(lit + modes.get(i)), Show.SHADOW, size),
                                                        arriving)
                                                / (2 * AZIMUTHS.size()));
                    }
                }
                Image occlusion = offscreen.raw(Given.settings(view + "shadows=horizon"), Show.OCCLUSION, size);
                Benchmarks.row(
                        material.getFileName(),
                        texels,
                        precise(errors[0]),
                        precise(errors[1]),
                        precise(errors[2]),
                        precise(Maps.correlation(truth.in(occlusion), truth.ofSky())));
            }
        }
    }

    private static String precise(double number) {
        return String.format(Locale.ROOT, "%.3f", number);
    }

    private static void bakes() {
        Benchmarks.heading(
                "Seconds to bake a horizon map from heights 2048 wide", "map", "first", "median of five more");
        for (Path material : Benchmarks.materials()) {
            HeightField field =
                    Given.material(Benchmarks.heights(material, 2048)).heights();
            double[] seconds = IntStream.range(0, 6)
                    .mapToDouble(round -> {
                        long start = System.nanoTime();
                        BakedMap.bake(field, BakeKind.HORIZON);
                        return (System.nanoTime() - start) / 1e9;
                    })
                    .toArray();
            Benchmarks.row(
                    material.getFileName(),
                    seconds[0],
                    Arrays.stream(seconds).skip(1).sorted().toArray()[2]);
        }
    }

    private void costs() {
        Benchmarks.heading(
                "What shadows add for each light, in the standard views",
                "frame",
                "shadows",
                "reads",
                "llvmpipe",
                "Radeon model");
        cost("the trace alone", 0);
        cost("lit by one light", 1);
        cost("lit by four lights", 4);
    }

    private void cost(String title, int lights) {
        List<String> modes =
                List.of("off", "soft", "horizon horizon-occlusion=0", "horizon").subList(0, lights == 0 ? 3 : 4);
        double[] ms = new double[modes.size()];
        double[] modelled = new double[modes.size()];
        double[] reads = new double[modes.size()];
        for (Path material : Benchmarks.materials()) {
            List<Settings> views = Views.of(Given.settings(
                    "variant=envelope no-lod=false environment=none anisotropy=1 occlusion-map=none material="
                            + material + " " + TrueShadows.LOW_LIGHT));
            for (Settings view : views) {
                List<Settings> each = modes.stream()
                        .map(mode -> Given.settings("shadows=" + mode).over(view))
                        .toList();
                double[] times = time(each, lights);
                for (int i = 0; i < modes.size(); i++) {
                    ms[i] += times[i];
                    reads[i] += Reads.of(offscreen.raw(each.get(i), Show.FETCHES, Size.DEFAULT))
                                    .mean()
                            / views.size()
                            / Benchmarks.materials().size();
                    // The model knows only shaders whose loops are the view ray's.
                    if (!modes.get(i).equals("soft")) {
                        modelled[i] += RadeonBenchmark.cost(
                                offscreen,
                                RadeonCompiler.compile(
                                        sources(each.get(i), lights, GlslVersion.GLSL_450)
                                                .get(1),
                                        false),
                                view);
                    }
                }
            }
        }
        for (int i = 1; i < modes.size(); i++) {
            Benchmarks.row(
                    title,
                    modes.get(i),
                    reads[i] - reads[0],
                    Measurement.percent((ms[i] / ms[0] - 1) / Math.max(lights, 1)),
                    modelled[i] == 0 ? "" : Measurement.percent((modelled[i] / modelled[0] - 1) / Math.max(lights, 1)));
        }
    }

    /** The vertex and the fragment shader as they are exported. With no light they only trace, and with four they light the hit from three more sides. */
    private List<String> sources(Settings settings, int lights, GlslVersion dialect) {
        Show show = lights > 0 ? Show.LIT : VariantMeter.timedView(settings);
        Stages stages = offscreen
                .renderer()
                .shader(offscreen.assets(settings), settings, show.output())
                .stages()
                .in(dialect);
        if (lights < 4) {
            return List.of(stages.vertex().text(), stages.fragment().text());
        }
        boolean hasShadows = settings.get(ShaderSettings.SHADOWS) != ShadowMode.OFF;
        String more = Stream.of(
                        "vec3(-uLight.y, uLight.x, 1.1 * uLight.z)",
                        "vec3(-0.9 * uLight.xy, uLight.z)",
                        "vec3(uLight.y, -0.8 * uLight.x, uLight.z)")
                .map(way -> "(" + way + " - hit.position * uLight.w)")
                .map(way -> " + shade(shading, towardsEye(hit.position), normalize" + way + ", uLightColor"
                        + (hasShadows ? " * selfShadow(hit, vec4(" + way + ", uLight.w))" : "") + ", vec3(0.0))")
                .collect(joining());
        assertThat(stages.fragment().text()).contains(ONE_LIGHT);
        return List.of(
                stages.vertex().text(),
                stages.fragment()
                        .text()
                        .replace(
                                ONE_LIGHT,
                                "Shading shading = readHit(hit); return light(shading, hit.position, share)" + more
                                        + ";"));
    }

    private double[] time(List<Settings> each, int lights) {
        List<Program> programs = each.stream()
                .map(settings -> sources(settings, lights, GlslVersion.GLSL_330))
                .map(texts -> new Program(new Program.Stage(texts.get(0)), new Program.Stage(texts.get(1))))
                .toList();
        Assets assets = offscreen.assets(each.get(each.size() - 1));
        try (Framebuffer target = Renderer.rawTarget(Size.DEFAULT)) {
            target.begin(0, 0, 0, 0);
            return Stopwatch.time(
                            IntStream.range(0, each.size())
                                    .<Supplier<Runnable>>mapToObj(i -> () -> offscreen
                                            .renderer()
                                            .bind(assets, each.get(i), programs.get(i), Size.DEFAULT))
                                    .toList(),
                            ROUNDS)
                    .stream()
                    .mapToDouble(Timing::ms)
                    .toArray();
        } finally {
            programs.forEach(Program::close);
        }
    }
}
