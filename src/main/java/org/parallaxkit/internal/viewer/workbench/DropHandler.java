package org.parallaxkit.internal.viewer.workbench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.parallaxkit.internal.config.ShaderSettings;
import org.parallaxkit.internal.config.Technique;
import org.parallaxkit.internal.image.ImageFile;
import org.parallaxkit.internal.io.FileNames;
import org.parallaxkit.internal.io.Message;
import org.parallaxkit.internal.material.LayerSettings;
import org.parallaxkit.internal.material.MaterialSettings;
import org.parallaxkit.internal.material.PartSettings;
import org.parallaxkit.internal.material.SurfaceSettings;
import org.parallaxkit.internal.material.files.MapKind;
import org.parallaxkit.internal.material.files.MapSource;
import org.parallaxkit.internal.material.load.MaterialLoader;
import org.parallaxkit.internal.mesh.Model;
import org.parallaxkit.internal.preset.Catalog;
import org.parallaxkit.internal.preset.Presets;
import org.parallaxkit.internal.scene.ViewSettings;
import org.parallaxkit.internal.setting.Location;
import org.parallaxkit.internal.setting.Setting;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.internal.viewer.window.FileDialogs;
import org.parallaxkit.internal.viewer.window.FileWatch;
import org.parallaxkit.internal.viewer.window.Worker;
import org.parallaxkit.io.ParallaxException;

/** Turns what is dropped on the window, or chosen in a dialog, into settings, and follows the preset's file. */
final class DropHandler implements AutoCloseable {
    private final Worker worker = new Worker();
    private final Controls controls;
    private final Messages messages;
    private final FileDialogs dialogs;
    private PresetSource source;
    private Settings lastRead;
    private FileWatch watch;

    DropHandler(Controls controls, Messages messages, FileDialogs dialogs, PresetSource source, FileWatch watch) {
        this.controls = controls;
        this.messages = messages;
        this.dialogs = dialogs;
        this.source = source;
        lastRead = controls.all();
        this.watch = watch;
    }

    Optional<Path> presetFile() {
        return source.file();
    }

    /** Opens each path in turn. Several maps of one set all open the same material. */
    void dropped(List<Path> paths) {
        for (Path path : paths) {
            String extension = Files.isDirectory(path) ? "" : FileNames.extension(FileNames.of(path));
            if (extension.equals("toml")) {
                openPreset(path);
            } else if (Model.isFile(path)) {
                openModel(path);
            } else if (List.of("hdr", "exr").contains(extension) && isPanorama(path)) {
                controls.change(ViewSettings.ENVIRONMENT, Location.of(path));
            } else {
                openOwn(path, List.of());
            }
        }
    }

    /** A picture of light that is twice as wide as it is tall, and is not named like a map. */
    private static boolean isPanorama(Path file) {
        try {
            MapSource picture = MapSource.of(ImageFile.of(file), MapKind.BARE);
            return picture.header().width() == 2 * picture.header().height()
                    && picture.header().channels() > 2
                    && MapKind.of(picture.shortName()) == MapKind.BARE;
        } catch (ParallaxException reportedByTheLoader) {
            return false;
        }
    }

    /** A model that has no map of its own or from its project is a mesh for the material that is open. */
    private void openModel(Path file) {
        worker.submit(
                () -> MaterialLoader.hasOwnMaps(file),
                hasMaps -> {
                    if (hasMaps) {
                        openOwn(file, List.of(ViewSettings.MESH));
                    } else {
                        controls.change(ViewSettings.MESH, Location.of(file));
                    }
                },
                failure -> messages.fail(Messages.Topic.MATERIAL, failure));
    }

    /** A user's material gets its own strength, unless a flag or a preset gave one. */
    private void openOwn(Path path, List<Setting<?>> dropped) {
        controls.replaceAll(lastRead.only(List.of(SurfaceSettings.STRENGTH))
                .over(controls.all().without(List.of(SurfaceSettings.STRENGTH)).without(dropped)));
        openMaterial(Location.of(path));
    }

    void browseForFile() {
        dialogs.open("Open a map, a zip, a model or a preset", List.of(), path -> dropped(List.of(path)));
    }

    void browseForFolder() {
        dialogs.chooseFolder("Open a folder of maps", path -> dropped(List.of(path)));
    }

    void browseForMesh() {
        dialogs.open("Open a mesh", Model.EXTENSIONS, path -> controls.change(ViewSettings.MESH, Location.of(path)));
    }

    void browseForEnvironment() {
        dialogs.open(
                "Open a panorama",
                List.of("hdr", "exr"),
                path -> controls.change(ViewSettings.ENVIRONMENT, Location.of(path)));
    }

    /** Opens a material, and drops the settings that corrected the old one's maps. */
    void openMaterial(Location material) {
        controls.replaceAll(controls.all()
                .without(MaterialSettings.ALL)
                .without(List.of(PartSettings.BY_PART))
                .with(MaterialSettings.MATERIAL, material));
    }

    void browseForLayer(boolean folder) {
        if (folder) {
            dialogs.chooseFolder("Open a folder of maps as a layer", path -> addLayer(Location.of(path)));
        } else {
            dialogs.open("Open a map or a zip as a layer", List.of(), path -> addLayer(Location.of(path)));
        }
    }

    /** A variant that cannot trace layers gives way to the one that can. */
    void addLayer(Location material) {
        Settings all = controls.all();
        List<Settings> layers = Stream.concat(
                        all.get(LayerSettings.LAYERS).stream(),
                        Stream.of(Settings.NONE.with(MaterialSettings.MATERIAL, material)))
                .limit(LayerSettings.MOST_LAYERS)
                .toList();
        controls.replaceAll((all.get(ShaderSettings.VARIANT).tracesLayers()
                        ? all
                        : all.with(ShaderSettings.VARIANT, Technique.ENVELOPE))
                .with(LayerSettings.LAYERS, layers));
    }

    void removeLayer() {
        Settings all = controls.all();
        int left = all.get(LayerSettings.LAYERS).size() - 1;
        controls.replaceAll(
                left == 0
                        ? all.without(List.of(
                                LayerSettings.LAYERS,
                                LayerSettings.LEVELS,
                                LayerSettings.PAINT,
                                LayerSettings.SPLAT_MAP))
                        : all.with(
                                        LayerSettings.LAYERS,
                                        all.get(LayerSettings.LAYERS).subList(0, left))
                                .with(
                                        LayerSettings.LEVELS,
                                        all.get(LayerSettings.LEVELS).stream()
                                                .limit(left)
                                                .toList()));
    }

    void nextMaterial() {
        List<String> names = MaterialLoader.bundledNames();
        int index = controls.all()
                .find(MaterialSettings.MATERIAL)
                .map(location -> names.indexOf(location.text()))
                .orElse(0);
        openMaterial(Location.named(names.get((index + 1) % names.size())));
    }

    /** A preset with maps is a whole scene; one without changes the shader of this one. */
    private void openPreset(Path file) {
        List<String> remarks = new ArrayList<>();
        FileWatch beforeReading = FileWatch.fromNow(List.of(file));
        read(() -> Presets.read(file, remarks::add)).ifPresent(preset -> {
            controls.replaceAll(
                    MaterialSettings.nameFiles(preset)
                            ? preset
                            : Catalog.stack(preset, controls.all().without(ShaderSettings.TECHNIQUE)));
            source = new PresetSource(Optional.of(file), () -> Presets.read(file, saidAlready -> {}));
            lastRead = preset;
            watch = beforeReading;
            messages.report("preset " + file);
            remarks.forEach(messages::remark);
        });
    }

    /** Takes over what was changed in the preset's file, and leaves the rest as the user has it. Returns whether there is news. */
    boolean update() {
        boolean news = worker.deliver();
        if (!watch.changed()) {
            return news;
        }
        read(source.read()).ifPresent(preset -> {
            controls.replaceAll(controls.all().changedAs(lastRead, preset));
            lastRead = preset;
            messages.report("reloaded " + source.file().orElseThrow());
        });
        return true;
    }

    private Optional<Settings> read(Supplier<Settings> reader) {
        try {
            Settings preset = reader.get();
            messages.resolve(Messages.Topic.PRESET);
            return Optional.of(preset);
        } catch (ParallaxException e) {
            messages.fail(Messages.Topic.PRESET, Message.from(e));
            return Optional.empty();
        }
    }

    @Override
    public void close() {
        worker.close();
    }
}
