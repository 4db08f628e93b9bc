package org.parallaxkit.internal.mesh;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.parallaxkit.internal.image.ImageFile;
import org.parallaxkit.internal.io.FileStamp;
import org.parallaxkit.io.ParallaxException;

/** A glTF or GLB file in memory: its JSON, and the bytes of its buffers. */
final class GltfFile {
    private static final int MAGIC = 0x46546C67;
    private static final int JSON_CHUNK = 0x4E4F534A;
    private static final int BINARY_CHUNK = 0x004E4942;
    private static final int JSON_START = 20;

    private final Path path;
    private final FileStamp stamp;
    private final JsonObject json;
    private final ByteBuffer ownBuffer;
    private final Map<Integer, ByteBuffer> buffers = new HashMap<>();
    private final Map<Integer, Optional<ImageFile>> images = new HashMap<>();

    GltfFile(Path path) {
        this.path = path;
        stamp = FileStamp.of(path);
        ByteBuffer bytes = read(path);
        boolean isBinary = bytes.limit() >= JSON_START && bytes.getInt(0) == MAGIC;
        int length = isBinary ? bytes.getInt(12) : bytes.limit();
        String text =
                UTF_8.decode(bytes.slice(isBinary ? JSON_START : 0, length)).toString();
        json = JsonParser.parseString(text.replaceFirst("\0+$", "")).getAsJsonObject();
        int rest = Math.min(bytes.limit(), JSON_START + length + 8);
        ownBuffer = bytes.slice(rest, bytes.limit() - rest);
    }

    private ByteBuffer read(Path file) {
        ModelImporter.refuseUnreadable(file);
        try {
            return ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
        } catch (IOException e) {
            throw ParallaxException.cannot("read", file.equals(path) ? file : file + ", which " + path + " needs", e);
        }
    }

    JsonObject json() {
        return json;
    }

    /** The objects of an array, or none if there is no such array. */
    static List<JsonObject> each(JsonObject parent, String array) {
        return parent.has(array)
                ? parent.getAsJsonArray(array).asList().stream()
                        .map(JsonElement::getAsJsonObject)
                        .toList()
                : List.of();
    }

    static int number(JsonObject parent, String key, int fallback) {
        return parent.has(key) ? parent.get(key).getAsInt() : fallback;
    }

    static Optional<JsonObject> extension(JsonObject parent, String... names) {
        return Stream.of(names)
                .filter(name -> parent.has("extensions")
                        && parent.getAsJsonObject("extensions").has(name))
                .findFirst()
                .map(name -> parent.getAsJsonObject("extensions").getAsJsonObject(name));
    }

    /** The bytes that a buffer view, or an extension with the same fields, points to. */
    ByteBuffer bytesOf(JsonObject view) {
        return buffers.computeIfAbsent(number(view, "buffer", 0), this::load)
                .slice(number(view, "byteOffset", 0), number(view, "byteLength", 0))
                .order(ByteOrder.LITTLE_ENDIAN);
    }

    private ByteBuffer load(int index) {
        JsonObject buffer = each(json, "buffers").get(index);
        if (!buffer.has("uri")) {
            return ownBuffer;
        }
        String uri = buffer.get("uri").getAsString();
        return uri.startsWith("data:") ? decoded(uri) : read(path.resolveSibling(unescaped(uri)));
    }

    private static ByteBuffer decoded(String dataUri) {
        return ByteBuffer.wrap(Base64.getMimeDecoder().decode(dataUri.substring(dataUri.indexOf(',') + 1)));
    }

    /** One of its images, whether embedded or in a file; nothing if that file is not there. */
    Optional<ImageFile> image(int index) {
        return images.computeIfAbsent(index, this::findImage);
    }

    private Optional<ImageFile> findImage(int index) {
        JsonObject image = each(json, "images").get(index);
        String uri = image.has("uri") ? image.get("uri").getAsString() : "";
        if (!uri.isEmpty() && !uri.startsWith("data:")) {
            return TexturePaths.find(path, unescaped(uri)).map(ImageFile::of);
        }
        ByteBuffer data =
                uri.isEmpty() ? bytesOf(each(json, "bufferViews").get(number(image, "bufferView", -1))) : decoded(uri);

        String name =
                image.has("name") ? TexturePaths.lastPart(image.get("name").getAsString()) : "";
        return Optional.of(
                ImageFile.embedded(path + "#" + index + "/" + (name.isEmpty() ? "image " + index : name), stamp, data));
    }

    /** Runs code that reads a glTF's JSON, and turns whatever it throws at a wrong type or index into a message. */
    static <T> T reading(Path path, Supplier<T> reader) {
        try {
            return reader.get();
        } catch (JsonParseException
                | IllegalStateException
                | ClassCastException
                | UnsupportedOperationException
                | IllegalArgumentException
                | IndexOutOfBoundsException
                | ArithmeticException e) {
            throw new ParallaxException(path + " is not a valid glTF 2 file, or is truncated; export it again", e);
        }
    }

    /** A relative URI as a path. Many exporters do not escape theirs, so one that is not valid is taken as it is. */
    static String unescaped(String uri) {
        return Pattern.compile("%(?!\\p{XDigit}{2})").matcher(uri).find()
                ? uri
                : URLDecoder.decode(uri.replace("+", "%2B"), UTF_8);
    }

    /** Some JSON as a GLB whose one buffer holds the given views, in the order of its own. */
    static byte[] toGlb(JsonObject json, List<ByteBuffer> views) {
        int total = 0;
        List<JsonObject> described = each(json, "bufferViews");
        for (int i = 0; i < views.size(); i++) {
            described.get(i).remove("extensions");
            described.get(i).addProperty("buffer", 0);
            described.get(i).addProperty("byteOffset", total);
            described.get(i).addProperty("byteLength", views.get(i).limit());
            total = Math.addExact(total, padded(views.get(i).limit()));
        }
        JsonObject buffer = new JsonObject();
        buffer.addProperty("byteLength", total);
        json.add("buffers", new JsonArray());
        json.getAsJsonArray("buffers").add(buffer);
        byte[] text = json.toString().getBytes(UTF_8);
        ByteBuffer glb = ByteBuffer.allocate(JSON_START + padded(text.length) + 8 + total)
                .order(ByteOrder.LITTLE_ENDIAN);
        glb.putInt(MAGIC)
                .putInt(2)
                .putInt(glb.limit())
                .putInt(padded(text.length))
                .putInt(JSON_CHUNK)
                .put(text)
                .put(" ".repeat(padded(text.length) - text.length).getBytes(UTF_8))
                .putInt(total)
                .putInt(BINARY_CHUNK);
        views.forEach(view -> glb.put(view.duplicate().rewind()).position(padded(glb.position())));
        return glb.array();
    }

    private static int padded(int length) {
        return (length + 3) & ~3;
    }
}
