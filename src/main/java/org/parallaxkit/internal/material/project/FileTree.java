package org.parallaxkit.internal.material.project;

import static java.util.stream.Collectors.groupingBy;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.parallaxkit.internal.image.ImageFile;
import org.parallaxkit.internal.io.FileNames;
import org.parallaxkit.internal.io.TextFile;
import org.parallaxkit.io.ParallaxException;

/** The files below a folder or in a zip, by their paths with forward slashes. A folder is listed once, when that is first needed. */
public final class FileTree {
    /** A listing ends after this many files. */
    private static final int MAX_FILES = 500_000;

    private static final int MAX_TEXT_MEGABYTES = 8;

    /** Folders that tools fill with copies and caches. */
    private static final Pattern GENERATED = Pattern.compile("\\..*|node_modules|__MACOSX");

    private static final Set<String> GENERATED_IN_ROOT = Set.of("Library", "Temp", "Logs", "obj");

    /** The order in which a missing or stale extension is tried. */
    private static final List<String> IMAGE_EXTENSIONS = List.of(
            "tga", "png", "jpg", "jpeg", "tif", "tiff", "exr", "psd", "dds", "webp", "bmp", "ktx2", "ktx", "hdr", "r16",
            "raw", "crn");

    private final Path root;
    private final int depth;
    private final @Nullable Map<String, ImageFile> zip;
    private final Map<String, List<String>> folders = new HashMap<>();
    private @Nullable Listing listing;

    /** @param byStem the paths of the files of each lower-case name, without its extension */
    private record Listing(List<String> paths, Map<String, List<String>> byStem) {}

    private FileTree(Path root, int depth, @Nullable Map<String, ImageFile> zip) {
        this.root = root;
        this.depth = depth;
        this.zip = zip;
    }

    static FileTree ofFolder(Path root, int depth) {
        return new FileTree(root, depth, null);
    }

    public static FileTree ofZip(Path zip, Map<String, ImageFile> entries) {
        return new FileTree(zip, 0, entries);
    }

    Path root() {
        return root;
    }

    /** The path in this tree of a file or folder on disk; empty for the root. */
    String pathOf(Path file) {
        return root.toAbsolutePath()
                .normalize()
                .relativize(file.toAbsolutePath().normalize())
                .toString()
                .replace(File.separatorChar, '/');
    }

    /** What messages call a file. */
    String nameOf(String path) {
        return root.toString().isEmpty() ? path : root + "/" + path;
    }

    List<String> paths() {
        return listing().paths();
    }

    /** The paths of what lies directly in a folder on disk. It does not list the whole tree. */
    List<String> namesIn(String folder) {
        return folders.computeIfAbsent(
                folder,
                unused -> Stream.of(Objects.requireNonNullElse(
                                root.resolve(folder).toAbsolutePath().toFile().list(), new String[0]))
                        .sorted()
                        .map(folder::concat)
                        .toList());
    }

    private Listing listing() {
        if (listing == null) {
            List<String> paths =
                    (zip == null ? walk() : zip.keySet()).stream().sorted().toList();
            listing = new Listing(paths, paths.stream().collect(groupingBy(path -> key(stemOf(path)))));
        }
        return listing;
    }

    /** Each folder is listed once, however many links lead to it. Links are followed last, so that a file goes by its real place. */
    private List<String> walk() {
        List<String> paths = new ArrayList<>();
        Set<Path> listed = new HashSet<>();
        Path start = root.toAbsolutePath().normalize();
        Deque<Path> waiting = new ArrayDeque<>(List.of(start));
        while (!waiting.isEmpty() && paths.size() < MAX_FILES) {
            Path folder = waiting.pop();
            try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
                for (Path entry : listed.add(folder.toRealPath()) ? entries : List.<Path>of()) {
                    Path inTree = start.relativize(entry);
                    if (Files.isRegularFile(entry)) {
                        if (!FileNames.of(entry).startsWith(".") && paths.size() < MAX_FILES) {
                            paths.add(inTree.toString().replace(File.separatorChar, '/'));
                        }
                    } else if (inTree.getNameCount() < depth
                            && Files.isDirectory(entry)
                            && !isGenerated(entry, start)) {
                        if (Files.isSymbolicLink(entry)) {
                            waiting.addLast(entry);
                        } else {
                            waiting.addFirst(entry);
                        }
                    }
                }
            } catch (IOException | DirectoryIteratorException unreadable) {
                // A folder that cannot be listed holds nothing that could be read.
            }
        }
        return paths;
    }

    private static boolean isGenerated(Path folder, Path start) {
        String name = FileNames.of(folder);
        return GENERATED.matcher(name).matches()
                || (GENERATED_IN_ROOT.contains(name)
                        && start.equals(folder.getParent())
                        && Files.isDirectory(start.resolve("Assets")));
    }

    /** A name without its letter case, and with accents in one form, because macOS stores them apart from their letters. */
    static String key(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }

    /** The file at exactly this path. */
    Optional<ImageFile> open(String path) {
        if (zip != null) {
            return Optional.ofNullable(zip.get(path));
        }
        try {
            // A path that starts with two slashes would ask another machine.
            return Optional.of(path)
                    .filter(local -> !local.startsWith("//"))
                    .map(root::resolve)
                    .filter(Files::isRegularFile)
                    .map(ImageFile::of);
        } catch (InvalidPathException noSuchFile) {
            return Optional.empty();
        }
    }

    Optional<String> text(String path) {
        return open(path).map(file -> {
            if (file.isLfsPointer()) {
                throw new ParallaxException(
                        file.name() + " is a Git LFS pointer; run 'git lfs pull' to fetch the real file");
            }
            try (InputStream in = file.opener().open()) {
                return TextFile.read(file.name(), in, MAX_TEXT_MEGABYTES);
            } catch (IOException e) {
                throw ParallaxException.cannot("read", file.name(), e);
            }
        });
    }

    /** The text of a file that only helps in a search, or none if it cannot be read. */
    String textOrNothing(String path) {
        try {
            return text(path).orElse("");
        } catch (ParallaxException tooLargeOrUnreadable) {
            return "";
        }
    }

    /** The path of the image at a path whose letter case or extension may be wrong, or whose extension is left out. */
    Optional<String> image(String path) {
        return Stream.concat(
                        Stream.of(path),
                        IMAGE_EXTENSIONS.stream().map(extension -> withoutImageExtension(path) + "." + extension))
                .filter(each -> open(each).isPresent())
                .findFirst()
                .or(() -> imagesNamedLike(path)
                        .filter(each -> key(folderOf(each)).equals(key(folderOf(path))))
                        .findFirst());
    }

    /** The image that has the same file name as a stale path. Of several, the nearest to {@code from} wins, then the one with most folders named as in the stale path. */
    Optional<String> imageAnywhere(String stale, String from) {
        List<String> folders = List.of(folderOf(stale).toLowerCase(Locale.ROOT).split("/", -1));
        return imagesNamedLike(stale)
                .max(Comparator.<String>comparingInt(path -> sharedFolders(path, from))
                        .thenComparingLong(path -> Stream.of(
                                        folderOf(path).toLowerCase(Locale.ROOT).split("/", -1))
                                .filter(folders::contains)
                                .count()));
    }

    private Stream<String> imagesNamedLike(String path) {
        String name = nameIn(withoutImageExtension(path));
        return named(name).stream()
                .filter(FileTree::isImage)
                .sorted(Comparator.comparing(
                                (String each) -> !FileNames.extension(each).equals(FileNames.extension(path)))
                        .thenComparing(each -> IMAGE_EXTENSIONS.indexOf(FileNames.extension(each))));
    }

    /** The files of a name, in any folder, any letter case and with any extension. */
    List<String> named(String stem) {
        return listing().byStem().getOrDefault(key(stem), List.of());
    }

    static Stream<String> nearestFirst(Stream<String> paths, String from) {
        return paths.sorted(Comparator.comparingInt(path -> -sharedFolders(path, from)));
    }

    /** How many folders two paths have in common, from the root down. */
    static int sharedFolders(String first, String second) {
        int end = Arrays.mismatch(first.toCharArray(), second.toCharArray());
        return (int) first.chars()
                .limit(end < 0 ? first.length() : end)
                .filter(letter -> letter == '/')
                .count();
    }

    static boolean isImage(String path) {
        return IMAGE_EXTENSIONS.contains(FileNames.extension(nameIn(path)));
    }

    private static String withoutImageExtension(String path) {
        return isImage(path) ? path.substring(0, path.lastIndexOf('.')) : path;
    }

    /** The folder of a path, with its last slash; empty in the root. */
    static String folderOf(String path) {
        return path.substring(0, path.lastIndexOf('/') + 1);
    }

    static String nameIn(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    static String stemOf(String path) {
        return FileNames.withoutExtension(nameIn(path));
    }

    /** Where a reference in a file leads, which may use backslashes and go up through folders. */
    static String resolve(String from, String reference) {
        String plain = reference.strip().replace('\\', '/');
        if (plain.startsWith("/")) {
            return plain;
        }
        List<String> parts = new ArrayList<>();
        for (String part : (folderOf(from) + plain).split("/", -1)) {
            if (part.equals("..")
                    && !parts.isEmpty()
                    && !parts.get(parts.size() - 1).equals("..")) {
                parts.remove(parts.size() - 1);
            } else if (!part.isEmpty() && !part.equals(".")) {
                parts.add(part);
            }
        }
        return String.join("/", parts);
    }
}
