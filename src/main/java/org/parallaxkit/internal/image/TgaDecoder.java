package org.parallaxkit.internal.image;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.parallaxkit.image.Image;

/** TGA, through stb_image, which knows neither a right-hand origin nor a palette that is unused or starts past entry 0. */
final class TgaDecoder implements Decoder {
    private static final int HEADER = 18;
    private static final int DESCRIPTOR = 17;
    private static final int RIGHT_TO_LEFT = 0x10;

    private final Decoder stb = new StbDecoder();

    @Override
    public ImageHeader header(ImageFile file, ImageFormat format) {
        return stb.header(withPlainPalette(file), format);
    }

    @Override
    public Image decode(ImageFile file, ImageHeader header) {
        return decode(file, header, Reduction.NONE);
    }

    @Override
    public Image decode(ImageFile file, ImageHeader header, Reduction reduction) {
        Image stored = stb.decode(withPlainPalette(file), header, reduction);
        return (file.stretch(DESCRIPTOR, 1).get() & RIGHT_TO_LEFT) == 0
                ? stored
                : Image.of(
                        stored.width(),
                        stored.height(),
                        stored.channels(),
                        stored.type(),
                        (x, y, channel) -> stored.get(stored.width() - 1 - x, y, channel));
    }

    /** A palette that no pixel uses is dropped, and one that starts past entry 0 is padded at its start. */
    private static ImageFile withPlainPalette(ImageFile file) {
        ByteBuffer head = ByteBuffer.allocate(HEADER).order(ByteOrder.LITTLE_ENDIAN);
        head.put(file.stretch(0, HEADER));
        if (head.get(1) == 0) {
            return file;
        }
        int first = head.getChar(3);
        int count = head.getChar(5);
        int entryBytes = (Byte.toUnsignedInt(head.get(7)) + 7) / 8;
        int paletteAt = HEADER + Byte.toUnsignedInt(head.get(0));
        head.put(0, (byte) 0).putChar(3, '\0');
        boolean isUsed = (head.get(2) & 7) == 1;
        if (!isUsed) {
            head.put(1, (byte) 0);
            return file.withStart(head.array(), paletteAt + (long) count * entryBytes);
        }
        head.putChar(5, (char) (first + count));
        return file.withStart(Arrays.copyOf(head.array(), HEADER + first * entryBytes), paletteAt);
    }
}
