package org.parallaxkit.internal.render;

import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.parallaxkit.internal.config.ShaderSettings;
import org.parallaxkit.internal.heightfield.BakeCache;
import org.parallaxkit.internal.image.IgnoredInImage;
import org.parallaxkit.internal.image.ImageFile;
import org.parallaxkit.internal.io.AdvisingException;
import org.parallaxkit.internal.io.FileStamp;
import org.parallaxkit.internal.io.Message;
import org.parallaxkit.internal.io.Spelling;
import org.parallaxkit.internal.io.UsageException;
import org.parallaxkit.internal.material.LayerSettings;
import org.parallaxkit.internal.material.MaterialSettings;
import org.parallaxkit.internal.material.PartSettings;
import org.parallaxkit.internal.material.data.LoadedMaterial;
import org.parallaxkit.internal.material.data.LoadedPart;
import org.parallaxkit.internal.material.load.LoadReport;
import org.parallaxkit.internal.material.load.MaterialLoader;
import org.parallaxkit.internal.mesh.Mesh;
import org.parallaxkit.internal.mesh.Model;
import org.parallaxkit.internal.mesh.ModelImporter;
import org.parallaxkit.internal.mesh.Shape;
import org.parallaxkit.internal.scene.Environment;
import org.parallaxkit.internal.scene.ViewSettings;
import org.parallaxkit.internal.setting.Location;
import org.parallaxkit.internal.setting.Setting;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.io.ParallaxException;

/** Makes the assets for some settings, and keeps the last ones for as long as the settings behind them stay. */
public final class AssetLoader {
    private static final List<Setting<?>> OF_MATERIAL = Stream.concat(
                    MaterialSettings.ALL.stream(), Stream.<Setting<?>>of(LayerSettings.LAYERS))
            .toList();

    /** The settings that assets depend on, besides those that choose the baked maps. */
    private static final List<Setting<?>> KEYS = Stream.concat(
                    OF_MATERIAL.stream(),
                    Stream.<Setting<?>>of(
                            ViewSettings.MESH,
                            ViewSettings.ENVIRONMENT,
                            ShaderSettings.TRIPLANAR,
                            LayerSettings.SPLAT_MAP,
                            LayerSettings.PAINT))
            .toList();

    private final MaterialLoader materials;
    private final Consumer<Message> remarks;
    private final BakeCache cache = BakeCache.standard();
    private Settings loadedWith = Settings.NONE;
    private @Nullable Assets last;

    /** @param remarks told, once for each load, what was corrected or looks wrong */
    public AssetLoader(MaterialLoader materials, Consumer<Message> remarks) {
        this.materials = materials;
        this.remarks = remarks;
    }

    /** Those of the settings that assets depend on. */
    public static Settings keyOf(Settings settings) {
        return PartSettings.only(settings, KEYS);
    }

    /** The settings with the key of other assets in place of their own. */
    public static Settings withKey(Settings settings, Settings key) {
        Settings rest = PartSettings.changed(settings.without(KEYS), own -> own.without(KEYS));
        for (String part : key.get(PartSettings.BY_PART).keySet()) {
            rest = PartSettings.with(rest, part, PartSettings.own(key, part).over(PartSettings.own(rest, part)));
        }
        return rest.over(key);
    }

    /** The assets with the baked maps that the shader reads; {@code baking} is told the share done of any bake. */
    public Assets load(Settings settings, DoubleConsumer baking) {
        Assets assets = loadUnbaked(settings);
        last = assets.with(assets.parts().stream()
                .map(part -> part.bakedFor(settings, cache.baker(baking)))
                .toList());
        return last;
    }

    /** The assets with only the baked maps that earlier loads made. */
    public Assets loadUnbaked(Settings settings) {
        Settings wanted = keyOf(settings);
        Assets before = last;
        if (before != null && wanted.equals(loadedWith)) {
            return before;
        }
        List<FileStamp> files = Stream.of(ViewSettings.MESH, ViewSettings.ENVIRONMENT, LayerSettings.SPLAT_MAP)
                .flatMap(file -> wanted.find(file).stream())
                .map(file -> FileStamp.of(file.path()))
                .toList();
        Optional<Environment> environment = before != null && isSame(wanted, List.of(ViewSettings.ENVIRONMENT))
                ? before.environment()
                : environmentOf(wanted.get(ViewSettings.ENVIRONMENT));
        boolean keepsMaterial = before != null
                && isSame(wanted, OF_MATERIAL)
                && (before.parts().get(0).name().isEmpty() || isSame(wanted, List.of(ViewSettings.MESH)));
        boolean keepsMesh = keepsMaterial && isSame(wanted, List.of(ViewSettings.MESH, ShaderSettings.TRIPLANAR));
        List<Assets.Part> parts = before != null && keepsMaterial
                ? before.parts().stream()
                        .map(part -> part.name().isEmpty() && !keepsMesh
                                ? new Assets.Part(
                                        "",
                                        part.images(),
                                        mesh(wanted, part.material()),
                                        part.baked(),
                                        Optional.empty())
                                : part)
                        .toList()
                : parts(settings);
        boolean keepsSplatMap = keepsMesh && isSame(wanted, List.of(LayerSettings.SPLAT_MAP));
        Assets.Part first =
                parts.get(0).weighted(wanted, parts.get(0).splatMap().filter(map -> keepsSplatMap));
        if (!keepsMesh
                && first.splatMap().isPresent()
                && !LayerSettings.hasSplatMap(wanted)
                && ViewSettings.shape(first.settings(settings)).isEmpty()) {
            remarks.accept(Message.of(
                    "the mesh has no vertex colours, so the layers get a generated pattern; ",
                    LayerSettings.SPLAT_MAP.advice(),
                    " gives your own"));
        }
        last = new Assets(
                Stream.concat(Stream.of(first), parts.stream().skip(1)).toList(), environment, files);
        loadedWith = wanted;
        return last;
    }

    private boolean isSame(Settings wanted, List<Setting<?>> some) {
        return PartSettings.only(wanted, some).equals(PartSettings.only(loadedWith, some));
    }

    /** On a mesh that the settings name, a model lends only its first material. */
    private List<Assets.Part> parts(Settings settings) {
        List<LoadedPart> loaded = materials.read(settings);
        List<LoadedPart> drawn = settings.has(ViewSettings.MESH) ? loaded.subList(0, 1) : loaded;
        LoadReport.of(drawn, settings).forEach(remarks);
        return drawn.stream()
                .map(part -> new Assets.Part(
                        part.name(),
                        MaterialImages.of(part.material()),
                        part.mesh()
                                .filter(own -> !settings.has(ViewSettings.MESH))
                                .orElseGet(() -> mesh(settings, part.material())),
                        Map.of(),
                        Optional.empty()))
                .toList();
    }

    /** Starts from assets that were loaded elsewhere for the given settings. */
    public void adopt(Assets assets, Settings settings) {
        last = assets;
        loadedWith = keyOf(settings);
    }

    /** Has the next load read the files again. */
    public void forget() {
        last = null;
    }

    private Mesh mesh(Settings settings, LoadedMaterial material) {
        return ViewSettings.shape(settings)
                .map(shape -> shape.mesh((double) material.heights().height()
                        / material.heights().width()))
                .orElseGet(() -> {
                    Location file = settings.get(ViewSettings.MESH);
                    if (file.exists()) {
                        return merged(ModelImporter.read(file.path()), !settings.get(ShaderSettings.TRIPLANAR));
                    }
                    throw file.text().contains(".")
                            ? new ParallaxException("cannot find the mesh " + file.path() + ": no such file")
                            : new UsageException("mesh '" + file.text() + "' is unknown; "
                                    + Spelling.suggest(file.text(), Shape.names()) + ", or a file");
                });
    }

    private Mesh merged(Model model, boolean needsUvs) {
        long bare = model.parts().stream()
                .filter(part -> needsUvs && !part.hasUvs())
                .count();
        if (bare == model.parts().size()) {
            throw new AdvisingException(Message.of(
                    model.file() + " has no uvs to lay the maps on; unwrap it, or use ",
                    ShaderSettings.TRIPLANAR.advice()));
        }
        if (bare > 0) {
            remarks.accept(Message.of(
                    model.file() + " has no uvs on " + bare + " of its "
                            + model.parts().size() + " parts, which get one plain colour; ",
                    ShaderSettings.TRIPLANAR.advice(),
                    " covers them too"));
        }
        return model.merged();
    }

    private Optional<Environment> environmentOf(Location place) {
        Optional<Environment> environment = Environment.of(place);
        if (place.exists() && !Files.isDirectory(place.path())) {
            IgnoredInImage.notices(ImageFile.of(place.path())).stream()
                    .map(Message::of)
                    .forEach(remarks);
        }
        return environment;
    }
}
