package org.parallaxkit.internal.export.target;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.parallaxkit.internal.io.FileNames;
import org.parallaxkit.internal.io.TextFile;

/** Tells whether the Unity project that an export goes into can draw it. */
public final class UnityPipelines {
    private UnityPipelines() {}

    /** Why the project around a folder cannot, if there is one. */
    public static Optional<String> objectionTo(Path folder) {
        return FileNames.rootAbove(folder, "ProjectSettings")
                .filter(root -> hasPackage(root, "high-definition") && !hasPackage(root, "universal"))
                .map(
                        root -> root
                                + " uses HDRP, where this shader does not work; export with --target hlsl, and call that from a Shader Graph");
    }

    private static boolean hasPackage(Path root, String pipeline) {
        String name = "com.unity.render-pipelines." + pipeline;
        Path manifest = root.resolve("Packages/manifest.json");
        return Files.isDirectory(root.resolve("Packages/" + name))
                || (Files.isRegularFile(manifest) && TextFile.read(manifest, 8).contains('"' + name + '"'));
    }
}
