package org.parallaxkit.internal.heightfield;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.security.MessageDigest;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import org.parallaxkit.heightfield.BakeKind;
import org.parallaxkit.heightfield.BakedMap;
import org.parallaxkit.heightfield.HeightField;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;
import org.parallaxkit.internal.io.AtomicFile;
import org.parallaxkit.internal.io.Digest;
import org.parallaxkit.io.ParallaxException;

/**
 * Baked maps on disk, by the content of their height fields. Entries appear atomically and carry a checksum, so any
 * number of processes can share the folder. The cache only saves time: where it cannot be used, maps are baked anew.
 */
public final class BakeCache {
    private static final long DEFAULT_CAPACITY = 1L << 30;
    private static final String EXTENSION = "baked";

    /** An entry holds a checksum, the width, the height, the channels and the number of images, and then the rows of each. */
    private static final int ENTRY_FORMAT = 3;

    private static final int HEADER_BYTES = Long.BYTES + 4 * Integer.BYTES;

    private final Path folder;
    private final long capacity;

    /** @param capacity in bytes; past it, the entries that were used longest ago go */
    BakeCache(Path folder, long capacity) {
        this.folder = folder;
        this.capacity = capacity;
    }

    /** The cache in the user's own cache folder. */
    public static BakeCache standard() {
        return new BakeCache(userCacheFolder().resolve("parallax-kit"), DEFAULT_CAPACITY);
    }

    private static Path userCacheFolder() {
        for (String variable : List.of("XDG_CACHE_HOME", "LOCALAPPDATA")) {
            if (!System.getenv().getOrDefault(variable, "").isEmpty()) {
                return Path.of(System.getenv(variable));
            }
        }
        String home = System.getenv().getOrDefault("HOME", System.getProperty("user.home"));
        return Path.of(home, System.getProperty("os.name").startsWith("Mac") ? "Library/Caches" : ".cache");
    }

    /** A baker that looks here first. {@code progress} hears nothing of a map that is in the cache. */
    public Bake.Baker baker(DoubleConsumer progress) {
        return (field, kind, cutout) -> get(field, kind, cutout, progress);
    }

    private BakedMap get(HeightField field, BakeKind kind, Optional<Cutout> cutout, DoubleConsumer progress) {
        Path entry = folder.resolve(keyOf(field, kind, cutout) + "." + EXTENSION);
        Optional<List<Image>> cached = read(entry);
        if (cached.isPresent()) {
            return new BakedMap(kind, cached.get());
        }
        BakedMap baked = cutout.map(cut -> BakedMap.bakeHorizons(field, cut.opacity(), cut.cutoff(), progress))
                .orElseGet(() -> BakedMap.bake(field, kind, progress));
        store(entry, baked.images());
        return baked;
    }

    private static String keyOf(HeightField field, BakeKind kind, Optional<Cutout> cutout) {
        MessageDigest digest = Digest.start();
        digest.update(List.of(
                        ENTRY_FORMAT,
                        BakedMap.FORMAT,
                        kind,
                        field.width(),
                        field.height(),
                        field.wrapping(),
                        field.filter())
                .toString()
                .getBytes(UTF_8));
        cutout.ifPresent(cut -> {
            Image opacity = cut.opacity();
            digest.update(List.of(cut.cutoff(), opacity.width(), opacity.height(), opacity.type())
                    .toString()
                    .getBytes(UTF_8));
            digest.update(opacity.bytes());
        });
        return HexFormat.of().formatHex(digest.digest(field.image().bytes()));
    }

    private static Optional<List<Image>> read(Path entry) {
        try (DataInputStream in = new DataInputStream(Files.newInputStream(entry))) {
            long checksum = in.readLong();
            int width = in.readInt();
            int height = in.readInt();
            int channels = in.readInt();
            int count = in.readInt();
            if (IntStream.of(width, height, channels, count).anyMatch(size -> size < 1)
                    || (double) width * height * channels * count != Files.size(entry) - HEADER_BYTES) {
                return Optional.empty();
            }
            List<Image> images = Stream.generate(() -> new Image(width, height, channels, SampleType.BYTE))
                    .limit(count)
                    .toList();
            for (Image image : images) {
                for (int y = 0; y < height; y++) {
                    in.readFully(image.bytes(), y * image.rowBytes(), image.rowBytes());
                }
            }
            if (checksum != checksumOf(images)) {
                return Optional.empty();
            }
            Files.setLastModifiedTime(entry, FileTime.from(Instant.now()));
            return Optional.of(images);
        } catch (IOException missingOrCutShort) {
            return Optional.empty();
        }
    }

    /** The images of one map have one size. */
    private void store(Path entry, List<Image> images) {
        Image first = images.get(0);
        if ((long) images.size() * first.bytes().length + HEADER_BYTES > capacity) {
            return;
        }
        try {
            AtomicFile.write(entry, out -> {
                DataOutputStream header = new DataOutputStream(out);
                header.writeLong(checksumOf(images));
                header.writeInt(first.width());
                header.writeInt(first.height());
                header.writeInt(first.channels());
                header.writeInt(images.size());
                for (Image image : images) {
                    out.write(image.bytes());
                }
            });
        } catch (ParallaxException readOnlyOrFull) {
            return;
        }
        evict();
    }

    /** Uses java.io.File, which does not throw for an entry that another process has just removed. */
    private void evict() {
        File[] entries =
                folder.toFile().listFiles((unused, name) -> name.endsWith("." + EXTENSION) || name.endsWith(".tmp"));
        Map<File, Long> lastUsed = Arrays.stream(Objects.requireNonNullElse(entries, new File[0]))
                .collect(toMap(entry -> entry, File::lastModified));
        long kept = 0;
        for (Map.Entry<File, Long> entry : lastUsed.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .toList()) {
            long size = entry.getKey().length();
            kept += size;
            if (kept > capacity && entry.getKey().delete()) {
                kept -= size;
            }
        }
    }

    private static long checksumOf(List<Image> images) {
        CRC32C checksum = new CRC32C();
        images.forEach(image -> checksum.update(image.bytes()));
        return checksum.getValue();
    }
}
