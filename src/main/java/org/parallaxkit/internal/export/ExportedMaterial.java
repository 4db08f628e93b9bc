package org.parallaxkit.internal.export;

import static java.util.stream.Collectors.toSet;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.parallaxkit.internal.config.Host;
import org.parallaxkit.internal.io.FileNames;
import org.parallaxkit.internal.material.data.MaterialSources;

/**
 * One material in an output folder, as the manifest lists it.
 *
 * @param name what its files are called
 * @param wantedName the name that it would have if no other material had taken that
 * @param source the way from the output folder to the file or folder that it was made from
 * @param sourceName what it is called there
 * @param files its own files, as opposed to those that all materials share
 * @param details whatever a plugin has to remember of it
 */
public record ExportedMaterial(
        String name,
        String wantedName,
        String source,
        String sourceName,
        boolean isPlugins,
        Set<String> files,
        JsonObject details) {
    /** The source of a material that comes with the program. */
    private static final String BUNDLED = "(bundled)";

    /** A material that is on its way to a folder, and has no files yet. */
    public static ExportedMaterial of(ExportRequest request, Path folder) {
        MaterialSources.Origin origin = request.material().sources().origin();
        boolean isBundled = request.material().sources().isBundled()
                || !origin.place().getFileSystem().equals(folder.getFileSystem());
        return new ExportedMaterial(
                request.name(),
                request.name(),
                isBundled ? BUNDLED : FileNames.relative(folder, origin.place()),
                origin.name(),
                request.config().host().has(Host.Trait.PLUGIN),
                Set.of(),
                new JsonObject());
    }

    public ExportedMaterial named(String other) {
        return new ExportedMaterial(other, wantedName, source, sourceName, isPlugins, files, details);
    }

    public ExportedMaterial with(Set<String> otherFiles, JsonObject otherDetails) {
        return new ExportedMaterial(name, wantedName, source, sourceName, isPlugins, otherFiles, otherDetails);
    }

    /** Whether both were made from the same source, for the same kind of export. */
    public boolean hasSourceOf(ExportedMaterial other) {
        return source.equals(other.source) && sourceName.equals(other.sourceName) && isPlugins == other.isPlugins;
    }

    /** Whether its source is still where it was. One that is not may have been moved, or may lie on another machine. */
    public boolean sourceExists(Path folder) {
        return source.equals(BUNDLED) || FileNames.existing(folder, source).isPresent();
    }

    /** Its source in words, for a message. */
    public String describeSource(Path folder) {
        return source.equals(BUNDLED)
                ? "the bundled " + sourceName
                : sourceName + " in "
                        + FileNames.existing(folder, source).map(Path::toString).orElse(source);
    }

    JsonObject toJson() {
        JsonObject json = new JsonObject();
        json.addProperty("name", name);
        json.addProperty("wanted_name", wantedName);
        json.addProperty("source", source);
        json.addProperty("source_name", sourceName);
        json.addProperty("plugin", isPlugins);
        json.add("files", new Gson().toJsonTree(new TreeSet<>(files)));
        if (!details.isEmpty()) {
            json.add("details", details);
        }
        return json;
    }

    static Optional<ExportedMaterial> fromJson(JsonElement element) {
        if (!(element instanceof JsonObject json
                && json.get("name") instanceof JsonPrimitive name
                && json.get("wanted_name") instanceof JsonPrimitive wantedName
                && json.get("source") instanceof JsonPrimitive source
                && json.get("source_name") instanceof JsonPrimitive sourceName
                && json.get("files") instanceof JsonArray files)) {
            return Optional.empty();
        }
        return Optional.of(new ExportedMaterial(
                name.getAsString(),
                wantedName.getAsString(),
                source.getAsString(),
                sourceName.getAsString(),
                new JsonPrimitive(true).equals(json.get("plugin")),
                files.asList().stream()
                        .filter(JsonElement::isJsonPrimitive)
                        .map(JsonElement::getAsString)
                        .collect(toSet()),
                json.get("details") instanceof JsonObject details ? details : new JsonObject()));
    }
}
