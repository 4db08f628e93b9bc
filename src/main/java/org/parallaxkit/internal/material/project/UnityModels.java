package org.parallaxkit.internal.material.project;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.parallaxkit.internal.io.Markup;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.material.files.MaterialDescription;
import org.parallaxkit.internal.material.files.ModelNode;

/** Finds the materials that a Unity project gives to a model. */
final class UnityModels {
    private static final Pattern REMAPPED =
            Pattern.compile("type: UnityEngine:Material\\s+assembly: \\S+\\s+name: (.*)\\s+second: \\{[^}]*?guid: ("
                    + UnityGuids.GUID + ")");

    private UnityModels() {}

    /**
     * The paths of the materials for one part, the surest first: the one that the importer's settings put in its place, the
     * one that a prefab or a scene has in its slot, and those that the importer would find by name.
     */
    static Stream<String> materialsOf(Project project, String model, MaterialDescription part, List<ModelNode> nodes) {
        Optional<String> guid = project.unity().guidOf(model);
        if (guid.isEmpty()) {
            return Stream.empty();
        }
        Stream<String> remapped = REMAPPED.matcher(
                        UnityGuids.unwrapped(project.tree().textOrNothing(model + ".meta")))
                .results()
                .filter(entry -> Markup.identifier(entry.group(1)).equals(part.name())
                        || nodes.stream()
                                        .flatMap(node -> node.parts().stream())
                                        .distinct()
                                        .count()
                                == 1)
                .flatMap(entry -> project.unity().pathOf(entry.group(2)).stream());
        Stream<String> ofPrefabs = project.unity().materialsOn(guid.get()).stream()
                .flatMap(slots -> slots.of(part.name(), nodes).stream());
        return Stream.of(remapped, ofPrefabs, byName(project.tree(), model, part), soleNeighbour(project.tree(), model))
                .flatMap(paths -> paths);
    }

    /** A folder that holds a model and just one material is that of one prop. */
    private static Stream<String> soleNeighbour(FileTree tree, String model) {
        List<String> beside = tree.namesIn(FileTree.folderOf(model)).stream()
                .filter(path -> path.endsWith(".mat"))
                .toList();
        return beside.size() == 1 ? beside.stream() : Stream.empty();
    }

    /** The importer names a material after its texture, after itself, or after the model and itself. */
    private static Stream<String> byName(FileTree tree, String model, MaterialDescription part) {
        List<String> names = Stream.of(
                        part.maps().stream()
                                .filter(map -> map.kind().fills(Role.ALBEDO))
                                .map(map -> FileTree.stemOf(map.file().shortName())),
                        part.missing().stream()
                                .filter(lost -> lost.kind().fills(Role.ALBEDO))
                                .map(lost -> FileTree.stemOf(lost.reference().replace('\\', '/'))),
                        Stream.of(part.name(), FileTree.stemOf(model) + "-" + part.name(), FileTree.stemOf(model)))
                .flatMap(each -> each)
                .map(name -> Markup.identifier(name).toLowerCase(Locale.ROOT))
                .toList();
        // Names such as Material and lambert1 come up all over a project, so only the model's own surroundings count.
        int depth = FileTree.sharedFolders(model, model);
        return FileTree.nearestFirst(
                tree.paths().stream()
                        .filter(path -> path.endsWith(".mat") && FileTree.sharedFolders(path, model) >= depth - 2)
                        .filter(path -> names.contains(
                                Markup.identifier(FileTree.stemOf(path)).toLowerCase(Locale.ROOT))),
                model);
    }
}
