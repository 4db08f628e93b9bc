package org.parallaxkit.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.parallaxkit.image.Image;
import org.parallaxkit.internal.config.VariantSpec;
import org.parallaxkit.internal.gl.Framebuffer;
import org.parallaxkit.internal.gl.Program;
import org.parallaxkit.internal.glsl.Template;
import org.parallaxkit.internal.io.AtomicFile;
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
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.internal.shader.SurfaceShader;
import org.parallaxkit.testing.Given;

/** Our variants and jMonkeyEngine's steep parallax, side by side in the standard views. */
final class VariantBenchmark {
    private static final int ROUNDS = 7;
    private static final String USUAL = "occlusion:steps=16";
    private static final String FINE = "occlusion:steps=64";
    private static final List<String> WITHOUT_MIPS = List.of(
            "none", "biased-offset", USUAL, "occlusion:steps=32", FINE, "relief:steps=256", "edge", "cone", "exact");
    private static final List<String> AS_EXPORTED =
            List.of(USUAL, "occlusion:steps=32", FINE, "envelope:step-pixels=1", "envelope", "edge", "cone", "exact");

    /** One shader in the contest: the settings that it draws under, and its programs without and with the read counter. */
    private record Entrant(String name, Settings variant, Program timed, Program counted) {}

    private VariantBenchmark() {}

    /** Pixels off against cost, with mips on as an export has them. It also draws the README's plot. */
    static void runAsExported() {
        Map<String, List<Measurement>> results = new LinkedHashMap<>();
        List<String> maps = new ArrayList<>();
        for (int width : List.of(1024, 2048)) {
            measureMaps(width, "no-lod=false", AS_EXPORTED, results);
            Benchmarks.materials().forEach(material -> maps.add("off, " + material.getFileName() + " " + width));
        }
        print("As exported", maps, results, Measurement::offShare, USUAL);
        AtomicFile.write(Benchmarks.scratch("off-against-cost.svg"), CostPlot.of(results, USUAL));
    }

    /** Wrong pixels against cost, at full resolution. */
    static void runWithoutMips() {
        for (int width : List.of(1024, 2048)) {
            Map<String, List<Measurement>> results = new LinkedHashMap<>();
            measureMaps(width, "no-lod", WITHOUT_MIPS, results);
            print(
                    "Height maps " + width + " wide, mips off",
                    Benchmarks.materials().stream()
                            .map(material -> "wrong, " + material.getFileName())
                            .toList(),
                    results,
                    Measurement::wrongShare,
                    FINE);
        }
    }

    private static void measureMaps(
            int width, String flags, List<String> specs, Map<String, List<Measurement>> results) {
        try (OffscreenRenderer offscreen =
                new OffscreenRenderer(Template.bundled("parallax"), remark -> {}, share -> {})) {
            for (Path material : Benchmarks.materials()) {
                Settings settings = Given.settings("height-map=" + Benchmarks.heights(material, width) + " " + flags);
                measure(
                        offscreen,
                        new VariantMeter(offscreen, Views.of(settings), Size.DEFAULT, Tolerance.ONE_TEXEL),
                        specs,
                        results);
            }
        }
    }

    private static void measure(
            OffscreenRenderer offscreen,
            VariantMeter meter,
            List<String> specs,
            Map<String, List<Measurement>> results) {
        List<Entrant> entrants = entrants(offscreen, meter, specs);
        Map<Entrant, List<Double>> off = new HashMap<>();
        Map<Entrant, List<Double>> wrong = new HashMap<>();
        Map<Entrant, List<Reads>> reads = new HashMap<>();
        List<List<Timing>> times = new ArrayList<>();
        try (Framebuffer target = Renderer.rawTarget(meter.size())) {
            for (Settings view : meter.views()) {
                List<Supplier<Runnable>> draws = new ArrayList<>();
                for (Entrant entrant : entrants) {
                    Settings settings = meter.in(entrant.variant, view);
                    Assets assets = offscreen.assets(settings);
                    Function<Program, Image> frame = program -> {
                        target.begin(0, 0, 0, 0);
                        offscreen
                                .renderer()
                                .bind(assets, settings, program, meter.size())
                                .run();
                        return target.read(4);
                    };
                    Image uv = frame.apply(entrant.timed);
                    off.computeIfAbsent(entrant, unused -> new ArrayList<>())
                            .add(meter.truth(settings).offShare(uv).orElseThrow());
                    wrong.computeIfAbsent(entrant, unused -> new ArrayList<>())
                            .add(meter.truth(settings)
                                    .wrongShare(uv, meter.tolerance())
                                    .orElseThrow());
                    reads.computeIfAbsent(entrant, unused -> new ArrayList<>())
                            .add(Reads.of(frame.apply(entrant.counted)));
                    draws.add(() -> offscreen.renderer().bind(assets, settings, entrant.timed, meter.size()));
                }
                times.add(Stopwatch.time(draws, ROUNDS));
            }
        }
        for (int i = 0; i < entrants.size(); i++) {
            int index = i;
            Entrant entrant = entrants.get(i);
            results.computeIfAbsent(entrant.name, unused -> new ArrayList<>())
                    .add(new Measurement(
                            entrant.variant,
                            off.get(entrant),
                            wrong.get(entrant),
                            Reads.mean(reads.get(entrant)),
                            Timing.mean(
                                    times.stream().map(view -> view.get(index)).toList())));
            entrant.timed.close();
            entrant.counted.close();
        }
    }

    private static List<Entrant> entrants(OffscreenRenderer offscreen, VariantMeter meter, List<String> specs) {
        List<Entrant> entrants = new ArrayList<>();
        for (String spec : specs) {
            entrants.add(entrant(offscreen, meter, spec, spec, text -> text));
            if (spec.equals(USUAL) || spec.equals(FINE)) {
                // A driver may unroll a constant loop and then run all of it, so the count is tried as a uniform too.
                String steps = spec.substring(spec.indexOf('=') + 1);
                entrants.add(entrant(
                        offscreen,
                        meter,
                        spec + ", uniform",
                        spec,
                        text -> replace(
                                text,
                                "#define PARALLAX_RAYMARCHING_STEPS " + steps,
                                "uniform int uSteps = " + steps + ";\n#define PARALLAX_RAYMARCHING_STEPS uSteps")));
            }
        }
        entrants.add(
                entrant(offscreen, meter, "jMonkeyEngine", "none", text -> withJme(text, "textureLod(map, at, 0.0)")));
        entrants.add(entrant(
                offscreen, meter, "jMonkeyEngine, its own reads", "none", text -> withJme(text, "texture(map, at)")));
        return entrants;
    }

    private static Entrant entrant(
            OffscreenRenderer offscreen, VariantMeter meter, String name, String spec, UnaryOperator<String> edit) {
        Settings settings = meter.in(VariantSpec.parse(spec), meter.views().get(0));
        Function<Show, Program> program = show -> {
            SurfaceShader shader = offscreen.renderer().shader(offscreen.assets(settings), settings, show.output());
            return new Program(
                    new Program.Stage(shader.vertex().text()),
                    new Program.Stage(edit.apply(shader.fragment().text())));
        };
        return new Entrant(name, settings, program.apply(Show.UV), program.apply(Show.FETCHES));
    }

    /**
     * Puts jMonkeyEngine's function, as its jar has it, in place of our trace. It multiplies its scale by 0.3, and knows
     * nothing of maps that are not square, so the scale and the view vector are adjusted to give the same ray.
     */
    private static String withJme(String fragment, String lookup) {
        try (InputStream in = VariantBenchmark.class.getResourceAsStream("/Common/ShaderLib/Parallax.glsllib")) {
            String read = fragment.contains("fetchCount") ? "(fetchCount++, " + lookup + ")" : lookup;
            String library =
                    (fragment.contains("uniform sampler2D uHeightMap") ? "" : "uniform sampler2D uHeightMap;\n")
                            + "#define PARALLAXMAP\n#define texture2D(map, at) " + read + "\n"
                            + new String(in.readAllBytes(), UTF_8);
            String call =
                    "hit.at.uv = steepParallaxOffset(uHeightMap, view * vec3(1.0, frame.aspect, 1.0), at.uv, uStrength / 0.3);";
            return replace(
                    replace(fragment, "struct SurfaceHit {", library + "\nstruct SurfaceHit {"),
                    "hit.frame = frame;",
                    call);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String replace(String text, String old, String replacement) {
        assertThat(text).containsOnlyOnce(old);
        return text.replace(old, replacement);
    }

    /** Costs are geometric means over the maps, relative to the faster form of the baseline. */
    private static void print(
            String title,
            List<String> maps,
            Map<String, List<Measurement>> results,
            ToDoubleFunction<Measurement> error,
            String baseline) {
        List<String> columns = new ArrayList<>(List.of("shader"));
        columns.addAll(maps);
        columns.addAll(List.of("reads", "lockstep", "over the baseline's", "time"));
        Benchmarks.heading(title, columns.toArray(String[]::new));
        ToDoubleFunction<Measurement> lockstep = each -> each.reads().lockstep();
        results.forEach((name, measurements) -> {
            List<Object> cells = new ArrayList<>(List.of(name));
            measurements.forEach(each -> cells.add(Measurement.percent(error.applyAsDouble(each))));
            cells.addAll(List.of(
                    geometricMean(measurements, Measurement::fetches),
                    geometricMean(measurements, lockstep),
                    geometricMean(measurements, lockstep) / geometricMean(results.get(baseline), lockstep),
                    timeOver(baseline, name, results)));
            Benchmarks.row(cells.toArray());
        });
    }

    static double timeOver(String baseline, String name, Map<String, List<Measurement>> results) {
        return geometricMean(results.get(name), Measurement::ms)
                / Math.min(
                        geometricMean(results.get(baseline), Measurement::ms),
                        geometricMean(results.get(baseline + ", uniform"), Measurement::ms));
    }

    static double geometricMean(List<Measurement> measurements, ToDoubleFunction<Measurement> figure) {
        return Math.exp(measurements.stream()
                .mapToDouble(each -> Math.log(figure.applyAsDouble(each)))
                .average()
                .orElseThrow());
    }
}
