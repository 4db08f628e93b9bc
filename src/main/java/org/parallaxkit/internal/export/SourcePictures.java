package org.parallaxkit.internal.export;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.parallaxkit.image.Image;
import org.parallaxkit.internal.image.IgnoredInImage;
import org.parallaxkit.internal.image.ImageDecoder;
import org.parallaxkit.internal.image.ImageFile;
import org.parallaxkit.internal.image.ImageHeader;
import org.parallaxkit.io.ParallaxException;

/** The user's own image files, which an export copies where they hold what it would otherwise write. */
public final class SourcePictures {
    private SourcePictures() {}

    /**
     * The pixels of a file, if they can stand for a map one by one. They cannot if the size differs, or if the file has an
     * orientation tag, which an engine may follow and we do not.
     */
    public static Optional<Image> pixelsLike(Image map, Path path) {
        ImageFile file = ImageFile.of(path);
        ImageHeader header = ImageDecoder.header(file);
        return header.width() == map.width() && header.height() == map.height() && !IgnoredInImage.isTurned(file)
                ? Optional.of(ImageDecoder.decode(file))
                : Optional.empty();
    }

    public static byte[] bytesOf(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw ParallaxException.cannot("read", file, e);
        }
    }
}
