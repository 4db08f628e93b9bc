package org.parallaxkit.internal.material.project;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.parallaxkit.internal.material.files.DescriptionBuilder;

/** Godot's .tres, and the materials within a .tscn: the standard and ORM materials of Godot 4, the spatial material of Godot 3, shader materials, and our plugin's. */
final class GodotFormat implements MaterialFormat {
    private static final Set<String> TYPES =
            Set.of("StandardMaterial3D", "ORMMaterial3D", "SpatialMaterial", "ShaderMaterial");

    @Override
    public List<String> endings() {
        return List.of(".tres", ".tscn", ".material");
    }

    @Override
    public List<Entry> materialsIn(MaterialFile file) {
        if (file.text().startsWith("RSRC") || file.text().startsWith("RSCC")) {
            throw file.error("is one of Godot's binary resources; save the material as a .tres there");
        }
        Map<String, GodotResource> materials = file.text().contains("[gd_") ? byName(file) : Map.of();
        if (materials.isEmpty()) {
            throw file.error(
                    file.text().contains("[gd_") ? "holds no material of a 3D surface" : "is not a Godot resource");
        }
        return materials.entrySet().stream()
                .map(material -> new Entry(
                        material.getKey(),
                        material.getValue().text("resource_name"),
                        out -> read(file, material.getValue(), out)))
                .toList();
    }

    /** The name of a material that lies within another resource or a scene. */
    static String nameOf(String path, String id) {
        return FileTree.stemOf(path) + "_" + id;
    }

    /** A file that is itself a material counts as that one alone. */
    private static Map<String, GodotResource> byName(MaterialFile file) {
        Map<String, GodotResource> found = new LinkedHashMap<>();
        GodotResource.allIn(file).stream()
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

    private static void read(MaterialFile file, GodotResource resource, DescriptionBuilder out) {
        GodotSlots slots = new GodotSlots(file, resource, out);
        if (resource.attribute("script_class").equals("ParallaxMaterial")
                || resource.path("script")
                        .filter(path -> path.endsWith("parallax_material.gd"))
                        .isPresent()) {
            new GodotPluginMaterial(slots, resource, out).read();
        } else if (resource.type().equals("ShaderMaterial")) {
            new GodotShaderMaterial(file, slots, resource, out).read();
        } else {
            new GodotMaterial(slots, resource, out).read();
        }
    }
}
