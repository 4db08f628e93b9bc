package org.parallaxkit.internal.material.project;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.parallaxkit.internal.io.FileNames;

/** Finds the project that a file lies in, and keeps each project so that it is indexed once. */
public final class Projects {
    /** Deep enough for any project. */
    private static final int PROJECT_DEPTH = 32;

    /** Outside a project, a search reaches the folders beside a file's own, and two levels below those. */
    private static final int LOOSE_DEPTH = 4;

    /** Folders that hold one kind of a download's files, whose other files lie beside them. */
    private static final Pattern SORTING_FOLDER = Pattern.compile(
            "(?i)scripts|materials?|mats?|models?|mesh(es)?|source|src|fbx|obj|gltf|glb|geo(metry)?|3d|exports?");

    private static final Pattern IMAGE_FOLDER = Pattern.compile("(?i)(.*[ _-])?(textures?|tex|images|maps|materials)");

    private final Map<Path, Project> byRoot = new HashMap<>();
    private final Map<Path, Project> byLooseFolder = new HashMap<>();

    /** The same for a model, whose images may also lie in a folder such as Textures beside its own. */
    public Project aroundModel(Path model) {
        Project own = around(model);
        Path parent = FileNames.folderOf(model).toAbsolutePath().normalize().getParent();
        boolean reachesParent =
                own.hasRoot() || (parent != null && !own.tree().pathOf(parent).startsWith(".."));
        return parent == null
                        || reachesParent
                        || Stream.of(Objects.requireNonNullElse(parent.toFile().list(), new String[0]))
                                .noneMatch(IMAGE_FOLDER.asMatchPredicate())
                ? own
                : loose(asTyped(parent, model));
    }

    private Project loose(Path root) {
        return byLooseFolder.computeIfAbsent(root, unused -> new Project(FileTree.ofFolder(root, LOOSE_DEPTH), false));
    }

    /** The project of a file or a folder. Without one, it is the folder itself or, for a folder such as Models, its parent. */
    public Project around(Path path) {
        Path folder = Files.isDirectory(path) ? path : FileNames.folderOf(path);
        Path whole = folder.toAbsolutePath().normalize();
        for (Path each = whole; each != null; each = each.getParent()) {
            if (isRoot(each)) {
                return byRoot.computeIfAbsent(
                        asTyped(each, folder), root -> new Project(FileTree.ofFolder(root, PROJECT_DEPTH), true));
            }
        }
        Path top = whole;
        while (top.getParent() != null
                && (SORTING_FOLDER.matcher(FileNames.of(top)).matches()
                        || Files.exists(top.resolveSibling(FileNames.of(top) + ".meta")))) {
            top = top.getParent();
        }
        return loose(asTyped(top, folder));
    }

    private static boolean isRoot(Path folder) {
        return Files.exists(folder.resolve("project.godot"))
                || (Files.isDirectory(folder.resolve("Assets")) && Files.isDirectory(folder.resolve("ProjectSettings")))
                || (FileNames.of(folder).equals("Assets")
                        && !Files.isDirectory(folder.resolveSibling("ProjectSettings")))
                || (Files.exists(folder.resolve("manifest.json")) && Files.isDirectory(folder.resolve("textures")))
                || IdTechFormat.isGameFolder(folder);
    }

    /** Messages name files as the user did: relative to the current folder, or in full. */
    private static Path asTyped(Path root, Path typed) {
        return typed.isAbsolute() ? root : Path.of("").toAbsolutePath().relativize(root);
    }
}
