package org.parallaxkit.benchmark;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.parallaxkit.internal.config.ShaderSettings;
import org.parallaxkit.internal.config.ShadowMode;
import org.parallaxkit.internal.gl.Framebuffer;
import org.parallaxkit.internal.glsl.Template;
import org.parallaxkit.internal.measure.Measurement;
import org.parallaxkit.internal.measure.Reads;
import org.parallaxkit.internal.measure.Stopwatch;
import org.parallaxkit.internal.measure.Timing;
import org.parallaxkit.internal.measure.Views;
import org.parallaxkit.internal.render.OffscreenRenderer;
import org.parallaxkit.internal.render.Renderer;
import org.parallaxkit.internal.render.Show;
import org.parallaxkit.internal.render.Size;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.testing.Given;
import org.parallaxkit.testing.RealGeometry;
import org.parallaxkit.testing.TrueShadows;

/** The cost and the error of shadows, of depth and outlines, and of the fade with distance. */
final class SceneBenchmark {
    private static final int ROUNDS = 11;

    /** Tiles of one unit, seen from 1.7 units up with the horizon near the top of the frame. */
    private static final String FLOOR =
            "material=cobbles mesh-scale=500,500,1 tiling=1000 pitch=-75 distance=6.57 environment=none anisotropy=1 ";

    private SceneBenchmark() {}

    static void run() {
        try (OffscreenRenderer offscreen =
                new OffscreenRenderer(Template.bundled("parallax"), remark -> {}, share -> {})) {
            shadows(offscreen, "envelope no-lod=false");
            shadows(offscreen, "edge");
            shadows(offscreen, "exact");
            geometry(offscreen);
            floor(offscreen);
        }
    }

    private static void shadows(OffscreenRenderer offscreen, String variant) {
        Benchmarks.heading(
                "Hard shadows of " + variant + ", light 20 degrees up, standard views, 1024 wide",
                "map",
                "wrong, worst view",
                "reads without",
                "reads with",
                "added time");
        for (Path material : Benchmarks.materials()) {
            List<Settings> views = Views.of(Given.settings("variant=" + variant + " shadows=hard "
                    + TrueShadows.LOW_LIGHT + " height-map=" + Benchmarks.heights(material, 1024)));
            double[] ms = new double[2];
            double[] reads = new double[2];
            for (Settings view : views) {
                List<Settings> pair = List.of(view.with(ShaderSettings.SHADOWS, ShadowMode.OFF), view);
                double[] medians = time(offscreen, pair, List.of(Show.UV, Show.SHADOW));
                Arrays.setAll(ms, i -> ms[i] + medians[i]);
                Arrays.setAll(
                        reads,
                        i -> reads[i]
                                + Reads.of(offscreen.raw(pair.get(i), Show.FETCHES, Size.DEFAULT))
                                                .mean()
                                        / views.size());
            }
            double wrong = views.stream()
                    .mapToDouble(view -> TrueShadows.wrongShare(offscreen, view, Size.DEFAULT))
                    .max()
                    .orElseThrow();
            Benchmarks.row(
                    material.getFileName(),
                    Measurement.percent(wrong),
                    reads[0],
                    reads[1],
                    Measurement.percent(ms[1] / ms[0] - 1));
        }
    }

    private static void geometry(OffscreenRenderer offscreen) {
        Benchmarks.heading(
                "exact against displaced triangles, cobbles 256 wide, strength 0.05",
                "mesh",
                "outline agrees",
                "depth agrees too");
        Path heights = Benchmarks.heights(Path.of("textures/materials/cobbles"), 256);
        for (String scene : List.of("quad yaw=20 pitch=60", "cylinder ortho", "sphere")) {
            Settings settings = Given.settings("variant=exact strength=0.05 no-lod silhouette depth-offset height-map="
                    + heights + " mesh=" + scene);
            RealGeometry.Agreement agreement =
                    RealGeometry.compare(offscreen, settings, scene.startsWith("quad") ? 1024 : 256, Size.DEFAULT);
            Benchmarks.row(scene, Measurement.percent(agreement.outline()), Measurement.percent(agreement.depth()));
        }
    }

    private static void floor(OffscreenRenderer offscreen) {
        Benchmarks.heading(
                "A lit floor to the horizon", "shader", "reads, no LOD", "reads", "ms, no LOD", "ms", "time");
        for (String shader : List.of(
                "variant=none",
                "variant=occlusion:steps=32",
                "variant=edge",
                "variant=cone",
                "variant=exact",
                "variant=exact shadows=hard")) {
            List<Settings> pair = List.of(Given.settings(FLOOR + shader + " no-lod"), Given.settings(FLOOR + shader));
            double[] ms = time(offscreen, pair, List.of(Show.LIT, Show.LIT));
            List<Double> reads = pair.stream()
                    .map(settings -> Reads.of(offscreen.raw(settings, Show.FETCHES, Size.DEFAULT))
                            .mean())
                    .toList();
            Benchmarks.row(shader, reads.get(0), reads.get(1), ms[0], ms[1], ms[1] / ms[0]);
        }
    }

    static double[] time(OffscreenRenderer offscreen, List<Settings> settings, List<Show> shows) {
        try (Framebuffer target = Renderer.rawTarget(Size.DEFAULT)) {
            target.begin(0, 0, 0, 0);
            return Stopwatch.time(
                            IntStream.range(0, settings.size())
                                    .mapToObj(i -> offscreen
                                            .renderer()
                                            .drawing(
                                                    offscreen.assets(settings.get(i)),
                                                    settings.get(i),
                                                    shows.get(i),
                                                    Size.DEFAULT))
                                    .toList(),
                            ROUNDS)
                    .stream()
                    .mapToDouble(Timing::ms)
                    .toArray();
        }
    }
}
