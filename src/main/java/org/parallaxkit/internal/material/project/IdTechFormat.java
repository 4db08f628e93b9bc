package org.parallaxkit.internal.material.project;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.parallaxkit.internal.material.files.DescriptionBuilder;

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
    public List<String> namesIn(MaterialFile file) {
        if (PROGRAM.matcher(file.text()).find()) {
            throw file.error("is a shader's program, and no material; open the .mat or the .tres that uses it");
        }
        List<String> names = IdTechScript.parse(file.text()).entrySet().stream()
                .filter(material -> material.getValue().stages().stream()
                        .flatMap(List::stream)
                        .anyMatch(line -> MAP.matcher(line.get(0) + " ").find()))
                .map(Map.Entry::getKey)
                .toList();
        if (names.isEmpty()) {
            throw file.error("defines no material that has a map");
        }
        return names;
    }

    @Override
    public boolean mayNameImages(String text) {
        return MAP.matcher(text).find();
    }

    @Override
    public void read(MaterialFile file, String name, DescriptionBuilder out) {
        new IdTechMaterial(file, out)
                .read(requireNonNull(IdTechScript.parse(file.text()).get(name)));
    }
}
