package org.parallaxkit.internal.material.project;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.parallaxkit.internal.material.files.DescriptionBuilder;

/** Godot's .tres, and the materials within a .tscn: the standard and ORM materials of Godot 4, the spatial material of Godot 3, and shader materials. */
final class GodotFormat implements MaterialFormat {
    private static final Set<String> TYPES =
            Set.of("StandardMaterial3D", "ORMMaterial3D", "SpatialMaterial", "ShaderMaterial");

    @Override
    public List<String> endings() {
        return List.of(".tres", ".tscn", ".material");
    }

    @Override
    public List<String> namesIn(MaterialFile file) {
        if (file.text().startsWith("RSRC") || file.text().startsWith("RSCC")) {
            throw file.error("is one of Godot's binary resources; save the material as a .tres there");
        }
        Set<String> names = materialsIn(file).keySet();
        if (names.isEmpty()) {
            throw file.error(
                    file.text().contains("[gd_") ? "holds no material of a 3D surface" : "is not a Godot resource");
        }
        return List.copyOf(names);
    }

    /** The name of a material that lies within another resource or a scene. */
    static String nameOf(String path, String id) {
        return FileTree.stemOf(path) + "_" + id;
    }

    /** A file that is itself a material counts as that one alone. */
    private static Map<String, GodotResource> materialsIn(MaterialFile file) {
        Map<String, GodotResource> found = new LinkedHashMap<>();
        GodotResource.allIn(file.text()).stream()
                .filter(section -> TYPES.contains(section.type()))
                .forEach(material -> found.put(
                        material.attribute("id").isEmpty()
                                ? file.stem()
                                : nameOf(file.path(), material.attribute("id")),
                        material));
        return found.containsKey(file.stem()) ? Map.of(file.stem(), found.get(file.stem())) : found;
    }

    @Override
    public boolean mayNameImages(String text) {
        return text.contains("ext_resource") && text.contains("Texture") && text.contains("Material");
    }

    @Override
    public void read(MaterialFile file, String name, DescriptionBuilder out) {
        new GodotMaterial(file, requireNonNull(materialsIn(file).get(name)), out).read();
    }
}
