package org.parallaxkit.internal.material.load;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.parallaxkit.internal.io.FileNames;
import org.parallaxkit.internal.io.Message;
import org.parallaxkit.internal.material.MaterialSettings;
import org.parallaxkit.internal.material.Remarks;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.material.files.Candidates;
import org.parallaxkit.internal.material.files.MapFactor;
import org.parallaxkit.internal.material.files.MapFile;
import org.parallaxkit.internal.material.files.MapFinder;
import org.parallaxkit.internal.material.files.MapKind;
import org.parallaxkit.internal.material.files.MaterialDescription;
import org.parallaxkit.internal.material.project.Project;
import org.parallaxkit.internal.material.project.ProjectMaterial;
import org.parallaxkit.internal.material.project.Projects;
import org.parallaxkit.internal.mesh.Model;
import org.parallaxkit.internal.setting.Settings;

/** Finds the maps of a model's part: from its project, from its own file, and from the images that lie near it. */
record PartSearch(Model model, Projects projects, MapFinder finder, Settings settings, Remarks remarks) {
    Candidates find(Model.Part part) {
        MaterialDescription own = part.material();
        MaterialDescription described =
                settings.get(MaterialSettings.BY_NAME) ? own : fromProject(part).orElseGet(() -> withStaleMaps(own));
        boolean takesSet = !described.has(Role.ALBEDO) && settings.has(MaterialSettings.SET);
        if (takesSet) {
            described = namedSet(described);
        }
        String modelName = FileNames.withoutExtension(FileNames.of(model.file()));
        List<String> names = model.parts().size() == 1 ? List.of(part.name(), modelName) : List.of(part.name());
        if (described.maps().isEmpty() && !settings.get(MaterialSettings.BY_NAME)) {
            described = described.searchingIn(project().imageFoldersNear(model.file()));
        }
        Candidates candidates = finder.ofDescription(described, names, "beside the model for its part " + part.name());
        boolean isWhite = described.factors().getOrDefault(Role.ALBEDO, MapFactor.times(1)).scale().stream()
                        .distinct()
                        .count()
                == 1;
        if (part.hasUvs()
                && isWhite
                && !candidates.description().orElseThrow().has(Role.ALBEDO)
                && !settings.has(MaterialSettings.mapOf(Role.ALBEDO))) {
            remarks.note(Message.of(
                    model.file() + " has no colour map for " + part.name() + "; ",
                    new Message.Either(
                            "--set takes a material of its project or a set of images near it, and --albedo-map one image",
                            "drop a folder of textures here to put it on the model")));
        }
        return candidates.chosenBySet(takesSet);
    }

    private Project project() {
        return projects.aroundModel(model.file());
    }

    /** A material that was made at import and never filled in does not displace the model's own maps. */
    private Optional<MaterialDescription> fromProject(Model.Part part) {

        List<MaterialDescription> given =
                project().materialsGivenTo(model.file(), part.material(), model.nodes()).stream()
                        .flatMap(material -> material.ifReadable().stream())
                        .toList();
        Optional<MaterialDescription> chosen = given.stream()
                .filter(described -> !described.maps().isEmpty())
                .findFirst()
                .or(() -> given.stream()
                        .findFirst()
                        .filter(plain -> withStaleMaps(part.material()).maps().isEmpty()));
        chosen.ifPresent(described -> remarks.note(Message.of(
                "the project gives " + part.name() + " the material " + described.origin() + "; ",
                MaterialSettings.BY_NAME.advice(),
                " takes the model's own")));
        return chosen;
    }

    /** The paths in a model are often those of its author's machine, and only their last parts still hold. */
    private MaterialDescription withStaleMaps(MaterialDescription own) {
        return own.with(own.missing().stream()
                .filter(lost -> lost.kind() != MapKind.UNUSED)
                .flatMap(
                        lost -> project()
                                .imageNamedLike(lost.reference(), model.file())
                                .map(file -> new MapFile(file, lost.kind()))
                                .stream())
                .toList());
    }

    private MaterialDescription namedSet(MaterialDescription own) {
        List<ProjectMaterial> materials = ProjectMaterial.called(
                settings.get(MaterialSettings.SET).text(), project().materials());
        if (!materials.isEmpty()) {
            return materials.get(0).describe();
        }
        List<Path> folders = Stream.concat(own.folders().stream(), project().imageFoldersNear(model.file()).stream())
                .map(folder -> folder.toAbsolutePath().normalize())
                .distinct()
                .toList();
        return own.with(finder.namedSetIn(model.file(), folders));
    }
}
