package org.parallaxkit.internal.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.parallaxkit.testing.Maps;
import org.parallaxkit.testing.Run;

/** Files that the decoders would misread, and that are refused for that. */
class OddComponentsTest {
    @TempDir
    Path folder;

    /** Changes the first run of bytes that matches, which are given as Latin-1. */
    private static void patch(Path file, String pattern, String replacement) throws IOException {
        String before = Files.readString(file, StandardCharsets.ISO_8859_1);
        String after = before.replaceFirst("(?s)" + pattern, replacement);
        assertThat(after).isNotEqualTo(before);
        Files.writeString(file, after, StandardCharsets.ISO_8859_1);
    }

    @Test
    void aJpegWithOneIdForTwoComponents() throws IOException {
        Path file = Files.write(folder.resolve("a.jpg"), ImageEncoder.jpeg(Maps.colour(1, 0, 0)));
        patch(file, "(\u00FF\u00C0.{11})\2", "$1\1");
        assertThatThrownBy(() -> ImageDecoder.decode(file)).hasMessageContainingAll("a.jpg", "the same id");
    }

    @Test
    void aTiffWhoseJpegNumbersItsComponentsFromZero() throws IOException {
        Run.of(folder, "convert", "-size", "16x16", "xc:red", "-depth", "8", "-type", "TrueColor", "rgb.tif")
                .succeeded();
        Run.of(folder, "tiffcp", "-c", "jpeg", "rgb.tif", "a.tif").succeeded();
        Path file = folder.resolve("a.tif");
        assertThat(ImageDecoder.decode(file).get(8, 8, 1)).isLessThan(0.05f);
        patch(file, "(\u00FF\u00C0.{8})\1(..)\2(..)\3", "$1\0$2\1$3\2");
        assertThatThrownBy(() -> ImageDecoder.decode(file)).hasMessageContainingAll("a.tif", "YCbCr");
    }
}
