package org.parallaxkit.internal.export;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.parallaxkit.internal.io.AdvisingException;
import org.parallaxkit.internal.io.AtomicFile;
import org.parallaxkit.internal.io.Digest;
import org.parallaxkit.internal.io.FileNames;
import org.parallaxkit.internal.io.InputFiles;
import org.parallaxkit.internal.io.Json;
import org.parallaxkit.internal.io.Message;
import org.parallaxkit.internal.io.TextFile;

/** The file in an export's folder that lists the shaders and the materials, and tells our own unedited files from all others by their hashes. */
final class Manifest {

    private static final int FORMAT = 1;
    private static final int MAX_MEGABYTES = 16;

    /** The files that an export is about to write. The key is gone once it has finished. */
    private static final String PENDING = "pending";

    private static final String MATERIALS = "materials";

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
                throw new AdvisingException(Message.of(
                        file + " is not a manifest that this release can read; choose another folder",
                        new Message.Either(", or add --force", "")));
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
        shaders().asMap().putAll(shaders.asMap());
    }

    boolean fileHas(String name, String hash) {
        return Digest.fileHas(folder.resolve(name), hash);
    }

    Set<String> recordedFiles() {
        return Set.copyOf(files().keySet());
    }

    void forget(String name) {
        files().remove(name);
    }

    /** The materials that have been exported into the folder. Earlier releases listed none. */
    List<ExportedMaterial> materials() {
        return json.get(MATERIALS) instanceof JsonArray list
                ? list.asList().stream()
                        .flatMap(each -> ExportedMaterial.fromJson(each).stream())
                        .toList()
                : List.of();
    }

    void setMaterials(List<ExportedMaterial> materials) {
        if (!materials.isEmpty()) {
            json.add(
                    MATERIALS,
                    new Gson()
                            .toJsonTree(materials.stream()
                                    .sorted(Comparator.comparing(ExportedMaterial::name))
                                    .map(ExportedMaterial::toJson)
                                    .toList()));
        }
    }

    JsonObject shaders() {
        return json.getAsJsonObject("shaders");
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
