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
            Pattern.compile("(?s)\\[(gd_resource|ext_resource|sub_resource|resource|node|connection)\\b.*]");
    private static final Pattern ASSIGNMENT = Pattern.compile("(?s)\"?([\\w/]+)\"?\\s*=\\s*(.*)");
    private static final Pattern REFERENCE = Pattern.compile("(Ext|Sub)Resource\\(\\s*\"?([^\"\\s)]+)\"?\\s*\\)");

    private final String heading;
    private final Shared shared;
    private final Map<String, String> values = new LinkedHashMap<>();

    /** What the sections of one file share: the files and the resources that they refer to, by their ids. */
    private record Shared(
            MaterialFile file, Map<String, GodotPaths.Reference> external, Map<String, GodotResource> embedded) {}

    private GodotResource(String heading, Shared shared) {
        this.heading = heading;
        this.shared = shared;
    }

    /** The resources and nodes of a file, in their order. The file's own resource has the file's type, and no id. */
    static List<GodotResource> allIn(MaterialFile file) {
        Shared shared = new Shared(file, new HashMap<>(), new HashMap<>());
        List<GodotResource> sections = new ArrayList<>();
        String fileHeading = "";
        for (String line : GodotStatements.of(file.text()).orElseThrow(file::cutShort)) {
            Matcher heading = HEADING.matcher(line);
            Matcher assignment = ASSIGNMENT.matcher(line);
            if (heading.matches()) {
                switch (heading.group(1)) {
                    case "gd_resource" -> fileHeading = line;
                    case "ext_resource" ->
                        shared.external.put(
                                attribute(line, "id"),
                                new GodotPaths.Reference(attribute(line, "path"), attribute(line, "uid")));
                    default -> {
                        GodotResource section =
                                new GodotResource(heading.group(1).equals("resource") ? fileHeading : line, shared);
                        sections.add(section);
                        shared.embedded.put(section.attribute("id"), section);
                    }
                }
            } else if (!sections.isEmpty() && assignment.matches()) {
                sections.get(sections.size() - 1).values.put(assignment.group(1), assignment.group(2));
            }
        }
        return sections;
    }

    private Optional<String> fileIn(String text) {
        return referenceIn(text, "Ext")
                .map(shared.external::get)
                .map(reference -> shared.file.project().godot().locate(shared.file.path(), reference));
    }

    String attribute(String name) {
        return attribute(heading, name);
    }

    /** The path of the scene or model that a node is an instance of. */
    Optional<String> instance() {
        return fileIn(heading);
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
                .filter(value -> !value.contains("Resource") && !value.startsWith("\""))
                .map(value -> MaterialFile.numbers(
                        value,
                        value.startsWith("Color")
                                ? 4
                                : value.matches("Vector\\d.*")
                                        ? value.charAt(6) - '0'
                                        : value.contains("(") ? Integer.MAX_VALUE : 1))
                .filter(numbers -> numbers.size() >= count);
    }

    double number(String key, double fallback) {
        return numbers(key, 1).map(numbers -> numbers.get(0)).orElse(fallback);
    }

    /** The path in the project's tree of the file that a value refers to. */
    Optional<String> path(String key) {
        return fileIn(values.getOrDefault(key, ""));
    }

    /** The id of the resource within the file that a value refers to. */
    Optional<String> embeddedId(String key) {
        return referenceIn(values.getOrDefault(key, ""), "Sub");
    }

    Optional<GodotResource> embedded(String key) {
        return embeddedId(key).map(shared.embedded::get);
    }

    /** A value that is a string, without its quotes; otherwise empty. */
    String text(String key) {
        String value = values.getOrDefault(key, "");
        return value.length() > 1 && value.startsWith("\"")
                ? value.substring(1, value.length() - 1).replace("\\\"", "\"")
                : "";
    }

    /** Whether a value is a resource within the file, such as a noise texture. */
    boolean isEmbedded(String key) {
        return embeddedId(key).isPresent();
    }
}
