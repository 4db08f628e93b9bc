package org.parallaxkit.internal.material.project;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the files that Godot's references lead to. */
final class GodotPaths {
    private static final String RES = "res://";
    private static final Pattern OWN_UID = Pattern.compile("(?m)^(?:uid=\"|\\[gd_\\w+ [^\\n]*uid=\"|)(uid://\\w+)");

    private final FileTree tree;
    private @Nullable Map<String, String> byUid;

    /** A file as a resource names it. Either part may be empty. */
    record Reference(String path, String uid) {}

    GodotPaths(FileTree tree) {
        this.tree = tree;
    }

    /** As in Godot, a uid that is known wins over the path, which is stale once the file has moved. */
    String locate(String from, Reference reference) {
        String uid = reference.path.startsWith("uid://") ? reference.path : reference.uid;
        String path = resolve(from, reference.path);
        boolean isThere = tree.open(path).isPresent()
                && (uid.isEmpty() || uidOf(path).map(uid::equals).orElse(true));
        return isThere || uid.isEmpty() ? path : index().getOrDefault(uid, path);
    }

    private Map<String, String> index() {
        if (byUid == null) {
            byUid = tree.paths().parallelStream()
                    .filter(path -> path.matches(".*\\.(import|uid|tres)"))
                    .map(path -> path.replaceFirst("\\.(import|uid)$", ""))
                    .filter(path -> tree.open(path).isPresent())
                    .flatMap(path -> uidOf(path).map(uid -> Map.entry(uid, path)).stream())
                    .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue, (first, copy) -> first));
        }
        return byUid;
    }

    /** A resource has its uid in its heading, and any other file in a file beside it. */
    private Optional<String> uidOf(String path) {
        return (path.endsWith(".tres") ? Stream.of(path) : Stream.of(path + ".import", path + ".uid"))
                .flatMap(file -> OWN_UID.matcher(tree.textOrNothing(file)).results())
                .map(found -> found.group(1))
                .findFirst();
    }

    /** A path that starts with res:// counts from the project's root. */
    private String resolve(String from, String path) {
        if (!path.startsWith(RES)) {
            return FileTree.resolve(from, path);
        }
        String inProject = path.substring(RES.length());
        List<String> above = IntStream.range(0, MaterialFile.MOST_LEVELS + FileTree.sharedFolders(from, from))
                .mapToObj(levels -> "../".repeat(levels))
                .toList();
        // In a zip or a folder of several projects, the root is not that of the tree.
        return above.stream()
                .filter(up ->
                        tree.open(FileTree.resolve(from, up + "project.godot")).isPresent())
                .map(up -> FileTree.resolve(from, up + inProject))
                .findFirst()
                .or(() -> withoutRoot(from, inProject, above))
                .orElse(inProject);
    }

    /** An addon comes without its project, and often without the folders above its own. The longest end of the path that is there wins. */
    private Optional<String> withoutRoot(String from, String path, List<String> above) {
        return Stream.iterate(
                        path,
                        end -> end.contains("/") || (end.equals(path) && !end.isEmpty()),
                        end -> end.contains("/") ? end.substring(end.indexOf('/') + 1) : "")
                .flatMap(end -> above.stream().map(up -> FileTree.resolve(from, up + end)))
                .filter(each -> tree.open(each).isPresent())
                .findFirst();
    }
}
