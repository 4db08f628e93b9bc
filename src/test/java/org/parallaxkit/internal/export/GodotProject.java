package org.parallaxkit.internal.export;

import java.io.ByteArrayOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.parallaxkit.internal.io.AtomicFile;

/** Runs a plain-text project in Godot's web build. Exports lie in it as a user would have copied them. */
final class GodotProject {
    private GodotProject() {}

    /** @param script the main scene's, in src/test/browser/godot */
    static void run(Path root, String script) throws Exception {
        // The editor would have made this list of script classes.
        AtomicFile.write(root.resolve(".godot/global_script_class_cache.cfg"), "list=[]\n");
        Files.deleteIfExists(root.resolve("project.zip"));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Path base : List.of(root, Path.of("src/test/browser/godot"))) {
                try (Stream<Path> files = Files.walk(base)) {
                    for (Path file : files.filter(Files::isRegularFile).toList()) {
                        String name = base.relativize(file).toString();
                        zip.putNextEntry(
                                new ZipEntry(name.equals(script) ? "main.gd" : name.replace(".import", ".settings")));
                        Files.copy(file, zip);
                    }
                }
            }
        }
        AtomicFile.write(root.resolve("project.zip"), bytes.toByteArray());
        Browser.run(root, "godot.html");
    }
}
