package org.parallaxkit.internal.cli;

import java.nio.file.Path;
import java.util.List;
import org.parallaxkit.internal.io.FileNames;
import org.parallaxkit.internal.io.UsageException;

/** Checks on a file that {@code -o} names, made before the work that fills it. */
final class OutputFile {
    private OutputFile() {}

    /** The file's extension, which must be one of {@code allowed}. */
    static String extension(Path output, String... allowed) {
        String extension = FileNames.extension(FileNames.of(output));
        if (!List.of(allowed).contains(extension)) {
            throw new UsageException(
                    "cannot tell what to write to " + output + "; end its name in ." + String.join(" or .", allowed));
        }
        return extension;
    }
}
