package org.parallaxkit.internal.material.load;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.parallaxkit.heightfield.Wrap;
import org.parallaxkit.internal.io.FileNames;
import org.parallaxkit.internal.io.Markup;
import org.parallaxkit.internal.io.Spelling;
import org.parallaxkit.internal.io.UsageException;
import org.parallaxkit.internal.material.AlbedoAlpha;
import org.parallaxkit.internal.material.MaterialSettings;
import org.parallaxkit.internal.material.Packing;
import org.parallaxkit.internal.material.PartSettings;
import org.parallaxkit.internal.material.Remarks;
import org.parallaxkit.internal.material.data.LoadedMaterial;
import org.parallaxkit.internal.material.data.LoadedPart;
import org.parallaxkit.internal.material.files.Candidates;
import org.parallaxkit.internal.material.files.MapFinder;
import org.parallaxkit.internal.material.files.ModelMaterial;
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

    ModelMaterials(MaterialLoader loader, Path file) {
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

    private LoadedMaterial material(Model.Part part, Settings settings) {
        ModelMaterial described = part.material();
        Remarks remarks = new Remarks();
        described
                .missing()
                .forEach(name -> remarks.warn(
                        model.file() + " names " + name + ", which is not there; put it beside the model"));
        if (!part.hasUvs() && !described.maps().isEmpty()) {
            remarks.note("the part " + part.name() + " has no uvs, so it gets one plain colour; --triplanar covers it");
        }
        String modelName = FileNames.withoutExtension(FileNames.of(model.file()));
        // Where some parts have an opacity map, the others are the surfaces that those lie on.
        boolean isDecal = settings.get(MaterialSettings.DECAL)
                && (described.hasOpacity()
                        || settings.has(MaterialSettings.PART)
                        || model.parts().stream()
                                .noneMatch(each -> each.material().hasOpacity()));
        Settings implied = Settings.NONE
                .with(MaterialSettings.WRAP, isDecal ? Wrap.CLAMP : Wrap.REPEAT)
                .with(MaterialSettings.PACKING, Packing.NONE)
                .with(
                        MaterialSettings.ALBEDO_ALPHA,
                        described.alphaCutoff() > 0 || (isDecal && !described.hasOpacity())
                                ? AlbedoAlpha.OPACITY
                                : AlbedoAlpha.NONE);
        try (MapFinder finder = new MapFinder(settings, remarks)) {
            Candidates candidates =
                    finder.ofPart(described, model.parts().size() == 1 ? Optional.of(modelName) : Optional.empty());
            return new MaterialAssembler(
                            loader,
                            candidates,
                            settings.with(MaterialSettings.DECAL, isDecal).over(implied),
                            remarks,
                            Optional.of(new ModelPartContext(described, part.mesh(), model, side)))
                    .assemble();
        }
    }
}
