package org.parallaxkit.internal.material.project;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The .shader scripts of Quake 3 and its heirs, and the .mtr scripts of Doom 3 and its heirs. */
final class IdTechFormat implements MaterialFormat {
    /** Unity and Godot 3 give their shader programs the same extension. */
    private static final Pattern PROGRAM = Pattern.compile("(?m)^\\s*(Shader\\s*\"|shader_type\\s)");

    private static final Pattern MAP = Pattern.compile("(?i)map\\s|material\\s");

    @Override
    public List<String> endings() {
        return List.of(".shader", ".mtr");
    }

    @Override
    public List<Entry> materialsIn(MaterialFile file) {
        if (PROGRAM.matcher(file.text()).find()) {
            throw file.error("is a shader's program, and no material; open the .mat or the .tres that uses it");
        }
        List<Entry> materials = IdTechScript.parse(file.text()).entrySet().stream()
                .filter(material -> material.getValue().stages().stream()
                        .flatMap(List::stream)
                        .anyMatch(line -> MAP.matcher(line.get(0) + " ").find()))
                .map(material -> new Entry(
                        material.getKey(), "", out -> new IdTechMaterial(file, out).read(material.getValue())))
                .toList();
        if (materials.isEmpty()) {
            throw file.error("defines no material that has a map");
        }
        return materials;
    }

    @Override
    public boolean mayNameImages(String text) {
        return MAP.matcher(text).find();
    }

    /** Whether a folder has textures, and beside them a folder of scripts. */
    static boolean isGameFolder(Path folder) {
        return Files.isDirectory(folder.resolve("textures"))
                && !Files.exists(folder.resolve("project.godot"))
                && Stream.of("scripts", "materials")
                        .flatMap(scripts -> Stream.of(Objects.requireNonNullElse(
                                folder.resolve(scripts).toFile().list(), new String[0])))
                        .anyMatch(name -> name.matches("(?i).*\\.(shader|mtr)"));
    }
}
