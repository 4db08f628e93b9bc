package org.parallaxkit.internal.material.project;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.parallaxkit.internal.io.Markup;

/** Finds the materials that a Godot project gives to a model. */
final class GodotModels {
    private static final Pattern EXTERNAL =
            Pattern.compile("\"([^\"\\n]+)\": \\{\\s*\"use_external/enabled\": true,[^{}]*?\"(res://[^\"]+)\"");

    private GodotModels() {}

    /**
     * The materials for one part: the one that its import settings name, those that scenes put there, and one of its name beside
     * the model, as Godot 3 saves it. Each is a path, followed for one within a scene by {@link Project#WITHIN} and its name.
     */
    static Stream<String> materialsOf(FileTree tree, String model, String part, List<String> parts) {
        String settings = tree.textOrNothing(model + ".import");
        if (settings.isEmpty() && tree.open("project.godot").isEmpty()) {
            return Stream.empty();
        }
        return Stream.of(
                        EXTERNAL.matcher(settings)
                                .results()
                                .filter(entry ->
                                        Markup.identifier(entry.group(1)).equals(part))
                                .map(entry -> GodotResource.resolve(tree, model, entry.group(2))),
                        tree.paths().stream()
                                .filter(path -> path.endsWith(".tscn"))
                                .flatMap(scene -> inScene(tree, scene, model).of(part, parts).stream()),
                        tree.namesIn(FileTree.folderOf(model)).stream()
                                .filter(path -> path.endsWith(".tres")
                                        && Markup.identifier(FileTree.stemOf(path))
                                                .equals(part)))
                .flatMap(paths -> paths);
    }

    /** The overrides on the first node that shows the model, and on the model's own nodes below it, which have no type of their own. */
    private static PartMaterials inScene(FileTree tree, String scene, String model) {
        String text = tree.textOrNothing(scene);
        List<String> materials = new ArrayList<>();
        boolean showsModel = false;
        int meshes = 0;
        for (GodotResource node : GodotResource.allIn(text.contains(FileTree.nameIn(model)) ? text : "")) {
            boolean isWithin =
                    showsModel && node.type().isEmpty() && node.instance().isEmpty();
            if (!isWithin && !materials.isEmpty()) {
                break;
            }
            showsModel = isWithin
                    || node.instance()
                            .or(() -> node.path("mesh"))
                            .filter(path ->
                                    GodotResource.resolve(tree, scene, path).equals(model))
                            .isPresent();
            int before = materials.size();
            for (String key : showsModel ? node.keys() : Set.<String>of()) {
                if (key.matches("material_override|(surface_material_override|material)/\\d+")) {
                    node.path(key)
                            .map(path -> GodotResource.resolve(tree, scene, path))
                            .or(() -> node.embeddedId(key)
                                    .map(id -> scene + Project.WITHIN + GodotFormat.nameOf(scene, id)))
                            .ifPresent(materials::add);
                }
            }
            meshes += materials.size() > before ? 1 : 0;
        }
        return new PartMaterials(materials, meshes == 1);
    }
}
