package org.parallaxkit.internal.export.plugin;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.parallaxkit.internal.config.Switch;
import org.parallaxkit.internal.export.ExportedMaterial;
import org.parallaxkit.internal.export.OutputFolder;
import org.parallaxkit.internal.io.FileNames;
import org.parallaxkit.internal.io.TextFile;

/**
 * What the plugin's script in an output folder builds, which the next export has to carry on.
 *
 * @param settings those in the script; empty if there is no script that can be read
 */
record UnrealScript(OutputFolder folder, JsonObject settings) {
    private static final List<String> STATE = List.of("masked", "two_sided", "depth_offset", "decal");

    static UnrealScript in(OutputFolder folder, String file) {
        String[] parts = folder.hasExported(file)
                ? TextFile.read(folder.path().resolve(file), 64).split("\"\"\"", -1)
                : new String[0];
        try {
            return new UnrealScript(
                    folder,
                    parts.length > 1 && JsonParser.parseString(parts[1]) instanceof JsonObject settings
                            ? settings
                            : new JsonObject());
        } catch (JsonParseException edited) {
            return new UnrealScript(folder, new JsonObject());
        }
    }

    /** The state of the first master. The first release of the plugin listed its switches only in the manifest. */
    Optional<JsonObject> state() {
        if (!settings.keySet().containsAll(STATE)) {
            return Optional.empty();
        }
        JsonObject state = new JsonObject();
        STATE.forEach(key -> state.add(key, settings.get(key)));
        JsonObject defines = folder.definesOf(UnrealPlugin.MASTER);
        List<String> switches = Arrays.stream(Switch.values())
                .filter(each -> defines.has(each == Switch.CUTOUT ? "PARALLAX_OPACITY_MAP" : each.macro()))
                .map(Switch::macro)
                .toList();
        state.add(
                "switches", settings.get("switches") instanceof JsonArray own ? own : new Gson().toJsonTree(switches));
        return Optional.of(state);
    }

    /** The instances by their names, without any whose pictures the user has removed. */
    SortedMap<String, JsonObject> instances() {
        SortedMap<String, JsonObject> instances = new TreeMap<>();
        if (settings.get("instances") instanceof JsonObject listed) {
            listed.asMap().forEach((name, instance) -> {
                if (instance instanceof JsonObject own) {
                    instances.put(name, own.has("state") ? own : upgraded(own));
                }
            });
        }
        // The manifest has them too, in case the script was deleted or edited.
        folder.materials().stream()
                .filter(ExportedMaterial::isPlugins)
                .forEach(material -> instances.put(material.name(), material.details()));
        instances.values().removeIf(instance -> !hasPictures(instance));
        return instances;
    }

    /** An instance of the first release took its switches and the length of its steps from the one master. */
    private JsonObject upgraded(JsonObject instance) {
        state().ifPresent(state -> instance.add("state", state));
        if (instance.get("values") instanceof JsonObject values
                && folder.definesOf(UnrealPlugin.MASTER).get("PARALLAX_STEP_PIXELS") instanceof JsonPrimitive pixels
                && pixels.getAsString().matches("\\d+\\.\\d+")) {
            values.add("StepPixels", new Gson().toJsonTree(List.of(pixels.getAsDouble())));
        }
        return instance;
    }

    private boolean hasPictures(JsonObject instance) {
        return instance.get("textures") instanceof JsonObject textures
                && textures.asMap().values().stream()
                        .allMatch(texture -> texture instanceof JsonObject described
                                && described.get("file") instanceof JsonPrimitive file
                                && FileNames.existing(folder.path(), file.getAsString())
                                        .isPresent());
    }
}
