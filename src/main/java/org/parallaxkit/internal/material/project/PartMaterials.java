package org.parallaxkit.internal.material.project;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.parallaxkit.internal.io.Markup;
import org.parallaxkit.internal.material.files.ModelNode;

/** The materials that a scene puts on a model. */
record PartMaterials(List<Slot> slots) {
    /** A shorter name is part of too many others. */
    private static final int SHORTEST_NAME = 4;

    /**
     * One material slot of a mesh.
     *
     * @param node the name of the mesh's node in the scene; empty if the scene does not give it
     * @param index that of the submesh, or {@link #EVERY_SUBMESH}
     */
    record Slot(String node, int index, String material) {}

    static final int EVERY_SUBMESH = -1;

    /** The material of one part: that in its slot or, if the scene's nodes cannot be told apart, one of its name or the only one. */
    Optional<String> of(String part, List<ModelNode> nodes) {
        List<String> materials = slots.stream().map(Slot::material).distinct().toList();
        List<ModelNode> owners =
                nodes.stream().filter(node -> node.parts().contains(part)).toList();
        List<ModelNode> known = owners.stream()
                .filter(node -> slots.stream().anyMatch(slot -> isOf(slot, node, nodes)))
                .toList();
        if (known.isEmpty()) {
            return namedLike(part, materials)
                    .or(() -> materials.stream().findFirst().filter(only -> materials.size() == 1));
        }
        return known.stream()
                .flatMap(node -> slots.stream()
                        .filter(slot -> isOf(slot, node, nodes)
                                && (slot.index == EVERY_SUBMESH
                                        || slot.index == node.parts().indexOf(part))))
                .map(Slot::material)
                .findFirst();
    }

    private static boolean isOf(Slot slot, ModelNode node, List<ModelNode> nodes) {
        return nodes.size() == 1 || Markup.identifier(slot.node).equals(Markup.identifier(node.name()));
    }

    private static Optional<String> namedLike(String part, List<String> materials) {
        String wanted = key(part);
        return materials.stream()
                .filter(path -> {
                    String name = key(FileTree.stemOf(path));
                    return Math.min(name.length(), wanted.length()) >= SHORTEST_NAME
                            && (name.contains(wanted) || wanted.contains(name));
                })
                .min(Comparator.comparingInt(
                        path -> Math.abs(key(FileTree.stemOf(path)).length() - wanted.length())));
    }

    private static String key(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("material|(?<![a-z])m(at)?(?![a-z])|[^a-z0-9]", "");
    }
}
