package org.parallaxkit.internal.material.load;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.parallaxkit.internal.image.IgnoredInImage;
import org.parallaxkit.internal.image.ImageDecoder;
import org.parallaxkit.internal.image.ImageFile;
import org.parallaxkit.internal.io.FileStamp;
import org.parallaxkit.internal.io.Message;
import org.parallaxkit.internal.io.UsageException;
import org.parallaxkit.internal.material.FilterChoice;
import org.parallaxkit.internal.material.LayerSettings;
import org.parallaxkit.internal.material.MaterialSettings;
import org.parallaxkit.internal.material.Remarks;
import org.parallaxkit.internal.material.data.LoadedMaterial;
import org.parallaxkit.internal.material.data.LoadedPart;
import org.parallaxkit.internal.material.files.MapFinder;
import org.parallaxkit.internal.material.layers.LayerBlender;
import org.parallaxkit.internal.material.maps.MapSelection;
import org.parallaxkit.internal.material.maps.MapSizes;
import org.parallaxkit.internal.mesh.Model;
import org.parallaxkit.internal.setting.Location;
import org.parallaxkit.internal.setting.Settings;

/**
 * Loads the materials that some settings lead to.
 *
 * @param mayBeFlat whether a set with no height is loaded flat, and not refused
 */
public record MaterialLoader(MapSizes sizes, boolean mayBeFlat) {

    /** The material of a texture set, or the first of a model. */
    public static LoadedMaterial load(Settings settings) {
        return loadAll(settings).get(0).material();
    }

    /** Reads maps at their full size, and refuses a set with no height. */
    public static final MaterialLoader WHOLE = new MaterialLoader(MapSizes.upTo(() -> ImageDecoder.MAX_SIDE), false);

    public static List<LoadedPart> loadAll(Settings settings) {
        return WHOLE.read(settings);
    }

    public static List<String> bundledNames() {
        return MapFinder.bundledNames();
    }

    public List<LoadedPart> read(Settings settings) {
        return read(settings, new SearchCache());
    }

    public List<LoadedPart> read(Settings settings, SearchCache cache) {
        if (settings.get(LayerSettings.LAYERS).isEmpty()) {
            return readParts(settings, cache);
        }
        // The layers' maps are packed anew, so their factors go into the pixels.
        Settings smooth = Settings.NONE
                .with(MaterialSettings.FILTER, FilterChoice.LINEAR)
                .with(MaterialSettings.MULTIPLY_FACTORS, true);
        // Each layer's place among the others counts in its heights as they are stored.
        Settings unstretched =
                Settings.NONE.with(MaterialSettings.NORMALIZE_HEIGHT, false).asDefaults();
        LoadedPart base = readOne(smooth.over(settings).over(unstretched), cache);
        List<LoadedMaterial> materials = new ArrayList<>(List.of(base.material()));
        settings.get(LayerSettings.LAYERS)
                .forEach(layer -> materials.add(readOne(
                                smooth.over(layer)
                                        .over(unstretched)
                                        .with(
                                                MaterialSettings.WRAP,
                                                base.material().heights().wrapping()),
                                cache)
                        .material()));
        LoadedMaterial blend = LayerBlender.blend(materials);
        settings.find(LayerSettings.SPLAT_MAP)
                .filter(Location::exists)
                .ifPresent(splat ->
                        IgnoredInImage.notices(ImageFile.of(splat.path())).forEach(blend.remarks()::note));
        return List.of(new LoadedPart(base.name(), blend, base.mesh()));
    }

    private LoadedPart readOne(Settings settings, SearchCache cache) {
        List<LoadedPart> parts = readParts(settings, cache);
        if (parts.size() > 1) {
            throw new UsageException(Message.of(
                    settings.text(MaterialSettings.MATERIAL) + " has " + parts.size()
                            + " materials, and a blend of layers takes one; choose it with ",
                    MaterialSettings.PART.advice(),
                    ", or give the model as ",
                    new Message.Either("--mesh", "the mesh")));
        }
        return parts.get(0);
    }

    private List<LoadedPart> readParts(Settings settings, SearchCache cache) {
        Optional<Path> model = modelOf(settings);
        if (model.isPresent()) {
            return new ModelMaterials(this, model.get(), cache).load(settings);
        }
        Remarks remarks = new Remarks();
        try (MaterialSearch finder = new MaterialSearch(settings, remarks, cache)) {
            return List.of(new LoadedPart(
                    "",
                    new MaterialAssembler(this, finder.find(), settings, remarks, Optional.empty()).assemble(),
                    Optional.empty()));
        }
    }

    /** Whether the settings lead to a texture set with a map of more than {@code side} pixels each way. Only headers are read. */
    public static boolean isLarger(Settings settings, int side) {
        if (modelOf(settings).isPresent()) {
            return false;
        }
        Remarks unheard = new Remarks();
        try (MaterialSearch finder = new MaterialSearch(settings, unheard, new SearchCache())) {
            return new MapSelection(finder.find(), settings, unheard, MapSizes.upTo(() -> side)).mostPixels()
                    > (long) side * side;
        }
    }

    /** Whether any part of a model has a map, from its file or its project. */
    public static boolean hasOwnMaps(Path model) {
        return new ModelMaterials(WHOLE, model, new SearchCache()).hasMaps();
    }

    private static Optional<Path> modelOf(Settings settings) {
        return settings.find(MaterialSettings.MATERIAL)
                .filter(Location::exists)
                .map(Location::path)
                .filter(Model::isFile);
    }

    /** The files of the material that the settings name, found without decoding any. */
    public static List<FileStamp> filesOf(Settings settings, SearchCache cache) {
        Optional<Path> model = modelOf(settings);
        if (model.isPresent()) {
            return new ModelMaterials(WHOLE, model.get(), cache).files(settings);
        }
        try (MaterialSearch finder = new MaterialSearch(settings, new Remarks(), cache)) {
            return finder.find().files();
        }
    }
}
