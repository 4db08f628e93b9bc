package org.parallaxkit.internal.scroll.tiled;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.parallaxkit.internal.io.FileNames;
import org.parallaxkit.internal.io.TextFile;
import org.parallaxkit.internal.scroll.Xy;
import org.parallaxkit.internal.setting.ValueType;
import org.parallaxkit.io.ParallaxException;

/**
 * One element of a Tiled file, named as it is in XML whichever form the file has.
 *
 * @param place the file and, where that is known, the line
 */
record Element(
        Path file, String place, String name, Map<String, String> attributes, List<Element> children, String text) {
    private static final int MAX_NESTING = 64;
    private static final int MAX_ELEMENTS = 2_000_000;

    private static final int MAX_MEGABYTES = 128;
    private static final ValueType.Real NUMBER = new ValueType.Real(-1e9, 1e9);
    private static final ValueType.Real GID = new ValueType.Real(Integer.MIN_VALUE, 0xFFFFFFFFL);

    /** Reads a file whose root is a map, a tileset or a template. */
    static Element read(Path file, String wanted) {
        String text = TextFile.read(file, MAX_MEGABYTES).strip();
        if (text.startsWith("{")
                && text.substring(0, Math.min(text.length(), 1000)).contains("LDtk Project JSON")) {
            throw TiledMap.isLdtk(file);
        }
        if (!text.startsWith("<") && !text.startsWith("{")) {
            throw new ParallaxException(
                    file + (text.isEmpty() ? " is empty" : " is neither XML nor JSON, so it is not a Tiled " + wanted));
        }
        Element root = text.startsWith("<") ? XmlElements.parse(file, text) : JsonElements.parse(file, text, wanted);
        if (!root.name.equals(wanted)) {
            throw new ParallaxException(file + " is not a Tiled " + wanted + ": it holds a " + root.name);
        }
        return root;
    }

    List<Element> all(String name) {
        return children.stream().filter(child -> child.name.equals(name)).toList();
    }

    Optional<Element> child(String name) {
        return children.stream().filter(child -> child.name.equals(name)).findFirst();
    }

    /** Its custom properties. Those of a template come after its own. */
    List<Element> properties() {
        return all("properties").stream()
                .flatMap(group -> group.children.stream())
                .toList();
    }

    Optional<Element> property(String name) {
        return properties().stream()
                .filter(property -> property.string("name", "").equals(name))
                .findFirst();
    }

    boolean has(String key) {
        return attributes.containsKey(key);
    }

    String string(String key, String fallback) {
        return attributes.getOrDefault(key, fallback);
    }

    double number(String key, double fallback) {
        return has(key) ? parsed(key, NUMBER) : fallback;
    }

    Xy pair(String xKey, String yKey, double fallback) {
        return new Xy(number(xKey, fallback), number(yKey, fallback));
    }

    /** A whole number that must be there. */
    int whole(String key, int least) {
        return parsed(key, new ValueType.Whole(least, (int) NUMBER.max()));
    }

    int whole(String key, int least, int fallback) {
        return has(key) ? whole(key, least) : fallback;
    }

    /** A tile's number with its flips, in 32 bits; 0 for none. */
    int gid() {
        return has("gid") ? (int) parsed("gid", GID).longValue() : 0;
    }

    boolean flag(String key, boolean fallback) {
        return has(key) ? !List.of("0", "false").contains(string(key, "")) : fallback;
    }

    /** A colour as 0xAARRGGBB, which is how Tiled writes it. */
    OptionalInt colour(String key) {
        String digits = string(key, "").replace("#", "");
        if (digits.isEmpty()) {
            return OptionalInt.empty();
        }
        if (!digits.matches("(\\p{XDigit}{2}){3,4}")) {
            throw error("has a " + key + " that is not #RRGGBB or #AARRGGBB");
        }
        return OptionalInt.of(HexFormat.fromHexDigits(digits.length() == 6 ? "FF" + digits : digits));
    }

    /** A file that this one refers to. */
    Path path(String key) {
        return parsed(key, new ValueType.Place("FILE")).path();
    }

    private <T> T parsed(String key, ValueType<T> type) {
        String value = attributes.get(key);
        if (value == null) {
            throw error("has no " + key);
        }
        try {
            return type.parse(value, FileNames.folderOf(file));
        } catch (ParallaxException e) {
            throw error("has a wrong " + key + ": it " + e.getMessage());
        }
    }

    /** The same element, with the attributes and children of {@code template} after its own. */
    Element over(Element template) {
        Map<String, String> merged = new HashMap<>(template.attributes);
        merged.putAll(attributes);
        return new Element(
                file,
                place,
                name,
                merged,
                Stream.concat(children.stream(), template.children.stream()).toList(),
                text);
    }

    /** A sentence about this element, which {@code predicate} finishes. */
    String say(String predicate) {
        String label = string("name", "").isEmpty() ? string("id", "") : "'" + string("name", "") + "'";
        return place + ": the " + (name + " " + label).strip() + " " + predicate;
    }

    ParallaxException error(String predicate) {
        return new ParallaxException(say(predicate));
    }

    /** Refuses a file that is nested too deeply, or has too many elements. */
    static void checkLimits(Path file, int nesting, int count) {
        if (nesting > MAX_NESTING) {
            throw new ParallaxException(file + " is nested over the limit of " + MAX_NESTING + " levels");
        }
        if (count > MAX_ELEMENTS) {
            throw new ParallaxException(file + " is over the limit of " + MAX_ELEMENTS + " elements");
        }
    }
}
