package org.parallaxkit.internal.material.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.parallaxkit.internal.image.ImageFile;
import org.parallaxkit.internal.io.AdvisingException;
import org.parallaxkit.internal.io.ExportedFiles;
import org.parallaxkit.internal.io.FileNames;
import org.parallaxkit.internal.io.FileStamp;
import org.parallaxkit.internal.io.Message;
import org.parallaxkit.internal.material.MaterialSettings;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.io.ParallaxException;

/** The candidate files of a folder or a zip. A zip is read in place: nothing is unpacked to disk. */
public final class MaterialFiles implements AutoCloseable {
    private static final int MAX_ENTRIES = 60_000;
    private static final int MAX_UNPACKED_GB = 4;
    private static final int FOLDER_DEPTH = 3;
    private static final int RESOURCE_PACK_DEPTH = 7;

    private final List<SetFile> files;
    private final @Nullable ZipFile zip;
    private final Map<String, ImageFile> entries = new TreeMap<>();

    private MaterialFiles(List<SetFile> files, @Nullable ZipFile zip) {
        this.files =
                files.stream().sorted(Comparator.comparing(SetFile::relative)).toList();
        this.zip = zip;
    }

    List<SetFile> files() {
        return files;
    }

    /** Every file of a zip, by its path in there. */
    public Map<String, ImageFile> entries() {
        return Collections.unmodifiableMap(entries);
    }

    static MaterialFiles inFolder(Path folder) {
        List<SetFile> found = new ArrayList<>();
        boolean isPack =
                Files.exists(folder.resolve("pack.mcmeta")) || Files.isDirectory(folder.resolve("assets/minecraft"));
        collect(folder, "", isPack ? RESOURCE_PACK_DEPTH : FOLDER_DEPTH, found, new AtomicInteger());
        return new MaterialFiles(withoutExports(found, folder), null);
    }

    /** A folder that holds nothing but an export can be opened like any other. */
    private static List<SetFile> withoutExports(List<SetFile> found, Path folder) {
        ExportedFiles exported = new ExportedFiles(folder);
        List<SetFile> own = found.stream()
                .filter(file -> !exported.contains(folder.resolve(file.relative())))
                .toList();
        return own.isEmpty() ? found : own;
    }

    /** The candidates in a folder itself, in the order of their names; none if it cannot be read. */
    static List<SetFile> directlyIn(Path folder) {
        List<SetFile> found = new ArrayList<>();
        if (Files.isDirectory(folder) && Files.isReadable(folder)) {
            collect(folder, "", 1, found, new AtomicInteger());
        }
        found.sort(Comparator.comparing(SetFile::relative));
        return withoutExports(found, folder);
    }

    private static void collect(Path folder, String prefix, int depth, List<SetFile> found, AtomicInteger seen) {
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
            for (Path entry : entries) {
                String relative = prefix + FileNames.of(entry);
                if (seen.incrementAndGet() > MAX_ENTRIES) {
                    throw new AdvisingException(Message.of(
                            folder + " lies among more than " + MAX_ENTRIES
                                    + " files; name the material's own folder, or its maps with ",
                            MaterialSettings.mapOf(Role.HEIGHT).advice(),
                            " and the like"));
                }
                if (depth > 1
                        && Files.isDirectory(entry)
                        && Files.isReadable(entry)
                        && SetFile.isCandidate(relative + "/")) {
                    collect(entry, relative + "/", depth - 1, found, seen);
                } else if (SetFile.isCandidate(relative) && Files.isRegularFile(entry)) {
                    found.add(new SetFile(relative, ImageFile.of(entry)));
                }
            }
        } catch (IOException e) {
            throw ParallaxException.cannot("list", folder, e);
        }
    }

    public static boolean isZip(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(2), StandardCharsets.ISO_8859_1).equals("PK");
        } catch (IOException e) {
            throw ParallaxException.cannot("read", file, e);
        }
    }

    public static MaterialFiles inZip(Path path) {
        FileStamp stamp = FileStamp.of(path);
        ZipFile zip = openZip(path);
        MaterialFiles opened = new MaterialFiles(List.of(), zip);
        double gigabytes = zip.stream()
                        .mapToDouble(entry -> Math.abs((double) entry.getSize()))
                        .sum()
                / (1L << 30);
        if (gigabytes > MAX_UNPACKED_GB || zip.size() > MAX_ENTRIES) {
            opened.close();
            throw new ParallaxException(path + " unpacks past the limit of " + MAX_UNPACKED_GB + " GB and "
                    + MAX_ENTRIES + " files; unpack the maps that you need and name their folder");
        }
        Map<String, ImageFile> entries = new TreeMap<>();
        zip.stream().filter(entry -> !entry.isDirectory()).forEach(entry -> {
            String relative = entry.getName().replace('\\', '/');
            entries.put(
                    relative,
                    new ImageFile(path + "/" + relative, entry.getSize(), stamp, () -> zip.getInputStream(entry)));
        });
        entries.keySet().removeIf(relative -> relative.endsWith("/") || SetFile.isHidden(relative));
        MaterialFiles files = new MaterialFiles(
                entries.entrySet().stream()
                        .filter(entry -> SetFile.isCandidate(entry.getKey()))
                        .map(entry -> new SetFile(entry.getKey(), entry.getValue()))
                        .toList(),
                zip);
        files.entries.putAll(entries);
        return files;
    }

    private static ZipFile openZip(Path path) {
        try {
            try {
                return new ZipFile(path.toFile());
            } catch (ZipException notUtf8) {
                // Windows writes names in its OEM code page.
                return new ZipFile(path.toFile(), Charset.forName("IBM437"));
            }
        } catch (IOException e) {
            throw new ParallaxException(
                    path + " is a damaged, truncated or encrypted zip (" + e.getMessage() + "); download it again", e);
        }
    }

    @Override
    public void close() {
        try {
            if (zip != null) {
                zip.close();
            }
        } catch (IOException e) {
            throw ParallaxException.cannot("close", zip, e);
        }
    }
}
