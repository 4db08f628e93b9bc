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
import java.util.function.UnaryOperator;
import org.parallaxkit.image.Image;
import org.parallaxkit.internal.config.VariantSpec;
import org.parallaxkit.internal.gl.Framebuffer;
import org.parallaxkit.internal.gl.GlContext;
import org.parallaxkit.internal.gl.Program;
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
import org.parallaxkit.internal.render.Tolerance;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.internal.shader.SurfaceShader;
import org.parallaxkit.testing.Given;

/** Our variants and jMonkeyEngine's steep parallax, side by side in the standard views. */
final class VariantBenchmark {
    private static final int ROUNDS = 7;
    private static final String BASELINE = "occlusion:steps=64";
    private static final List<String> SPECS = List.of(
            "none",
            "biased-offset",
            "occlusion:steps=16",
            "occlusion:steps=32",
            BASELINE,
            "relief:steps=256",
            "edge",
            "cone",
            "exact");

    /** One shader in the contest: the settings that it draws under, and its programs without and with the read counter. */
    private record Entrant(String name, Settings variant, Program timed, Program counted) {}

    private VariantBenchmark() {}

    static void run() {
        try (OffscreenRenderer offscreen =
                new OffscreenRenderer(Template.bundled("parallax"), remark -> {}, share -> {})) {
            for (int table = 0; table < 4; table++) {
                int width = 1024 << (table % 2);
                boolean mips = table >= 2;
                Map<String, List<Measurement>> results = new LinkedHashMap<>();
                for (Path material : Benchmarks.materials()) {
                    Settings settings =
                            Given.settings("height-map=" + Benchmarks.heights(material, width) + " no-lod=" + !mips);
                    measure(
                            offscreen,
                            new VariantMeter(offscreen, Views.of(settings), Size.DEFAULT, Tolerance.ONE_TEXEL),
                            results);
                }
                print(width + " wide" + (mips ? " with mips on" : ""), results);
            }
        }
    }

    private static void measure(
            OffscreenRenderer offscreen, VariantMeter meter, Map<String, List<Measurement>> results) {
        List<Entrant> entrants = entrants(offscreen, meter);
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
                    wrong.computeIfAbsent(entrant, unused -> new ArrayList<>())
                            .add(meter.truth(settings)
                                    .wrongShare(frame.apply(entrant.timed), meter.tolerance())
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
                            wrong.get(entrant),
                            Reads.mean(reads.get(entrant)),
                            Timing.mean(
                                    times.stream().map(view -> view.get(index)).toList())));
            entrant.timed.close();
            entrant.counted.close();
        }
    }

    private static List<Entrant> entrants(OffscreenRenderer offscreen, VariantMeter meter) {
        List<Entrant> entrants = new ArrayList<>();
        for (String spec : SPECS) {
            entrants.add(entrant(offscreen, meter, spec, spec, text -> text));
            if (spec.equals(BASELINE)) {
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

    private static void print(String maps, Map<String, List<Measurement>> results) {
        List<String> columns = new ArrayList<>(List.of("shader"));
        Benchmarks.materials().forEach(material -> columns.add("wrong, " + material.getFileName()));
        columns.addAll(List.of("reads", "lockstep", "time"));
        Benchmarks.heading("Height maps " + maps + ", on " + GlContext.rendererName(), columns.toArray(String[]::new));
        double baseline =
                Math.min(geometricMean(results.get(BASELINE)), geometricMean(results.get(BASELINE + ", uniform")));
        results.forEach((name, measurements) -> {
            List<Object> cells = new ArrayList<>(List.of(name));
            measurements.forEach(each -> cells.add(Measurement.percent(each.wrongShare())));
            cells.addAll(List.of(
                    measurements.stream()
                            .mapToDouble(Measurement::fetches)
                            .average()
                            .orElseThrow(),
                    Reads.mean(measurements.stream().map(Measurement::reads).toList())
                            .lockstep(),
                    geometricMean(measurements) / baseline));
            Benchmarks.row(cells.toArray());
        });
    }

    private static double geometricMean(List<Measurement> measurements) {
        return Math.exp(measurements.stream()
                .mapToDouble(each -> Math.log(each.ms()))
                .average()
                .orElseThrow());
    }
}
