package org.parallaxkit.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.parallaxkit.image.Image;
import org.parallaxkit.internal.image.ImageDecoder;

/** The files that a release wrote or read. They are never written again. */
enum Release {
    FIRST("format-1"),
    SECOND("format-2"),
    THIRD("format-3");

    /** A height map that the files of all releases are made from. */
    static final Path HEIGHTS = Path.of("src/test/resources/format-1/heights.png");

    private final String folder;

    Release(String folder) {
        this.folder = folder;
    }

    Path file(String name) {
        return Path.of("src/test/resources", folder, name);
    }

    Path unzip(String name, Path folder) throws IOException {
        try (InputStream bytes = Files.newInputStream(file(name));
                ZipInputStream zip = new ZipInputStream(bytes)) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                Path file = folder.resolve(entry.getName());
                Files.createDirectories(file.getParent());
                Files.copy(zip, file);
            }
        }
        return folder;
    }

    /** The tolerance leaves room for the rounding of another driver. */
    static void assertSamePicture(Path drawn, Path released) {
        Image now = ImageDecoder.decode(drawn);
        Image then = ImageDecoder.decode(released);
        assertThat(now.bytes()).hasSameSizeAs(then.bytes());
        double levels = IntStream.range(0, then.bytes().length)
                .map(i -> Math.abs((now.bytes()[i] & 0xFF) - (then.bytes()[i] & 0xFF)))
                .average()
                .orElseThrow();
        assertThat(levels)
                .as("mean difference from %s, in levels of 255", released)
                .isLessThan(0.1);
    }
}
