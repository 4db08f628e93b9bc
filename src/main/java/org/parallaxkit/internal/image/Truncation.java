package org.parallaxkit.internal.image;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Tells whether a file ends early, in the formats where stb_image would fill in the missing rows without a word. */
final class Truncation {
    private static final int TGA_HEADER = 18;

    private Truncation() {}

    static boolean isCutShort(ByteBuffer file, ImageHeader header) {
        ByteBuffer bytes = file.duplicate().order(ByteOrder.LITTLE_ENDIAN);
        try {
            return switch (header.format()) {
                case PNG -> !endsPng(bytes.order(ByteOrder.BIG_ENDIAN));
                case JPEG -> !endsJpeg(bytes);

                case TGA -> tgaLength(bytes, header) > bytes.limit();
                case HDR -> hdrLength(bytes, header) > bytes.limit();
                default -> false;
            };
        } catch (IndexOutOfBoundsException e) {
            return true;
        }
    }

    private static boolean endsPng(ByteBuffer bytes) {
        int end = 'I' << 24 | 'E' << 16 | 'N' << 8 | 'D';
        for (long chunk = 8;
                chunk + 8 <= bytes.limit();
                chunk += 12 + Integer.toUnsignedLong(bytes.getInt((int) chunk))) {
            if (bytes.getInt((int) chunk + 4) == end) {
                return true;
            }
        }
        return false;
    }

    /** The last scan must be followed by an end marker; neither pair of bytes can occur inside a scan. */
    private static boolean endsJpeg(ByteBuffer bytes) {
        int at = 2;
        while (true) {
            int marker = bytes.get(at) == (byte) 0xFF ? bytes.get(at + 1) & 0xFF : 0;
            if (marker == 0xD9) {
                return true;
            }
            at += hasLength(marker) ? 2 + Character.reverseBytes(bytes.getChar(at + 2)) : 1;
        }
    }

    /** Whether a JPEG's marker is followed by a segment. */
    static boolean hasLength(int marker) {
        return marker >= 0xC0 && marker != 0xFF && (marker < 0xD0 || marker > 0xD9);
    }

    private static long tgaLength(ByteBuffer bytes, ImageHeader header) {
        int pixelBytes = ((bytes.get(16) & 0xFF) + 7) / 8;
        int at = TGA_HEADER
                + (bytes.get(0) & 0xFF)
                + bytes.get(1) * bytes.getChar(5) * (((bytes.get(7) & 0xFF) + 7) / 8);
        if (bytes.get(2) < 8) {
            return at + header.pixels() * pixelBytes;
        }
        long left = header.pixels();
        while (left > 0) {
            int packet = bytes.get(at);
            int count = (packet & 0x7F) + 1;
            at += 1 + pixelBytes * (packet < 0 ? 1 : count);
            left -= count;
        }
        return at;
    }

    private static long hdrLength(ByteBuffer bytes, ImageHeader header) {
        int at = 0;
        // A blank line ends the header, and one more line holds the size.
        while (bytes.get(at) != '\n' || bytes.get(at + 1) != '\n') {
            at++;
        }
        at += 2;
        while (bytes.get(at) != '\n') {
            at++;
        }
        at++;
        if (header.width() < 8 || bytes.get(at) != 2 || bytes.get(at + 1) != 2 || bytes.get(at + 2) < 0) {
            return at + header.pixels() * 4;
        }
        for (int row = 0; row < header.height(); row++) {
            at += 4;
            int left = header.width() * 4;
            while (left > 0) {
                int count = bytes.get(at) & 0xFF;
                at += count > 128 ? 2 : 1 + count;
                left -= count > 128 ? count - 128 : count;
            }
        }
        return at;
    }
}
