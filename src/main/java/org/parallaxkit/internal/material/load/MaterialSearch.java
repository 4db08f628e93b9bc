package org.parallaxkit.internal.material.load;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.parallaxkit.internal.io.AdvisingException;
import org.parallaxkit.internal.io.Message;
import org.parallaxkit.internal.io.Spelling;
import org.parallaxkit.internal.io.UsageException;
import org.parallaxkit.internal.material.MaterialSettings;
import org.parallaxkit.internal.material.Remarks;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.material.files.Candidates;
import org.parallaxkit.internal.material.files.MapFile;
import org.parallaxkit.internal.material.files.MapFinder;
import org.parallaxkit.internal.material.files.MaterialDescription;
import org.parallaxkit.internal.material.files.MaterialFiles;
import org.parallaxkit.internal.material.project.FileTree;
import org.parallaxkit.internal.material.project.Project;
import org.parallaxkit.internal.material.project.ProjectMaterial;
import org.parallaxkit.internal.material.project.Projects;
import org.parallaxkit.internal.setting.Location;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.io.ParallaxException;

/** Finds the files of the material that the settings name. What an engine's own file says comes before any guess from names. */
final class MaterialSearch implements AutoCloseable {
    private static final int MOST_LISTED = 40;

    private final Settings settings;
    private final Remarks remarks;
    private final Projects projects;
    private final MapFinder finder;

    MaterialSearch(Settings settings, Remarks remarks, SearchCache cache) {
        this.settings = settings;
        this.remarks = remarks;
        projects = cache.projects();
        finder = new MapFinder(settings, remarks, cache.listings());
    }

    /** The candidates can be read until this search is closed. */
    Candidates find() {
        return settings.find(MaterialSettings.MATERIAL)
                .filter(Location::exists)
                .flatMap(material -> describedAt(material.path()))
                .map(described -> finder.ofDescription(
                        described,
                        List.of(described.name()),
                        "by name, beside the maps that " + described.origin() + " gives"))
                .orElseGet(finder::find);
    }

    private Optional<MaterialDescription> describedAt(Path path) {
        if (Project.isMaterialFile(path)) {
            List<ProjectMaterial> all = projects.around(path).materialsIn(path);
            return Optional.of(
                    wanted(path, all).orElseGet(() -> only(path, all)).describe());
        }
        if (settings.get(MaterialSettings.BY_NAME)) {
            return Optional.empty();
        }
        boolean isZip = !Files.isDirectory(path) && MaterialFiles.isZip(path);
        Project project = isZip ? new Project(FileTree.ofZip(path, finder.entriesOf(path))) : projects.around(path);
        List<ProjectMaterial> listed =
                isZip ? project.materials() : Files.isDirectory(path) ? project.materialsBelow(path) : List.of();
        if (listed.isEmpty() && !isZip && project.isScripted()) {
            listed = project.materialsWithReliefUsing(path);
            if (!Files.isDirectory(path)) {
                return listed.stream().findFirst().flatMap(this::tryToRead);
            }
        }
        if (settings.has(MaterialSettings.SET) && (isZip || Files.isDirectory(path))) {
            Optional<ProjectMaterial> chosen = wanted(path, listed);
            if (chosen.isEmpty() && !listed.isEmpty() && !isSetByName(path)) {
                throw unknownSet(path, listed);
            }
            return chosen.map(ProjectMaterial::describe);
        }
        if (!listed.isEmpty() && !isZip && project.isRoot(path)) {
            return Optional.of(only(path, listed).describe());
        }
        Map<String, List<MapFile>> sets = finder.setsAt(path);
        if (listed.isEmpty()
                && !isZip
                && sets.values().stream()
                        .flatMap(List::stream)
                        .noneMatch(map -> map.kind().fills(Role.HEIGHT))) {
            // The names tell of no height, but a material elsewhere in the project may know better.
            listed = project.materialsWithReliefUsing(path);
            if (!Files.isDirectory(path)) {
                return listed.stream().findFirst().flatMap(this::tryToRead);
            }
        }
        return listed.isEmpty() ? Optional.empty() : choose(path, listed, sets);
    }

    /** Chooses among the described materials of a folder and the sets that its names tell of, which are often the same. */
    private Optional<MaterialDescription> choose(
            Path path, List<ProjectMaterial> listed, Map<String, List<MapFile>> sets) {
        List<ProjectMaterial> usable = listed.size() > MOST_LISTED
                ? listed
                : listed.stream()
                        .filter(material -> material.ifReadable()
                                .filter(described -> !described.maps().isEmpty())
                                .isPresent())
                        .toList();
        if (usable.isEmpty()) {
            remarks.note("went by the names of the files, because "
                    + listed.get(0).origin() + " cannot be read or its images are not there");
            return Optional.empty();
        }
        if (sets.size() == 1) {
            List<MapFile> set = sets.values().iterator().next();
            List<ProjectMaterial> users =
                    usable.stream().filter(material -> material.usesAny(set)).toList();
            if (usable.size() > 1 || users.isEmpty()) {
                remarks.note(Message.of(
                        path + " holds the materials " + Spelling.listed(ProjectMaterial.namesOf(usable), MOST_LISTED)
                                + (users.size() == 1 ? "" : ", and its maps were found by name") + "; ",
                        new Message.Either("--set chooses one", "drop one of its files here to choose it")));
            }
            return users.size() == 1 ? tryToRead(users.get(0)) : Optional.empty();
        }
        List<String> others = sets.entrySet().stream()
                .filter(set -> usable.size() <= MOST_LISTED
                        && usable.stream().noneMatch(material -> material.usesAny(set.getValue())))
                .map(Map.Entry::getKey)
                .toList();
        if (usable.size() + others.size() > 1) {
            throw several(
                    path,
                    Stream.concat(ProjectMaterial.namesOf(usable).stream(), others.stream())
                            .toList());
        }
        return tryToRead(usable.get(0));
    }

    private Optional<MaterialDescription> tryToRead(ProjectMaterial material) {
        remarks.note(Message.of(
                "read " + material.origin() + "; ",
                MaterialSettings.BY_NAME.advice(),
                " goes by the names of the images instead"));
        return material.ifReadable();
    }

    /** The material that {@code --set} names, if there is one. */
    private Optional<ProjectMaterial> wanted(Path path, List<ProjectMaterial> all) {
        return settings.find(MaterialSettings.SET).flatMap(name -> {
            List<ProjectMaterial> found = ProjectMaterial.called(name.text(), all);
            if (found.isEmpty() && Project.isMaterialFile(path)) {
                throw unknownSet(path, all);
            }
            return found.isEmpty() ? Optional.empty() : Optional.of(only(path, found));
        });
    }

    private boolean isSetByName(Path path) {
        try {
            return finder.hasNamedSet(path);
        } catch (UsageException unknown) {
            return false;
        }
    }

    private UsageException unknownSet(Path path, List<ProjectMaterial> all) {
        String name = settings.get(MaterialSettings.SET).text();
        List<String> names = ProjectMaterial.namesOf(all);
        return new UsageException(path + " has no set '" + name + "'; did you mean " + Spelling.nearest(name, names)
                + "? The choices are " + Spelling.listed(names, MOST_LISTED));
    }

    private static ProjectMaterial only(Path path, List<ProjectMaterial> materials) {
        if (materials.size() > 1) {
            throw several(path, ProjectMaterial.namesOf(materials));
        }
        return materials.get(0);
    }

    private static ParallaxException several(Path path, List<String> names) {
        return new AdvisingException(Message.of(
                path + " holds " + names.size() + " materials: " + Spelling.listed(names, MOST_LISTED) + "; ",
                new Message.Either("choose one with --set", "drop one of its files here")));
    }

    @Override
    public void close() {
        finder.close();
    }
}
