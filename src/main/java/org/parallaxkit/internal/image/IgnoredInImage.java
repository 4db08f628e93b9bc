package org.parallaxkit.internal.image;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.parallaxkit.internal.codec.DamagedData;
import org.parallaxkit.io.ParallaxException;

/** What an image file holds that the decoders leave unused. */
public final class IgnoredInImage {
    private static final int ORIENTATION = 274;
    private static final int MOST_EXIF_BYTES = 1 << 20;

    private IgnoredInImage() {}

    public static List<String> notices(ImageFile file) {
        if (ImageFormat.of(file) == ImageFormat.GIF && new GifDecoder().frames(file) > 1) {
            return List.of(file.name() + " is an animation, of which only the first frame is read");
        }
        return isTurned(file)
                ? List.of(
                        file.name()
                                + " has an orientation tag, which some engines follow and others do not; its pixels are used as they are stored, so save it upright to be safe")
                : List.of();
    }

    /** Whether a tag asks for the picture to be turned or mirrored. */
    public static boolean isTurned(ImageFile file) {
        try {
            Function<ByteBuffer, ImageFile> asTiff = data -> ImageFile.embedded(file.name(), file.stamp(), data);
            Optional<ImageFile> tags = switch (ImageFormat.of(file)) {
                case TIFF -> Optional.of(file);
                case JPEG -> JpegSegments.exif(file).map(asTiff);
                case PNG -> exifChunk(file, true).map(asTiff);
                case WEBP -> exifChunk(file, false).map(asTiff);
                default -> Optional.empty();
            };
            return tags.map(tiff -> TiffDirectory.of(tiff).number(ORIENTATION, 1))
                    .filter(code -> code >= 2 && code <= 8)
                    .isPresent();
        } catch (ParallaxException | DamagedData | IndexOutOfBoundsException | ArithmeticException e) {
            // No program can follow tags that are damaged, and the pixels are still good.
            return false;
        }
    }

    /** A PNG's chunk has its length first and a checksum last. A WebP's has its name first, and is padded to an even length. */
    private static Optional<ByteBuffer> exifChunk(ImageFile file, boolean isPng) {
        for (long at = isPng ? 8 : 12; at + 8 <= file.size(); ) {
            ByteBuffer head = file.stretch(at, 8).order(isPng ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
            long length = Integer.toUnsignedLong(head.getInt(isPng ? 0 : 4));
            String name = StandardCharsets.ISO_8859_1
                    .decode(head.slice(isPng ? 4 : 0, 4))
                    .toString();
            if (name.equalsIgnoreCase("exif")) {
                ByteBuffer data = file.stretch(at + 8, Math.min(length, MOST_EXIF_BYTES));
                // Some writers keep the six bytes that come before it in a JPEG.
                return Optional.of(data.position(data.get(0) == 'E' && data.limit() > 6 ? 6 : 0));
            }
            if (name.equals("IDAT")) {
                break;
            }
            at += 8 + length + (isPng ? 4 : length % 2);
        }
        return Optional.empty();
    }
}
