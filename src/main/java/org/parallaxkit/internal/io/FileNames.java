package org.parallaxkit.internal.io;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;

/** The parts of a file's name. */
public final class FileNames {
    /** The file that marks a folder as one of our exports. */
    public static final String MANIFEST = "parallax-manifest.json";

    private FileNames() {}

    /** The last element of a path, or nothing for a root. */
    public static String of(Path path) {
        return Objects.toString(path.getFileName(), "");
    }

    /** The part after the last dot, in lower case; empty without one. */
    public static String extension(String name) {
        int dot = name.lastIndexOf('.');
        return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
    }

    public static String withoutExtension(String name) {
        int dot = name.lastIndexOf('.');
        return dot <= 0 ? name : name.substring(0, dot);
    }

    /** The folder that a file lies in; for a bare name, the current one. */
    public static Path folderOf(Path file) {
        return file.resolveSibling("");
    }

    /** {@code stem.extension} in the current folder or, if that is taken, the first free {@code stem-N.extension}. */
    public static Path unused(String stem, String extension) {
        Path path = Path.of(stem + "." + extension);
        for (int n = 2; Files.exists(path, LinkOption.NOFOLLOW_LINKS); n++) {
            path = Path.of(stem + "-" + n + "." + extension);
        }
        return path;
    }

    /** Takes the name or, if that is taken, the first free {@code name_N}. Names that differ only in case are one on Windows and macOS. */
    public static String distinct(String name, Set<String> taken) {
        String free = name;
        for (int n = 2; !taken.add(free.toLowerCase(Locale.ROOT)); n++) {
            free = name + "_" + n;
        }
        return free;
    }
}
