package org.parallaxkit.internal.image;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Set;
import java.util.stream.IntStream;
import org.parallaxkit.image.Image;
import org.parallaxkit.internal.codec.DamagedData;
import org.parallaxkit.internal.codec.UnsupportedData;

/** BMP, through the JDK's reader. The headers that it does not know are first rewritten as ones that it does. */
final class BmpDecoder implements Decoder {
    private static final int FILE_HEADER = 14;
    private static final int CORE_HEADER = 12;
    private static final int INFO_HEADER = 40;
    private static final int V4_HEADER = 108;

    // These are the places of fields in a file.
    private static final int PIXELS_AT = 10;
    private static final int BITS = 28;
    private static final int COMPRESSION = 30;
    private static final int MASKS = 54;

    private static final int PLAIN = 0;
    private static final int RLE8 = 1;
    private static final int RLE4 = 2;
    private static final int BIT_FIELDS = 3;
    private static final int ALPHA_BIT_FIELDS = 6;

    private final Decoder jdk = ImageIoDecoder.ofJdk("bmp");

    @Override
    public ImageHeader header(ImageFile file, ImageFormat format) {
        ImageFile known = rewritten(file);
        refuseCutShort(known);
        return jdk.header(known, format);
    }

    private static void refuseCutShort(ImageFile file) {
        boolean isCore = file.stretch(FILE_HEADER, 4).getInt() == CORE_HEADER;
        ByteBuffer head = file.stretch(0, isCore ? FILE_HEADER + CORE_HEADER : MASKS);
        long width = isCore ? head.getChar(18) : head.getInt(18);
        long height = isCore ? head.getChar(20) : Math.abs((long) head.getInt(22));
        long rowBytes = (width * head.getChar(isCore ? 24 : BITS) + 31) / 32 * 4;
        boolean hasRuns = !isCore && Set.of(RLE8, RLE4).contains(head.getInt(COMPRESSION));
        if (!hasRuns && head.getInt(PIXELS_AT) + rowBytes * height > file.size()) {
            throw file.truncated();
        }
    }

    @Override
    public Image decode(ImageFile file, ImageHeader header) {
        Image image = jdk.decode(rewritten(file), header);
        // Most programs that write 32 bits leave the fourth byte at zero, and mean no alpha by it.
        boolean isAllClear = image.hasAlpha()
                && IntStream.range(0, image.height())
                        .allMatch(y -> IntStream.range(0, image.width()).allMatch(x -> image.get(x, y, 3) == 0));
        return !isAllClear
                ? image
                : Image.of(
                        image.width(),
                        image.height(),
                        4,
                        image.type(),
                        (x, y, channel) -> channel == 3 ? 1 : image.get(x, y, channel));
    }

    /** Every header but the oldest begins as Windows's 40 bytes do. It becomes that one or, if there are masks, version 4 without a colour profile. */
    private static ImageFile rewritten(ImageFile file) {
        int length = file.stretch(FILE_HEADER, 4).getInt();
        if (length == CORE_HEADER) {
            return file;
        }
        DamagedData.unless(length >= 16 && length <= 1024, "its header has " + length + " bytes");
        ByteBuffer head = ByteBuffer.allocate(FILE_HEADER + V4_HEADER)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(file.stretch(0, FILE_HEADER + Math.min(length, INFO_HEADER)));
        int bits = head.getChar(BITS);
        int compression = head.getInt(COMPRESSION);
        boolean hasMasks = (compression == BIT_FIELDS && bits > 8) || compression == ALPHA_BIT_FIELDS;
        if (!hasMasks && compression != PLAIN && compression != RLE8 && !(compression == RLE4 && bits == 4)) {
            throw new UnsupportedData("is a BMP with JPEG, PNG or OS/2 compression", "save it as a PNG");
        }
        if (bits == 2 || bits == 64) {
            throw new UnsupportedData("is a BMP of " + bits + " bits a pixel", "save it as a PNG");
        }
        int end = FILE_HEADER + length;
        if (hasMasks) {
            int maskBytes = compression == ALPHA_BIT_FIELDS || length >= INFO_HEADER + 16 ? 16 : 12;
            head.position(MASKS).put(file.stretch(MASKS, maskBytes)).putInt(COMPRESSION, BIT_FIELDS);
            end = Math.max(end, MASKS + maskBytes);
        } else if (bits == 32) {
            head.position(MASKS)
                    .putInt(0xFF0000)
                    .putInt(0xFF00)
                    .putInt(0xFF)
                    .putInt(0xFF000000)
                    .putInt(COMPRESSION, BIT_FIELDS);
        }
        int newLength = hasMasks || bits == 32 ? V4_HEADER : INFO_HEADER;
        int pixels = head.getInt(PIXELS_AT);
        DamagedData.unless(pixels >= end, "its pixels begin inside its header");
        // Only the palette is kept of what lies between the header and the pixels.
        int paletteBytes = bits > 8 ? 0 : Math.min(4 << bits, pixels - end);
        int start = FILE_HEADER + newLength + paletteBytes;
        head.putInt(FILE_HEADER, newLength).putInt(PIXELS_AT, start).putInt(2, (int) (file.size() - pixels + start));
        ByteBuffer rewritten = ByteBuffer.allocate(start)
                .put(head.array(), 0, FILE_HEADER + newLength)
                .put(file.stretch(end, paletteBytes));
        return file.withStart(rewritten.array(), pixels);
    }
}
