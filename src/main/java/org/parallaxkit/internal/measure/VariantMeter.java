package org.parallaxkit.internal.measure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.parallaxkit.heightfield.HeightField;
import org.parallaxkit.image.Image;
import org.parallaxkit.internal.config.Blending;
import org.parallaxkit.internal.config.ShaderConfig;
import org.parallaxkit.internal.config.ShaderSettings;
import org.parallaxkit.internal.config.ShadowMode;
import org.parallaxkit.internal.gl.Framebuffer;
import org.parallaxkit.internal.heightfield.ExactTracer;
import org.parallaxkit.internal.io.UsageException;
import org.parallaxkit.internal.material.MaterialSettings;
import org.parallaxkit.internal.material.PartSettings;
import org.parallaxkit.internal.material.SurfaceSettings;
import org.parallaxkit.internal.material.data.LoadedMaterial;
import org.parallaxkit.internal.render.OffscreenRenderer;
import org.parallaxkit.internal.render.Renderer;
import org.parallaxkit.internal.render.Show;
import org.parallaxkit.internal.render.Size;
import org.parallaxkit.internal.render.Tolerance;
import org.parallaxkit.internal.render.TrueFrame;
import org.parallaxkit.internal.scene.ViewSettings;
import org.parallaxkit.internal.setting.Settings;

/**
 * Measures variants on one material in a fixed set of views. A variant is given as settings, of which only the
 * variant and its own settings count.
 */
public final class VariantMeter {
    private static final int TIMING_ROUNDS = 5;

    private final OffscreenRenderer offscreen;
    private final List<Settings> views;
    private final Size size;
    private final Tolerance tolerance;
    private final ExactTracer tracer;
    private final Map<Map.Entry<Settings, Blending>, TrueFrame> truths;

    public VariantMeter(OffscreenRenderer offscreen, List<Settings> views, Size size, Tolerance tolerance) {
        this.offscreen = offscreen;
        // Each view is that of the first part of a model, with a number for the strength, and with any midlevel that
        // its material gives.
        this.views = views.stream()
                .map(view -> offscreen
                        .unbaked(view)
                        .settings(view)
                        .only(Stream.concat(SurfaceSettings.OF_DEPTH.stream(), Stream.of(SurfaceSettings.MIDLEVEL))
                                .toList())
                        .over(PartSettings.changed(view, own -> own.only(MaterialSettings.ALL))))
                .toList();
        this.size = size;
        this.tolerance = tolerance;
        tracer = new ExactTracer(material().layerHeights());
        truths = new HashMap<>();
    }

    private VariantMeter(VariantMeter other, List<Settings> views) {
        offscreen = other.offscreen;
        this.views = views;
        size = other.size;
        tolerance = other.tolerance;
        tracer = other.tracer;
        truths = other.truths;
    }

    /** The same views of the shader as an export has it: with mips on, unless the user has turned them off. */
    public VariantMeter asExported() {
        return new VariantMeter(
                this,
                views.stream()
                        .map(view -> view.isStated(ShaderSettings.NO_LOD)
                                ? view
                                : view.without(List.of(ShaderSettings.NO_LOD)))
                        .toList());
    }

    public List<Settings> views() {
        return views;
    }

    public Size size() {
        return size;
    }

    public Tolerance tolerance() {
        return tolerance;
    }

    public LoadedMaterial material() {
        return offscreen.material(views.get(0));
    }

    /** The settings of a variant in one view. */
    public Settings in(Settings variant, Settings view) {
        return variant.only(ShaderSettings.TECHNIQUE).over(view.without(ShaderSettings.TECHNIQUE));
    }

    public List<Measurement> measure(List<Settings> variants, DoubleConsumer progress) {
        List<List<Double>> offShares = new ArrayList<>();
        List<List<Double>> wrongShares = new ArrayList<>();
        List<Reads> fetches = new ArrayList<>();
        for (Settings variant : variants) {
            offShares.add(shares(variant, ErrorBudget.Metric.OFF));
            wrongShares.add(shares(variant, ErrorBudget.Metric.WRONG));
            fetches.add(Reads.mean(views.stream()
                    .map(view -> Reads.of(offscreen.raw(in(variant, view), Show.FETCHES, size)))
                    .toList()));
            progress.accept(0.6 * fetches.size() / variants.size());
        }
        List<Timing> times = times(variants);
        progress.accept(1);
        return IntStream.range(0, variants.size())
                .mapToObj(i -> new Measurement(
                        variants.get(i), offShares.get(i), wrongShares.get(i), fetches.get(i), times.get(i)))
                .toList();
    }

    /** For each view, the share of the covered pixels that count as errors. */
    public List<Double> shares(Settings variant, ErrorBudget.Metric metric) {
        return views.stream().map(view -> share(variant, view, metric)).toList();
    }

    public double share(Settings variant, Settings view, ErrorBudget.Metric metric) {
        Settings settings = in(variant, view);
        Image uv = offscreen.raw(settings, Show.UV, size);
        TrueFrame truth = truth(settings);
        return (metric == ErrorBudget.Metric.OFF ? truth.offShare(uv) : truth.wrongShare(uv, tolerance))
                .orElseThrow(
                        () -> new UsageException("the surface is out of sight at yaw " + view.text(ViewSettings.YAW)
                                + " and pitch " + view.text(ViewSettings.PITCH) + "; keep both within 89 degrees"));
    }

    /** The truth for a variant in a view. Variants with one midlevel share it, with mips or without. */
    public TrueFrame truth(Settings settings) {
        ShaderConfig config = offscreen.unbaked(settings).config(settings);
        Settings key = settings.without(ShaderSettings.TECHNIQUE)
                .without(List.of(ShaderSettings.NO_LOD))
                .with(ShaderSettings.MIDLEVEL, config.tracing().midlevel());
        // A variant that needs one grid of texels draws another sum: it has neither copies nor the layers' own tilings.
        Blending blending = config.blending();
        HeightField field = material().heights();
        return truths.computeIfAbsent(
                Map.entry(key, blending),
                unused -> new TrueFrame(
                        field, tracer, offscreen.renderer().rays(offscreen.unbaked(settings), settings, size), size));
    }

    /** The time of each variant's trace, with its shadow rays if they are on, as the mean of the views. */
    private List<Timing> times(List<Settings> variants) {
        Show traced = timedView(views.get(0));
        List<List<Timing>> byView = new ArrayList<>();
        try (Framebuffer target = Renderer.rawTarget(size)) {
            for (Settings view : views) {
                target.begin(0, 0, 0, 0);
                byView.add(Stopwatch.time(
                        variants.stream()
                                .map(variant -> in(variant, view))
                                .map(settings -> offscreen
                                        .renderer()
                                        .drawing(offscreen.assets(settings), settings, traced, size))
                                .toList(),
                        TIMING_ROUNDS));
            }
        }
        return IntStream.range(0, variants.size())
                .mapToObj(i ->
                        Timing.mean(byView.stream().map(times -> times.get(i)).toList()))
                .toList();
    }

    /** What to show when timing, so that the frame costs the trace and no lighting. */
    public static Show timedView(Settings settings) {
        return settings.get(ShaderSettings.SHADOWS) == ShadowMode.OFF ? Show.UV : Show.SHADOW;
    }

    Image picture(Settings settings) {
        return offscreen.picture(settings, Show.LIT, size);
    }

    Image errors(Settings settings) {
        return truth(settings).errors(offscreen.raw(settings, Show.UV, size));
    }
}
