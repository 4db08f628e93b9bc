package org.parallaxkit.internal.material.project;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One section of a Godot resource or scene in text form: its heading, its values, and the files that those refer to. */
final class GodotResource {
    private static final Pattern HEADING =
            Pattern.compile("\\[(gd_resource|ext_resource|sub_resource|resource|node|connection)\\b.*]");
    private static final Pattern ASSIGNMENT = Pattern.compile("\"?([\\w/]+)\"?\\s*=\\s*(.*)");
    private static final Pattern REFERENCE = Pattern.compile("(Ext|Sub)Resource\\(\\s*\"?([^\"\\s)]+)\"?\\s*\\)");

    private final String heading;
    private final Map<String, String> pathsById;
    private final Map<String, String> values = new LinkedHashMap<>();

    private GodotResource(String heading, Map<String, String> pathsById) {
        this.heading = heading;
        this.pathsById = pathsById;
    }

    /** The resources and nodes of a file, in their order. The file's own resource has the file's type, and no id. */
    static List<GodotResource> allIn(String text) {
        Map<String, String> pathsById = new HashMap<>();
        List<GodotResource> sections = new ArrayList<>();
        String fileHeading = "";
        for (String line : text.lines().map(String::strip).toList()) {
            Matcher heading = HEADING.matcher(line);
            Matcher assignment = ASSIGNMENT.matcher(line);
            if (heading.matches()) {
                switch (heading.group(1)) {
                    case "gd_resource" -> fileHeading = line;
                    case "ext_resource" -> pathsById.put(attribute(line, "id"), attribute(line, "path"));
                    default ->
                        sections.add(
                                new GodotResource(heading.group(1).equals("resource") ? fileHeading : line, pathsById));
                }
            } else if (!sections.isEmpty() && assignment.matches()) {
                sections.get(sections.size() - 1).values.put(assignment.group(1), assignment.group(2));
            }
        }
        return sections;
    }

    String attribute(String name) {
        return attribute(heading, name);
    }

    /** The path of the scene or model that a node is an instance of. */
    Optional<String> instance() {
        return referenceIn(heading, "Ext").map(pathsById::get);
    }

    private static Optional<String> referenceIn(String text, String kind) {
        return REFERENCE
                .matcher(text)
                .results()
                .filter(found -> found.group(1).equals(kind))
                .map(found -> found.group(2))
                .findFirst();
    }

    private static String attribute(String header, String name) {
        Matcher found = Pattern.compile("\\s" + name + "\\s*=\\s*(?:\"([^\"]*)\"|([^\\s\\]]+))")
                .matcher(header);
        return found.find() ? Objects.requireNonNullElse(found.group(1), found.group(2)) : "";
    }

    String type() {
        return attribute("type");
    }

    Set<String> keys() {
        return values.keySet();
    }

    boolean isOn(String key) {
        return "true".equals(values.get(key));
    }

    boolean isOff(String key) {
        return "false".equals(values.get(key));
    }

    /** The numbers of a value such as {@code Color(1, 0.5, 0, 1)}, if it has at least {@code count}. */
    Optional<List<Double>> numbers(String key, int count) {
        return Optional.ofNullable(values.get(key))
                .filter(value -> !value.contains("Resource"))
                .map(MaterialFile::numbers)
                .filter(numbers -> numbers.size() >= count);
    }

    double number(String key, double fallback) {
        return numbers(key, 1).map(numbers -> numbers.get(0)).orElse(fallback);
    }

    /** The path of the file that a value refers to. */
    Optional<String> path(String key) {
        return referenceIn(values.getOrDefault(key, ""), "Ext").map(pathsById::get);
    }

    /** The id of the resource within the file that a value refers to. */
    Optional<String> embeddedId(String key) {
        return referenceIn(values.getOrDefault(key, ""), "Sub");
    }

    /** Whether a value is a resource within the file, such as a noise texture. */
    boolean isEmbedded(String key) {
        return embeddedId(key).isPresent();
    }

    /** Where a path in a file leads. One that starts with res:// counts from the project's root. */
    static String resolve(FileTree tree, String from, String path) {
        if (!path.startsWith("res://")) {
            return FileTree.resolve(from, path);
        }
        String inProject = path.substring("res://".length());
        // In a zip or a folder of several projects, the root is not that of the tree.
        for (String folder = FileTree.folderOf(from);
                !folder.isEmpty();
                folder = FileTree.folderOf(folder.substring(0, folder.length() - 1))) {
            if (tree.open(folder + "project.godot").isPresent()) {
                return folder + inProject;
            }
        }
        return inProject;
    }
}
