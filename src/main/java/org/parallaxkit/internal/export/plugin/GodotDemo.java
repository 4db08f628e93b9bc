package org.parallaxkit.internal.export.plugin;

import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.parallaxkit.internal.export.Boilerplate;
import org.parallaxkit.internal.export.Bundle;
import org.parallaxkit.internal.io.FileNames;
import org.parallaxkit.internal.io.UsageException;

/** The files that make a folder with the Godot addon and some materials into a project, laid out for the Asset Library. */
public record GodotDemo(Path folder) {
    /** The bundled texts, by the paths that they are written to. */
    private static final Map<String, String> FILES = new TreeMap<>(Map.of(
            "project.godot", "project.godot",
            "icon.svg", "icon.svg",
            ".gitattributes", "gitattributes",
            ".gitignore", "gitignore",
            "demo/gallery.tscn", "gallery.tscn",
            "demo/gallery.gd", "gallery.gd"));

    /** Refuses a folder that belongs to a project, whose settings must not be replaced. */
    public GodotDemo {
        FileNames.rootAbove(folder, "project.godot").ifPresent(root -> {
            throw new UsageException("--demo makes a new Godot project, and " + root
                    + " is one already; choose another folder, or leave --demo out");
        });
    }

    void addTo(Bundle bundle) {
        FILES.forEach((path, text) -> bundle.add(path, Boilerplate.ofPlugin("godot-demo/" + text, Map.of())));
    }
}
