package org.parallaxkit.internal.material.load;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.parallaxkit.internal.io.FileStamp;
import org.parallaxkit.internal.io.Markup;
import org.parallaxkit.internal.io.Message;
import org.parallaxkit.internal.io.Spelling;
import org.parallaxkit.internal.io.UsageException;
import org.parallaxkit.internal.material.MaterialSettings;
import org.parallaxkit.internal.material.PartSettings;
import org.parallaxkit.internal.material.Remarks;
import org.parallaxkit.internal.material.data.LoadedMaterial;
import org.parallaxkit.internal.material.data.LoadedPart;
import org.parallaxkit.internal.material.files.Candidates;
import org.parallaxkit.internal.material.files.MapFinder;
import org.parallaxkit.internal.material.files.MaterialDescription;
import org.parallaxkit.internal.mesh.CameraSide;
import org.parallaxkit.internal.mesh.Model;
import org.parallaxkit.internal.mesh.ModelImporter;
import org.parallaxkit.internal.setting.Location;
import org.parallaxkit.internal.setting.Settings;

/** Makes a material of each part of a model. */
final class ModelMaterials {
    private final MaterialLoader loader;
    private final Model model;
    private final CameraSide side;
    private final SearchCache cache;

    ModelMaterials(MaterialLoader loader, Path file, SearchCache cache) {
        this.cache = cache;
        this.loader = loader;
        model = ModelImporter.read(file);
        side = model.firstSeenFrom();
    }

    /** The parts that the settings ask for, those with relief first. */
    List<LoadedPart> load(Settings settings) {
        List<String> names = model.parts().stream().map(Model.Part::name).toList();
        Optional<String> wanted = settings.find(MaterialSettings.PART).map(Location::text);
        if (wanted.filter(name -> !names.contains(Markup.identifier(name))).isPresent()) {
            throw new UsageException(
                    model.file() + " has no part '" + wanted.get() + "'; " + Spelling.suggest(wanted.get(), names));
        }
        return model.parts().stream()
                .filter(part ->
                        wanted.map(Markup::identifier).orElse(part.name()).equals(part.name()))
                .map(part -> new LoadedPart(
                        part.name(), material(part, PartSettings.of(settings, part.name())), Optional.of(part.mesh())))
                .sorted(Comparator.comparing(part -> part.material().isFlat()))
                .toList();
    }

    /** The files of every part, found without decoding any. */
    List<FileStamp> files(Settings settings) {
        return Stream.concat(
                        model.files().stream(),
                        model.parts().stream()
                                .flatMap(part ->
                                        candidates(part, PartSettings.of(settings, part.name()), new Remarks())
                                                .files()
                                                .stream()))
                .distinct()
                .toList();
    }

    boolean hasMaps() {
        return model.parts().stream()
                .anyMatch(part ->
                        !candidates(part, Settings.NONE, new Remarks()).found().isEmpty());
    }

    private Candidates candidates(Model.Part part, Settings settings, Remarks remarks) {
        try (MapFinder finder = new MapFinder(settings, remarks, cache.listings())) {
            return new PartSearch(model, cache.projects(), finder, settings, remarks).find(part);
        }
    }

    private LoadedMaterial material(Model.Part part, Settings settings) {
        Remarks remarks = new Remarks();
        Candidates candidates = candidates(part, settings, remarks);
        MaterialDescription described = candidates.description().orElseThrow();
        if (!part.hasUvs() && !described.maps().isEmpty()) {
            remarks.note(Message.of(
                    "the part " + part.name() + " has no uvs, so it gets one plain colour; ",
                    new Message.Either("--triplanar", "\"triplanar\" under Advanced"),
                    " covers it"));
        }
        // Where some parts have an opacity map, the others are the surfaces that those lie on.
        boolean isDecal = settings.get(MaterialSettings.DECAL)
                && (described.hasOpacity()
                        || settings.has(MaterialSettings.PART)
                        || model.parts().stream()
                                .noneMatch(each -> each.material().hasOpacity()));
        return new MaterialAssembler(
                        loader,
                        candidates,
                        settings.with(MaterialSettings.DECAL, isDecal),
                        remarks,
                        Optional.of(new ModelPart(part.mesh(), part.layout(), model, side)))
                .assemble();
    }
}
