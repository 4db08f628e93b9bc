package org.parallaxkit.internal.viewer.workbench;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.parallaxkit.internal.config.IgnoredSetting;
import org.parallaxkit.internal.config.RenderPass;
import org.parallaxkit.internal.config.Resolver;
import org.parallaxkit.internal.config.ShaderSettings;
import org.parallaxkit.internal.export.Bundle;
import org.parallaxkit.internal.export.ExportRequest;
import org.parallaxkit.internal.export.OutputFolder;
import org.parallaxkit.internal.export.plugin.Plugin;
import org.parallaxkit.internal.export.plugin.PluginFolder;
import org.parallaxkit.internal.export.target.ExportTarget;
import org.parallaxkit.internal.glsl.Template;
import org.parallaxkit.internal.image.ImageDecoder;
import org.parallaxkit.internal.image.ImageEncoder;
import org.parallaxkit.internal.io.AtomicFile;
import org.parallaxkit.internal.io.FileNames;
import org.parallaxkit.internal.io.InputFiles;
import org.parallaxkit.internal.io.Markup;
import org.parallaxkit.internal.io.Message;
import org.parallaxkit.internal.io.UsageException;
import org.parallaxkit.internal.material.LayerSettings;
import org.parallaxkit.internal.material.PartSettings;
import org.parallaxkit.internal.material.layers.SplatMap;
import org.parallaxkit.internal.material.load.MaterialLoader;
import org.parallaxkit.internal.material.maps.MapSizes;
import org.parallaxkit.internal.measure.ErrorBudget;
import org.parallaxkit.internal.measure.Summary;
import org.parallaxkit.internal.measure.Tuner;
import org.parallaxkit.internal.measure.VariantMeter;
import org.parallaxkit.internal.measure.Views;
import org.parallaxkit.internal.mesh.Shape;
import org.parallaxkit.internal.preset.PresetWriter;
import org.parallaxkit.internal.render.Assets;
import org.parallaxkit.internal.render.OffscreenRenderer;
import org.parallaxkit.internal.render.Size;
import org.parallaxkit.internal.render.Tolerance;
import org.parallaxkit.internal.scene.ViewSettings;
import org.parallaxkit.internal.setting.Location;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.internal.viewer.window.Failures;
import org.parallaxkit.internal.viewer.window.FileDialogs;
import org.parallaxkit.internal.viewer.window.Progress;
import org.parallaxkit.internal.viewer.window.Worker;

/** What the Tune, Save preset and Export buttons do. One slow task runs at a time, and can be cancelled. */
final class Tasks implements AutoCloseable {
    private final Worker worker = new Worker();
    private final Template template;
    private final Controls controls;
    private final AssetUpdater loading;
    private final RenderThread measuring;
    private final FileDialogs dialogs;
    private final Messages messages;
    private final Supplier<Optional<Path>> preset;
    private @Nullable Progress running;

    /** What is to be saved or exported once the maps and the mesh that the user chose have loaded. */
    private final Queue<Runnable> waiting = new ArrayDeque<>();

    Tasks(
            Template template,
            Controls controls,
            AssetUpdater loading,
            RenderThread measuring,
            FileDialogs dialogs,
            Messages messages,
            Supplier<Optional<Path>> preset) {
        this.preset = preset;
        this.template = template;
        this.controls = controls;
        this.loading = loading;
        this.measuring = measuring;
        this.dialogs = dialogs;
        this.messages = messages;
    }

    Optional<Progress> progress() {
        return Optional.ofNullable(running);
    }

    /** Returns whether there is news. A task waits for a stroke that is still being painted, so that it is saved too. */
    boolean update(boolean isPainting) {
        boolean isReady = !waiting.isEmpty() && !isPainting && !loading.isPreview() && shown().equals(controls.all());
        if (isReady) {
            Failures.guard(waiting.remove(), this::fail);
        }
        return worker.deliver() || isReady;
    }

    private Settings shown() {
        return loading.loaded(controls.all());
    }

    private String stem() {
        return "parallax-" + Markup.identifier(loading.assets().material().name());
    }

    /** In the standard views, at the strength that is shown; then takes the winner. */
    void tune(ErrorBudget budget, boolean allowBaked) {
        Assets assets = loading.assets().focusedOn(controls.part()).alone();
        List<Settings> views =
                Views.of(assets.settings(shown()).without(ViewSettings.ALL).without(List.of(ShaderSettings.SHADOWS)));
        Assets onQuad = assets.withMesh(
                Shape.QUAD.mesh((double) assets.material().heights().height()
                        / assets.material().heights().width()));
        Progress progress = start("tuning");
        measuring.submit(
                renderer -> Map.entry(
                        Tuner.tune(
                                new VariantMeter(
                                        new OffscreenRenderer(renderer, onQuad, views.get(0)),
                                        views,
                                        Size.DEFAULT,
                                        Tolerance.ONE_TEXEL),
                                budget,
                                allowBaked,
                                progress),
                        Summary.caveat()),
                result -> {
                    controls.replace(
                            ShaderSettings.spelledOut(result.getKey().best().settings())
                                    .over(controls.settings()));
                    finish("tuned: " + Summary.verdict(result.getKey()));
                    result.getValue().ifPresent(messages::remark);
                },
                this::fail);
    }

    /** Without dialogs, the preset goes into the current folder. A dialog has asked before it lets a file be replaced. */
    void savePreset() {
        saveAs("Save the preset", stem(), "toml", this::savePreset);
    }

    /** Asks for the file where there are dialogs, and otherwise takes an unused name. */
    private void saveAs(String title, String name, String extension, Consumer<Path> write) {
        if (FileDialogs.areAvailable()) {
            dialogs.save(
                    title,
                    name + "." + extension,
                    file -> waiting.add(() -> write.accept(
                            FileNames.extension(FileNames.of(file)).equals(extension)
                                    ? file
                                    : FileNames.unused(file.toString(), extension))));
        } else {
            waiting.add(() -> write.accept(FileNames.unused(name, extension)));
        }
    }

    private void savePreset(Path file) {
        inputs().refuse(file);
        // A preset holds no paint, so that is saved beside it.
        if (!controls.all().get(LayerSettings.PAINT).isEmpty()) {
            writeSplatMap(FileNames.unused(
                    file.resolveSibling(FileNames.withoutExtension(FileNames.of(file)) + "-splat")
                            .toString(),
                    "png"));
        }
        PresetWriter.write(file, loading.assets().withStrengths(controls.all()), "saved from the viewer");
        messages.report("saved " + file.toAbsolutePath());
    }

    private InputFiles inputs() {
        return InputFiles.of(loading.assets().allFiles())
                .and(preset.get().stream().toList())
                .and(template.filesRead());
    }

    void saveSplatMap() {
        saveAs("Save the splat map", stem() + "-splat", "png", this::writeSplatMap);
    }

    /** The file then takes the place of the paint. */
    private void writeSplatMap(Path file) {
        inputs().refuse(file);
        Assets assets = loading.assets();
        SplatMap map = assets.splatMap()
                .orElseGet(() -> SplatMap.of(
                        Settings.NONE,
                        () -> Optional.of(assets.mesh()),
                        assets.material().layersOrSelf().size()));
        AtomicFile.write(file, ImageEncoder.png(map.inBytes()));
        controls.replaceAll(
                controls.all().without(List.of(LayerSettings.PAINT)).with(LayerSettings.SPLAT_MAP, Location.of(file)));
        messages.report("saved " + file.toAbsolutePath());
    }

    void export(ExportTarget target, boolean asPlugin) {
        if (asPlugin) {
            exportPlugin(target);
            return;
        }
        if (loading.assets().material().isBlend()) {
            target.checkLayers();
        }
        Consumer<Path> into = parent -> waiting.add(() -> export(target, parent.resolve(stem() + "-" + target)));
        if (FileDialogs.areAvailable()) {
            dialogs.chooseFolder("Export into a new folder within", into);
        } else {
            into.accept(Path.of(""));
        }
    }

    /** A plugin's folder gathers materials, so it is the chosen folder itself. */
    private void exportPlugin(ExportTarget target) {
        if (loading.assets().material().isBlend()) {
            throw new UsageException("a plugin takes no layers; choose " + target + " without the plugin");
        }
        Consumer<Path> into = folder -> waiting.add(() -> exportPlugin(target, folder));
        if (FileDialogs.areAvailable()) {
            dialogs.chooseFolder("Export the plugin and this material into", into);
        } else {
            into.accept(Path.of("parallax-kit-" + target));
        }
    }

    private void exportPlugin(ExportTarget target, Path folder) {
        Settings settings = exported();
        InputFiles inputs = inputs();
        Progress progress = start("exporting");
        submitExport(folder, () -> {
            Plugin plugin = Plugin.of(target, folder);
            // A plugin needs the maps at their full size and smoothly filtered, which the viewer's may not be.
            List<ExportRequest> requests = new MaterialLoader(MapSizes.upTo(() -> ImageDecoder.MAX_SIDE), false)
                    .read(Resolver.forLoading(settings, plugin.profile().host())).stream()
                            .map(part -> ExportRequest.of(
                                    plugin,
                                    template,
                                    part.material(),
                                    PartSettings.of(settings, part.name()),
                                    RenderPass.FORWARD,
                                    progress))
                            .toList();
            Set<String> remarks = new LinkedHashSet<>(new PluginFolder(target, folder, false, Optional.empty())
                    .write(template, settings, requests, false, inputs, progress)
                    .remarks());
            requests.forEach(request -> remarks.addAll(remarksOn(request)));
            return remarks;
        });
    }

    /** The user knows that the viewer's camera and lights are not exported. */
    private Settings exported() {
        return shown().only(ViewSettings.ALL).asDefaults().over(shown());
    }

    private static List<String> remarksOn(ExportRequest request) {
        return Stream.concat(
                        request.profile().shortfalls(request.config()).stream(),
                        IgnoredSetting.warnings(request.config().ignored()).stream())
                .toList();
    }

    private void submitExport(Path folder, Supplier<Set<String>> writing) {
        worker.submit(
                writing,
                remarks -> {
                    finish("exported to " + folder.toAbsolutePath());
                    remarks.forEach(messages::remark);
                },
                this::fail);
    }

    private void export(ExportTarget target, Path folder) {
        List<Assets.Part> parts = loading.assets().parts();
        Settings settings = exported();
        InputFiles inputs = inputs();
        Progress progress = start("exporting");
        submitExport(folder, () -> {
            Set<String> remarks = new LinkedHashSet<>();
            for (Assets.Part part : parts) {
                ExportRequest request = target.request(
                        template,
                        part.material(),
                        PartSettings.of(settings, part.name()),
                        RenderPass.FORWARD,
                        progress);
                remarks.addAll(OutputFolder.write(
                                parts.size() > 1 ? folder.resolve(part.name()) : folder,
                                Bundle.of(List.of(request)),
                                inputs,
                                false,
                                progress)
                        .remarks());
                remarks.addAll(remarksOn(request));
            }
            return remarks;
        });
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

    private void fail(Message message) {
        if (progress().filter(Progress::isCancelled).isPresent()) {
            finish(message.toString());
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
