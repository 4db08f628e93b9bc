package org.parallaxkit.internal.io;

import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Set;
import java.util.stream.Stream;
import org.parallaxkit.io.ParallaxException;

/** The files that a command has read, none of which it may replace. */
public record InputFiles(Set<Path> paths) {
    public static final InputFiles NONE = new InputFiles(Set.of());

    public static InputFiles of(Collection<FileStamp> files) {
        return NONE.and(files.stream().map(FileStamp::path).toList());
    }

    public InputFiles and(Collection<Path> more) {
        return new InputFiles(Stream.concat(paths.stream(), more.stream()).collect(toSet()));
    }

    /** Whether a file is one of them, under any of its names or links. */
    public boolean contains(Path file) {
        if (!Files.exists(file)) {
            return false;
        }
        try {
            for (Path input : paths) {
                if (Files.exists(input) && Files.isSameFile(file, input)) {
                    return true;
                }
            }
            return false;
        } catch (IOException e) {
            throw ParallaxException.cannot("write", file, e);
        }
    }

    /** Refuses to go on if writing {@code output} would replace one of them. */
    public void refuse(Path output) {
        if (contains(output)) {
            throw new UsageException(output + " is one of the inputs, and would be lost; choose another name");
        }
    }
}
