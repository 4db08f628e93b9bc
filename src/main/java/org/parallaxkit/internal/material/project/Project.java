package org.parallaxkit.internal.material.project;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.parallaxkit.internal.image.ImageFile;
import org.parallaxkit.internal.io.ExportedFiles;
import org.parallaxkit.internal.io.FileNames;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.material.files.MaterialDescription;
import org.parallaxkit.internal.material.files.ModelNode;
import org.parallaxkit.io.ParallaxException;

/** The files of a game's project, a download or a zip, and the materials that they describe. */
public final class Project {
    /** Stands between a file's path and the name of one of its several materials. */
    static final String WITHIN = "::";

    /** A model's images are sought in at most this many folders. */
    private static final int MOST_FOLDERS = 40;

    private final FileTree tree;
    private final boolean hasRoot;
    private final UnityGuids unity;
    private final GodotPaths godot;
    private final ExportedFiles exported;
    private final Map<String, List<ProjectMaterial>> byFile = new HashMap<>();

    /** The same for the files that models are given, which need have no image. */
    private final Map<String, List<ProjectMaterial>> given = new HashMap<>();

    /** @param hasRoot whether an engine's own files mark the tree's root as that of a project */
    Project(FileTree tree, boolean hasRoot) {
        this.tree = tree;
        this.hasRoot = hasRoot;
        unity = new UnityGuids(tree);
        godot = new GodotPaths(tree);
        exported = new ExportedFiles(tree.root());
    }

    public Project(FileTree tree) {
        this(tree, false);
    }

    /** Whether a file is named like one that describes materials. */
    public static boolean isMaterialFile(Path path) {
        return MaterialFormat.of(FileNames.of(path)).isPresent() && !Files.isDirectory(path);
    }

    FileTree tree() {
        return tree;
    }

    UnityGuids unity() {
        return unity;
    }

    GodotPaths godot() {
        return godot;
    }

    boolean hasRoot() {
        return hasRoot;
    }

    public boolean isRoot(Path folder) {
        return hasRoot && tree.pathOf(folder).isEmpty();
    }

    /** Whether it is the folder of an id Tech game, whose scripts add to what the names of its textures say. */
    public boolean isScripted() {
        return hasRoot && IdTechFormat.isGameFolder(tree.root());
    }

    /** The materials of one file. It refuses a file that has none. */
    public List<ProjectMaterial> materialsIn(Path file) {
        return read(tree.pathOf(file), false);
    }

    private List<ProjectMaterial> read(String path, boolean needsImages) {
        MaterialFormat format = MaterialFormat.of(path).orElseThrow();
        MaterialFile file = new MaterialFile(
                this,
                path,
                tree.text(path)
                        .orElseThrow(() -> new ParallaxException(tree.nameOf(path) + " is not an ordinary file")));
        if (file.text().isBlank()) {
            throw file.error("is empty; restore it, or save it again");
        }
        file.refuseConflicts();
        return needsImages && !format.mayNameImages(file.text())
                ? List.of()
                : format.materialsIn(file).stream()
                        .map(entry -> new ProjectMaterial(file, entry))
                        .toList();
    }

    private List<ProjectMaterial> tryToRead(String path, boolean needsImages) {
        try {
            return read(path, needsImages);
        } catch (ParallaxException noMaterials) {
            return List.of();
        }
    }

    /** Every material that has an image. */
    public List<ProjectMaterial> materials() {
        return below("");
    }

    public List<ProjectMaterial> materialsBelow(Path folder) {
        String path = tree.pathOf(folder);
        return below(path.isEmpty() ? "" : path + "/");
    }

    private List<ProjectMaterial> below(String prefix) {
        Set<String> seen = new HashSet<>();
        return tree.paths().stream()
                .filter(path ->
                        path.startsWith(prefix) && MaterialFormat.of(path).isPresent())
                .sorted(Comparator.comparingInt(path ->
                        MaterialFormat.ALL.indexOf(MaterialFormat.of(path).orElseThrow())))
                // A vendor ships one material in several formats, under one name.
                .filter(path ->
                        !materialsAt(path).isEmpty() && seen.add(FileTree.folderOf(path) + FileTree.stemOf(path)))
                .flatMap(path -> materialsAt(path).stream())
                // Most of the materials within a scene are plain colours.
                .filter(material -> !material.path().endsWith(".tscn")
                        || material.ifReadable()
                                .filter(described -> !described.maps().isEmpty())
                                .isPresent())
                .toList();
    }

    /** A material that we exported describes our own shader, and is no source. */
    private List<ProjectMaterial> materialsAt(String path) {
        return byFile.computeIfAbsent(
                path,
                unused -> tree.textOrNothing(FileTree.folderOf(path) + FileNames.MANIFEST)
                                        .contains('"' + FileTree.nameIn(path) + '"')
                                || isExported(path)
                        ? List.of()
                        : tryToRead(path, true));
    }

    private boolean isExported(String path) {
        return Files.isDirectory(tree.root()) && exported.contains(tree.root().resolve(path));
    }

    /** The materials that have heights or normals, and use an image or any image of a folder. Those with heights come first. A script need not name either, as its engine finds them by name. */
    public List<ProjectMaterial> materialsWithReliefUsing(Path imageOrFolder) {
        boolean isScripted = isScripted();
        Path wanted = imageOrFolder.toAbsolutePath().normalize();
        // Outside a project, only an image's own folder is searched, since any other may be large and unrelated.
        return (hasRoot || Files.isDirectory(wanted) ? materials() : beside(tree.pathOf(wanted)))
                .stream()
                        .filter(material -> material.ifReadable()
                                .filter(described ->
                                        isScripted || described.has(Role.HEIGHT) || described.has(Role.NORMAL))
                                .filter(described -> described.maps().stream()
                                        .anyMatch(map -> map.file()
                                                .stamp()
                                                .path()
                                                .toAbsolutePath()
                                                .normalize()
                                                .startsWith(wanted)))
                                .isPresent())
                        .sorted(Comparator.comparing(
                                material -> !material.describe().has(Role.HEIGHT)))
                        .toList();
    }

    private List<ProjectMaterial> beside(String path) {
        return tree.namesIn(FileTree.folderOf(path)).stream()
                .filter(each -> MaterialFormat.of(each).isPresent())
                .flatMap(each -> materialsAt(each).stream())
                .toList();
    }

    /** The materials that the project may give to one of a model's parts, the surest first. */
    public List<ProjectMaterial> materialsGivenTo(Path model, MaterialDescription part, List<ModelNode> nodes) {
        String path = tree.pathOf(model);
        return Stream.concat(
                        UnityModels.materialsOf(this, path, part, nodes),
                        GodotModels.materialsOf(this, path, part.name(), nodes))
                .distinct()
                .map(each -> each.split(WITHIN, 2))
                .filter(each -> MaterialFormat.of(each[0]).isPresent())
                .flatMap(each -> given.computeIfAbsent(each[0], file -> tryToRead(file, false)).stream()
                        .filter(material ->
                                each.length == 1 || material.shortName().equals(each[1])))
                .toList();
    }

    /** The image that has the file name of a stale path, and lies nearest to a model. */
    public Optional<ImageFile> imageNamedLike(String stale, Path model) {
        return tree.imageAnywhere(stale.strip().replace('\\', '/'), tree.pathOf(model))
                .flatMap(tree::open);
    }

    /** The folders with images that lie below a model's own folder or below its parent, the nearest first. Our own exports are left out. */
    public List<Path> imageFoldersNear(Path model) {
        String path = tree.pathOf(model);
        int depth = FileTree.sharedFolders(path, path);
        return FileTree.nearestFirst(
                        tree.paths().stream()
                                .filter(FileTree::isImage)
                                .filter(image -> !isExported(image))
                                .map(FileTree::folderOf)
                                .distinct(),
                        path)
                .filter(folder -> FileTree.sharedFolders(folder, path) >= depth - 1)
                .filter(folder -> tree.open(folder + FileNames.MANIFEST).isEmpty())
                .limit(MOST_FOLDERS)
                .map(tree.root()::resolve)
                .toList();
    }
}
