package org.parallaxkit.internal.scroll.tiled;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.EOFException;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.parallaxkit.io.ParallaxException;

/** Reads Tiled's JSON into the elements that its XML has. */
final class JsonElements {
    /** The elements that the items of each array stand for. Other arrays hold nothing that is drawn. */
    private static final Map<String, String> ITEMS = Map.of(
            "layers",
            "layer",
            "tilesets",
            "tileset",
            "tiles",
            "tile",
            "objects",
            "object",
            "chunks",
            "chunk",
            "properties",
            "property",
            "animation",
            "frame");

    private static final Set<String> WRAPPED = Set.of("properties", "animation");

    private final Path file;
    private final JsonReader reader;
    private int count;

    private JsonElements(Path file, String text) {
        this.file = file;
        this.reader = new JsonReader(new StringReader(text));
    }

    /** @param name what the root is, unless it says otherwise */
    static Element parse(Path file, String text, String name) {
        try {
            return new JsonElements(file, text).element(name, 1);
        } catch (IOException | IllegalStateException e) {
            Matcher line = Pattern.compile("at line (\\d+)").matcher(String.valueOf(e.getMessage()));
            throw new ParallaxException(
                    file + (line.find() ? ":" + line.group(1) : "") + ": not valid JSON for a Tiled " + name
                            + (e instanceof EOFException ? ": it is cut short" : ""),
                    e);
        }
    }

    private Element element(String name, int nesting) throws IOException {
        Element.checkLimits(file, nesting, ++count);
        Map<String, String> attributes = new HashMap<>();
        List<Element> children = new ArrayList<>();
        reader.beginObject();
        while (reader.hasNext()) {
            String key = reader.nextName();
            switch (reader.peek()) {
                case STRING -> attributes.put(key, reader.nextString());
                case NUMBER -> attributes.put(key, number());
                case BOOLEAN -> attributes.put(key, Boolean.toString(reader.nextBoolean()));
                case BEGIN_OBJECT -> children.addAll(fromObject(key, element(key, nesting + 1)));
                case BEGIN_ARRAY -> {
                    if (key.equals("data")) {
                        attributes.put(key, cells());
                    } else {
                        children.addAll(fromArray(key, nesting));
                    }
                }
                default -> reader.skipValue();
            }
        }
        reader.endObject();
        String type = attributes.getOrDefault("type", "");
        boolean namedByType = (nesting == 1 || name.equals("layer")) && !type.isEmpty() && !type.equals("tilelayer");
        return arranged(namedByType ? type : name, attributes, children);
    }

    private List<Element> fromArray(String key, int nesting) throws IOException {
        String item = ITEMS.get(key);
        if (item == null) {
            reader.skipValue();
            return List.of();
        }
        List<Element> items = new ArrayList<>();
        reader.beginArray();
        while (reader.hasNext()) {
            items.add(element(item, nesting + 1));
        }
        reader.endArray();
        return WRAPPED.contains(key) ? List.of(made(key, Map.of(), items, "")) : items;
    }

    /** Before Tiled 1.2, tiles and properties were objects, with a key for each. */
    private List<Element> fromObject(String key, Element object) {
        if (key.equals("tiles")) {
            return object.children().stream()
                    .map(tile -> made("tile", Map.of("id", tile.name()), List.of(), "")
                            .over(tile))
                    .toList();
        }
        if (key.equals("properties")) {
            return List.of(made(
                    key,
                    Map.of(),
                    object.attributes().entrySet().stream()
                            .map(entry -> made(
                                    "property",
                                    Map.of("name", entry.getKey(), "value", entry.getValue()),
                                    List.of(),
                                    ""))
                            .toList(),
                    ""));
        }
        return List.of(object);
    }

    /** Some programs write every number as a float, such as 1.0. A whole one is given as XML would have it. */
    private String number() throws IOException {
        String text = reader.nextString();
        if (text.indexOf('.') < 0 && text.indexOf('e') < 0 && text.indexOf('E') < 0) {
            return text;
        }
        double value = Double.parseDouble(text);
        return value == (double) (long) value ? Long.toString((long) value) : text;
    }

    private String cells() throws IOException {
        StringBuilder cells = new StringBuilder();
        reader.beginArray();
        while (reader.peek() != JsonToken.END_ARRAY) {
            cells.append(reader.peek() == JsonToken.NUMBER ? number() : reader.nextString())
                    .append(',');
        }
        reader.endArray();
        return cells.toString();
    }

    /** XML has an element for an image and one for a layer's data, where JSON has keys. */
    private Element arranged(String name, Map<String, String> attributes, List<Element> children) {
        String data = attributes.getOrDefault("data", "");
        if (attributes.containsKey("image")) {
            children.add(made(
                    "image",
                    Map.of("source", attributes.get("image"), "trans", attributes.getOrDefault("transparentcolor", "")),
                    List.of(),
                    ""));
        }
        if (name.equals("layer")) {
            children.add(made("data", attributes, List.copyOf(children), data));
        }
        return made(name, attributes, children, data);
    }

    private Element made(String name, Map<String, String> attributes, List<Element> children, String text) {
        return new Element(file, file.toString(), name, attributes, children, text);
    }
}
