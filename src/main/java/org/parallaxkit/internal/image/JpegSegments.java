package org.parallaxkit.internal.image;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.parallaxkit.io.ParallaxException;

/** The segments of a JPEG that come before its first scan. */
final class JpegSegments {
    private static final int START_OF_SCAN = 0xDA;
    private static final int APP1 = 0xE1;

    private JpegSegments() {}

    /** The data of the first segment that passes a test of its marker and its data. */
    private static Optional<ByteBuffer> first(ImageFile file, BiPredicate<Integer, ByteBuffer> test) {
        try (DataInputStream in =
                new DataInputStream(new BufferedInputStream(file.opener().open()))) {
            int before = 0;
            for (int next = in.readUnsignedByte();
                    before != 0xFF || next != START_OF_SCAN;
                    before = next, next = in.readUnsignedByte()) {
                if (before == 0xFF && Truncation.hasLength(next)) {
                    ByteBuffer data = ByteBuffer.allocate(Math.max(0, in.readUnsignedShort() - 2));
                    in.readFully(data.array());
                    if (test.test(next, data)) {
                        return Optional.of(data);
                    }
                }
            }
            return Optional.empty();
        } catch (EOFException e) {
            throw file.truncated();
        } catch (IOException e) {
            throw ParallaxException.cannot("read", file.name(), e);
        }
    }

    /** The EXIF data, which is laid out as a TIFF. */
    static Optional<ByteBuffer> exif(ImageFile file) {
        return first(
                        file,
                        (marker, data) -> marker == APP1
                                && StandardCharsets.ISO_8859_1
                                        .decode(data.duplicate())
                                        .toString()
                                        .startsWith("Exif\0\0"))
                .map(data -> data.position(6));
    }

    /** Whether the frame is one that stb_image lacks: lossless, hierarchical, arithmetic, of 12 bits, or with its height at the end. */
    static boolean isOfRareKind(ImageFile file) {
        Set<Integer> tables = Set.of(0xC4, 0xC8, 0xCC);
        return first(
                        file,
                        (marker, data) -> marker >> 4 == 0xC
                                && !tables.contains(marker)
                                && (marker > 0xC2 || data.get(0) != 8 || data.getChar(1) == 0))
                .isPresent();
    }

    /** The ids of the frame's components, in their order. */
    static List<Integer> componentIds(ImageFile file) {
        return first(file, (marker, data) -> marker >= 0xC0 && marker <= 0xC2 && data.limit() >= 6)
                .map(frame -> IntStream.iterate(6, at -> at < frame.limit(), at -> at + 3)
                        .mapToObj(at -> frame.get(at) & 0xFF)
                        .toList())
                .orElse(List.of());
    }
}
