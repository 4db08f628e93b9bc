package org.parallaxkit.viewer;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.parallaxkit.export.Job;
import org.parallaxkit.export.OutputFolder;
import org.parallaxkit.export.Target;
import org.parallaxkit.heightfield.BakeCache;
import org.parallaxkit.io.FileNames;
import org.parallaxkit.io.Markup;
import org.parallaxkit.io.ParallaxException;
import org.parallaxkit.material.Material;
import org.parallaxkit.material.SurfaceSettings;
import org.parallaxkit.measure.Bench;
import org.parallaxkit.measure.Summary;
import org.parallaxkit.measure.Tuner;
import org.parallaxkit.measure.Views;
import org.parallaxkit.preset.PresetWriter;
import org.parallaxkit.preset.ViewSettings;
import org.parallaxkit.render.Assets;
import org.parallaxkit.render.Size;
import org.parallaxkit.render.Studio;
import org.parallaxkit.render.Tolerance;
import org.parallaxkit.setting.Settings;
import org.parallaxkit.shader.Pass;
import org.parallaxkit.shader.ShaderSettings;
import org.parallaxkit.shader.Template;

/** What the Tune, Save preset and Export buttons do. One slow task runs at a time, and can be cancelled. */
final class Tasks implements AutoCloseable {
    private final Worker worker = new Worker();
    private final Template template;
    private final Controls controls;
    private final Loading loading;
    private final Lab lab;
    private final Messages messages;
    private @Nullable Progress running;

    Tasks(Template template, Controls controls, Loading loading, Lab lab, Messages messages) {
        this.template = template;
        this.controls = controls;
        this.loading = loading;
        this.lab = lab;
        this.messages = messages;
    }

    Optional<Progress> progress() {
        return Optional.ofNullable(running);
    }

    /** Returns whether there is news. */
    boolean update() {
        return worker.deliver();
    }

    private Settings shown() {
        return loading.loaded(controls.settings());
    }

    private String stem() {
        return "parallax-" + Markup.identifier(loading.assets().material().name());
    }

    /** In the standard views, at the strength that is shown; then takes the winner. */
    void tune(double budget, boolean allowBaked) {
        Settings settings = shown();
        Assets assets = loading.assets();
        Progress progress = start("tuning");
        List<Settings> views = Views.of(settings.without(ViewSettings.ALL)
                .without(List.of(ShaderSettings.SHADOWS))
                .with(SurfaceSettings.STRENGTH, settings.get(SurfaceSettings.STRENGTH)));
        lab.submit(
                renderer -> Tuner.tune(
                        new Bench(new Studio(renderer, assets, settings), views, Size.DEFAULT, Tolerance.ONE_TEXEL),
                        budget,
                        allowBaked,
                        progress),
                result -> {
                    controls.replace(
                            result.best().settings().over(controls.settings().without(ShaderSettings.TECHNIQUE)));
                    finish("tuned: " + Summary.savings(result));
                },
                this::fail);
    }

    void savePreset() {
        Path file = FileNames.unused(stem(), "toml");
        try {
            PresetWriter.write(file, shown(), "saved from the viewer");
            messages.report("saved " + file.toAbsolutePath());
        } catch (ParallaxException e) {
            messages.fail(Messages.Topic.TASK, String.valueOf(e.getMessage()));
        }
    }

    void export(Target target) {
        Material material = loading.assets().material();
        Path folder = Path.of(stem() + "-" + target);
        Progress progress = start("exporting");
        Job job = new Job(
                template,
                material,
                shown(),
                Pass.FORWARD,
                kind -> BakeCache.standard().get(material.heights(), kind, progress));
        worker.submit(
                () -> OutputFolder.write(folder, target.bundle(List.of(job)), false, progress),
                files -> {
                    finish("exported to " + folder.toAbsolutePath());
                    target.shortfalls(job).forEach(messages::remark);
                },
                this::fail);
    }

    private Progress start(String title) {
        running = new Progress(title, worker);
        messages.report(title);
        return running;
    }

    private void finish(String line) {
        running = null;
        messages.report(line);
    }

    private void fail(String message) {
        if (progress().filter(Progress::isCancelled).isPresent()) {
            finish(message);
        } else {
            running = null;
            messages.fail(Messages.Topic.TASK, message);
        }
    }

    /** An export that has begun to write its files is let finish. */
    @Override
    public void close() {
        progress().ifPresent(Progress::cancel);
        worker.finish();
        worker.close();
    }
}
