package org.parallaxkit.internal.io;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.parallaxkit.io.ParallaxException;

/**
 * Tells the files that an export has written among a user's own, by the manifests in a folder and below it. A search for
 * a material must pass over them, or it would read a copy where the user has edited the original.
 */
public final class ExportedFiles {
    private static final int MAX_MEGABYTES = 16;
    private static final Pattern OF_PLUGIN_MATERIAL = Pattern.compile("(?i)materials/[^/]+/.+");

    private final Path top;
    private final Map<Path, Optional<JsonObject>> manifests = new HashMap<>();

    /** The files that are asked about lie below {@code top}. */
    public ExportedFiles(Path top) {
        this.top = top.toAbsolutePath().normalize();
    }

    /** Whether a file belongs to a plugin's material, or is an unedited export of a material that lies below the top too. */
    public boolean contains(Path file) {
        Path whole = file.toAbsolutePath().normalize();
        return Stream.iterate(whole.getParent(), folder -> folder != null && folder.startsWith(top), Path::getParent)
                .anyMatch(folder -> manifests
                        .computeIfAbsent(folder, ExportedFiles::read)
                        .filter(manifest -> lists(manifest, folder, whole))
                        .isPresent());
    }

    private boolean lists(JsonObject manifest, Path folder, Path file) {
        String name = FileNames.relative(folder, file);
        if (!(manifest.get("files") instanceof JsonObject files && files.get(name) instanceof JsonPrimitive hash)) {
            return false;
        }
        return OF_PLUGIN_MATERIAL.matcher(name).matches()
                || (hasSourceHere(manifest, folder, name) && Digest.fileHas(file, hash.getAsString()));
    }

    private boolean hasSourceHere(JsonObject manifest, Path folder, String name) {
        return manifest.get("materials") instanceof JsonArray materials
                && materials.asList().stream()
                        .anyMatch(each -> each instanceof JsonObject material
                                && material.get("files") instanceof JsonArray files
                                && files.contains(new JsonPrimitive(name))
                                && material.get("source") instanceof JsonPrimitive source
                                && FileNames.existing(folder, source.getAsString())
                                        .filter(place -> place.startsWith(top))
                                        .isPresent());
    }

    /** A manifest that cannot be read lists nothing. The next export into its folder says so. */
    private static Optional<JsonObject> read(Path folder) {
        Path file = folder.resolve(FileNames.MANIFEST);
        try {
            return Files.isRegularFile(file)
                            && JsonParser.parseString(TextFile.read(file, MAX_MEGABYTES)) instanceof JsonObject manifest
                    ? Optional.of(manifest)
                    : Optional.empty();
        } catch (JsonParseException | ParallaxException unreadable) {
            return Optional.empty();
        }
    }
}
