package org.parallaxkit.internal.material.project;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;

/** The saved properties of a Unity material, over those of its parent if it is a variant. */
final class UnityProperties {
    private static final int MAX_PARENTS = 8;
    private static final Pattern START = Pattern.compile("(?m)^Material:");
    private static final Pattern NEXT_DOCUMENT = Pattern.compile("(?m)^---");

    private static final Pattern DECIMAL_COMMA = Pattern.compile("(: -?\\d+),(?=\\d)");

    private final Map<String, YamlNode> textures = new LinkedHashMap<>();
    private final Map<String, YamlNode> values = new HashMap<>();
    private final Set<String> keywords = new HashSet<>();
    private final Set<String> read = new HashSet<>();
    private final YamlNode shader;

    UnityProperties(MaterialFile file) {
        YamlNode material = materialIn(file);
        if (!material.get("m_SavedProperties").isPresent()) {
            throw file.cutShort();
        }
        shader = material.get("m_Shader");
        keywords.addAll(List.of(material.get("m_ShaderKeywords").text().split("\\s+", -1)));
        Stream.of("m_ShaderKeywords", "m_ValidKeywords")
                .flatMap(key -> material.get(key).items().stream())
                .forEach(keyword -> keywords.add(keyword.text()));
        YamlNode each = material;
        for (int generation = 0; generation < MAX_PARENTS && each.isPresent(); generation++) {
            YamlNode saved = each.get("m_SavedProperties");
            collect(saved.get("m_TexEnvs"), textures);
            Stream.of("m_Floats", "m_Ints", "m_Colors").forEach(key -> collect(saved.get(key), values));
            each = Optional.of(each.get("m_Parent").get("guid").text())
                    .filter(guid -> !guid.isEmpty())
                    .flatMap(file.project().unity()::pathOf)
                    .flatMap(path -> file.tree()
                            .text(path)
                            .map(text -> materialIn(new MaterialFile(file.project(), path, text))))
                    .orElse(new YamlNode(null));
        }
    }

    static void check(MaterialFile file) {
        if (!START.matcher(file.text()).find()) {
            throw file.error(
                    file.text().contains("\0")
                            ? "is a binary file; in Unity, set Asset Serialization to Force Text and save it again"
                            : "holds no Unity material");
        }
        // Unity writes the flags first and the colours last, and never ends on a key without its value.
        String lastLine = file.text().strip().substring(file.text().strip().lastIndexOf('\n') + 1);
        if (file.text().contains("m_ObjectHideFlags")
                && (!file.text().contains("m_Colors:") || lastLine.matches(" *(- \\w*:?|-|\\w+)"))) {
            throw file.cutShort();
        }
    }

    /** Unity's own lines between documents are not valid YAML, so the material's document is cut out first. */
    private static YamlNode materialIn(MaterialFile file) {
        check(file);
        int start =
                START.matcher(file.text()).results().findFirst().orElseThrow().start();
        Matcher next = NEXT_DOCUMENT.matcher(file.text());
        try {
            return YamlNode.parse(DECIMAL_COMMA
                            .matcher(file.text()
                                    .substring(
                                            start,
                                            next.find(start)
                                                    ? next.start()
                                                    : file.text().length()))
                            .replaceAll("$1."))
                    .get("Material");
        } catch (MarkedYAMLException e) {
            if (String.valueOf(e.getProblem()).matches(".*(<stream end>|end of stream).*")) {
                throw file.cutShort();
            }
            long line = file.text().substring(0, start).lines().count()
                    + e.getProblemMark().getLine()
                    + 1;
            throw file.error("is not valid YAML in line " + line + " (" + e.getProblem()
                    + "); mend it, or save it again in Unity");
        } catch (YAMLException e) {
            throw file.error("cannot be read as YAML (" + e.getMessage() + "); save it again in Unity");
        }
    }

    /** A property is written as {@code name: value} today, and as a pair of {@code first} and {@code second} in older projects. */
    private static void collect(YamlNode list, Map<String, YamlNode> into) {
        List<YamlNode> items = list.items().isEmpty()
                ? list.entries().stream()
                        .map(entry -> entry.getKey().equals("data") ? entry.getValue() : list)
                        .distinct()
                        .toList()
                : list.items();
        for (YamlNode item : items) {
            YamlNode first = item.get("first");
            if (first.isPresent()) {
                into.putIfAbsent(
                        first.get("name").isPresent() ? first.get("name").text() : first.text(), item.get("second"));
            } else {
                item.entries().forEach(entry -> into.putIfAbsent(entry.getKey(), entry.getValue()));
            }
        }
    }

    String shaderGuid() {
        return shader.get("guid").text();
    }

    int shaderFileId() {
        return (int) shader.get("fileID").number(0);
    }

    /** A material keeps the properties of every shader that it has had. This drops those that the present one does not know. */
    void keepOnly(Predicate<String> known) {
        textures.keySet().removeIf(known.negate());
        values.keySet().removeIf(known.negate());
    }

    /** The slots that hold a texture. */
    List<String> filledSlots() {
        return textures.keySet().stream()
                .filter(slot -> !guidIn(slot).isEmpty())
                .toList();
    }

    /** The GUID of a slot's texture; empty for none, and for one of Unity's own. */
    String guidIn(String slot) {
        String guid = texture(slot).get("m_Texture").get("guid").text();
        return guid.startsWith("0000000000000000") ? "" : guid;
    }

    YamlNode texture(String slot) {
        return textures.getOrDefault(slot, new YamlNode(null));
    }

    boolean has(String name) {
        return values.containsKey(name) || textures.containsKey(name);
    }

    boolean hasKeyword(String keyword) {
        return keywords.contains(keyword);
    }

    boolean wasRead(String name) {
        return read.contains(name);
    }

    double number(String name, double fallback) {
        read.add(name);
        return values.getOrDefault(name, new YamlNode(null)).number(fallback);
    }

    /** The numbers of each value, by its name: one for a float, and four for a colour or a vector. */
    Map<String, List<Double>> numbers() {
        Map<String, List<Double>> numbers = new TreeMap<>();
        values.forEach((name, value) -> numbers.put(
                name,
                value.entries().isEmpty()
                        ? List.of(value.number(0))
                        : value.entries().stream()
                                .map(part -> part.getValue().number(0))
                                .toList()));
        return numbers;
    }

    /** The red, green and blue of the first of some colours that is there. */
    Optional<List<Double>> colour(String... names) {
        read.addAll(List.of(names));
        return Stream.of(names)
                .map(values::get)
                .filter(Objects::nonNull)
                .filter(value -> value.get("r").isPresent())
                .findFirst()
                .map(value -> Stream.of("r", "g", "b")
                        .map(key -> value.get(key).number(0))
                        .toList());
    }
}
