package org.parallaxkit.internal.export.plugin;

import org.parallaxkit.internal.export.Bundle;
import org.parallaxkit.internal.export.target.ExportTarget;
import org.parallaxkit.internal.io.UsageException;

/** What is installed once in an engine's project, and the materials that use it. */
public interface Plugin {
    /** The version in each package's manifest. */
    String VERSION = "0.1.0";

    /** The plugin of a target. It refuses a target that has none. */
    static Plugin of(ExportTarget target) {
        return switch (target) {
            case GODOT -> new GodotPlugin();
            case THREE -> new ThreePlugin();
            case UNITY -> new UnityPlugin();
            case UNREAL -> new UnrealPlugin();
            default ->
                throw new UsageException(
                        target + " has no plugin; --plugin takes --target godot, three, unity or unreal");
        };
    }

    /** Adds the plugin's own files, and those of each material. */
    void add(PluginRequest request, Bundle bundle);
}
