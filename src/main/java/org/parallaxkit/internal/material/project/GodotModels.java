package org.parallaxkit.internal.material.project;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.parallaxkit.internal.io.Markup;
import org.parallaxkit.internal.material.files.ModelNode;

/** Finds the materials that a Godot project gives to a model. */
final class GodotModels {
    private static final Pattern EXTERNAL =
            Pattern.compile("\"([^\"\\n]+)\": \\{\\s*\"use_external/enabled\": true,[^{}]*?\"((?:res|uid)://[^\"]+)\"");

    private GodotModels() {}

    /**
     * The materials for one part: the one that its import settings name, those that scenes put there, and one of its name beside
     * the model, as Godot 3 saves it. Each is a path, followed for one within a scene by {@link Project#WITHIN} and its name.
     */
    static Stream<String> materialsOf(Project project, String model, String part, List<ModelNode> nodes) {
        FileTree tree = project.tree();
        String settings = tree.textOrNothing(model + ".import");
        if (settings.isEmpty() && tree.open("project.godot").isEmpty()) {
            return Stream.empty();
        }
        return Stream.of(
                        EXTERNAL.matcher(settings)
                                .results()
                                .filter(entry ->
                                        Markup.identifier(entry.group(1)).equals(part))
                                .map(entry ->
                                        project.godot().locate(model, new GodotPaths.Reference(entry.group(2), ""))),
                        tree.paths().stream()
                                .filter(path -> path.endsWith(".tscn"))
                                .flatMap(scene -> inScene(project, scene, model).of(part, nodes).stream()),
                        tree.namesIn(FileTree.folderOf(model)).stream()
                                .filter(path -> path.endsWith(".tres")
                                        && Markup.identifier(FileTree.stemOf(path))
                                                .equals(part)))
                .flatMap(paths -> paths);
    }

    /** The overrides on the first node that shows the model, and on the model's own nodes below it, which have no type of their own. */
    private static PartMaterials inScene(Project project, String scene, String model) {
        String text = project.tree().textOrNothing(scene);
        List<PartMaterials.Slot> slots = new ArrayList<>();
        boolean showsModel = false;
        boolean isWorthReading = text.contains(FileTree.nameIn(model))
                && GodotStatements.of(text).isPresent();
        for (GodotResource node : GodotResource.allIn(new MaterialFile(project, scene, isWorthReading ? text : ""))) {
            boolean isWithin =
                    showsModel && node.type().isEmpty() && node.instance().isEmpty();
            if (!isWithin && !slots.isEmpty()) {
                break;
            }
            showsModel = isWithin
                    || node.instance()
                            .or(() -> node.path("mesh"))
                            .filter(model::equals)
                            .isPresent();
            for (String key : showsModel ? node.keys() : Set.<String>of()) {
                if (key.matches("material_override|(surface_material_override|material)/\\d{1,4}")) {
                    int index =
                            key.contains("/") ? Integer.parseInt(FileTree.nameIn(key)) : PartMaterials.EVERY_SUBMESH;
                    node.path(key)
                            .or(() -> node.embeddedId(key)
                                    .map(id -> scene + Project.WITHIN + GodotFormat.nameOf(scene, id)))
                            .ifPresent(material ->
                                    slots.add(new PartMaterials.Slot(node.attribute("name"), index, material)));
                }
            }
        }
        return new PartMaterials(slots);
    }
}
