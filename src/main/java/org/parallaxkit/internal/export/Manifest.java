package org.parallaxkit.internal.export;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.parallaxkit.internal.io.AtomicFile;
import org.parallaxkit.internal.io.Digest;
import org.parallaxkit.internal.io.FileNames;
import org.parallaxkit.internal.io.InputFiles;
import org.parallaxkit.internal.io.Json;
import org.parallaxkit.internal.io.TextFile;
import org.parallaxkit.io.ParallaxException;

/** The file in an export's folder that lists the shaders, and tells our own unedited files from all others by their hashes. */
final class Manifest {

    private static final int FORMAT = 1;
    private static final int MAX_MEGABYTES = 16;

    /** The files that an export is about to write. The key is gone once it has finished. */
    private static final String PENDING = "pending";

    private final Path folder;
    private final JsonObject json;

    private Manifest(Path folder, JsonObject json) {
        this.folder = folder;
        this.json = json;
    }

    /** Takes in the files that an interrupted export got as far as writing. */
    static Manifest of(Path folder, boolean force) {
        Manifest manifest = new Manifest(folder, read(folder.resolve(FileNames.MANIFEST), force));
        if (manifest.json.remove(PENDING) instanceof JsonObject pending) {
            pending.asMap().forEach((name, hash) -> {
                if (hash.isJsonPrimitive() && manifest.fileHas(name, hash.getAsString())) {
                    manifest.record(name, hash.getAsString());
                }
            });
        }
        return manifest;
    }

    private static JsonObject read(Path file, boolean force) {
        if (Files.exists(file)) {
            Optional<JsonObject> manifest = parse(TextFile.read(file, MAX_MEGABYTES));
            if (manifest.isPresent()) {
                return manifest.get();
            }
            if (!force) {
                throw new ParallaxException(
                        file + " is not a manifest that this release can read; choose another folder, or add --force");
            }
        }
        JsonObject empty = new JsonObject();
        empty.addProperty("format", FORMAT);
        empty.add("files", new JsonObject());
        empty.add("shaders", new JsonObject());
        return empty;
    }

    private static Optional<JsonObject> parse(String text) {
        try {
            return JsonParser.parseString(text) instanceof JsonObject manifest
                            && new JsonPrimitive(FORMAT).equals(manifest.get("format"))
                            && manifest.get("files") instanceof JsonObject
                            && manifest.get("shaders") instanceof JsonObject
                    ? Optional.of(manifest)
                    : Optional.empty();
        } catch (JsonParseException e) {
            return Optional.empty();
        }
    }

    private JsonObject files() {
        return json.getAsJsonObject("files");
    }

    /** The hash that a file had when we wrote it; empty if it is not ours. */
    String recorded(String name) {
        return files().get(name) instanceof JsonPrimitive entry ? entry.getAsString() : "";
    }

    void record(String name, String hash) {
        files().addProperty(name, hash);
    }

    /** Stops listing any input as ours, which earlier releases could do. Returns whether there was one. */
    boolean disown(InputFiles inputs) {
        return files().keySet().removeIf(name -> inputs.contains(folder.resolve(name)));
    }

    void describe(JsonObject shaders) {
        json.getAsJsonObject("shaders").asMap().putAll(shaders.asMap());
    }

    /** Whether a file of the folder has a hash, as it is or as it was before Git turned its line ends into CRLF. */
    boolean fileHas(String name, String hash) {
        Path file = folder.resolve(name);
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try {
            byte[] bytes = Files.readAllBytes(file);
            return Digest.hexOf(bytes).equals(hash)
                    || Digest.hexOf(new String(bytes, ISO_8859_1)
                                    .replace("\r\n", "\n")
                                    .getBytes(ISO_8859_1))
                            .equals(hash);
        } catch (IOException e) {
            throw ParallaxException.cannot("read", file, e);
        }
    }

    /** @param pending the hashes of the files that are written next, by their names */
    void save(Map<String, String> pending) {
        JsonObject saved = json.deepCopy();
        for (String section : List.of("files", "shaders")) {
            saved.add(
                    section,
                    new Gson()
                            .toJsonTree(
                                    new TreeMap<>(json.getAsJsonObject(section).asMap())));
        }
        if (!pending.isEmpty()) {
            saved.add(PENDING, new Gson().toJsonTree(pending));
        }
        AtomicFile.write(folder.resolve(FileNames.MANIFEST), Json.text(saved));
    }
}
