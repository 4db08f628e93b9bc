package org.parallaxkit.internal.io;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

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

    /** The way from a folder to a file, with forward slashes. It is the whole path where there is no such way, as between two drives. */
    public static String relative(Path folder, Path file) {
        Path from = folder.toAbsolutePath().normalize();
        Path to = file.toAbsolutePath().normalize();
        return (Objects.equals(from.getRoot(), to.getRoot()) ? from.relativize(to) : to)
                .toString()
                .replace(File.separatorChar, '/');
    }

    /** The file or folder that {@link #relative} gave a way to, if it is there. */
    public static Optional<Path> existing(Path folder, String way) {
        try {
            return Optional.of(folder.toAbsolutePath().resolve(way).normalize()).filter(Files::exists);
        } catch (InvalidPathException ofAnotherSystem) {
            return Optional.empty();
        }
    }

    /** The nearest folder at or above {@code folder} that holds a file or folder of some name. */
    public static Optional<Path> rootAbove(Path folder, String marker) {
        return Stream.iterate(folder.toAbsolutePath().normalize(), Objects::nonNull, Path::getParent)
                .filter(each -> Files.exists(each.resolve(marker)))
                .findFirst();
    }
}
