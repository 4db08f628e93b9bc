package org.parallaxkit.internal.image;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.parallaxkit.image.Image;
import org.parallaxkit.internal.codec.UnsupportedData;
import org.parallaxkit.internal.io.FileNames;

/**
 * Reads the headerless heights that terrain tools write: a square of whole numbers of 16 or 8 bits, or of floats in a
 * file that ends in .r32. The size tells the side, and the smoother of the two byte orders is the true one.
 */
final class RawDecoder implements Decoder {
    static final Set<String> EXTENSIONS = Set.of("r16", "r32", "raw");

    /** The byte order is judged by this many samples from the middle of the file. */
    private static final int JUDGED = 1 << 16;

    @Override
    public ImageHeader header(ImageFile file, ImageFormat format) {
        List<Integer> sampleSizes = switch (FileNames.extension(file.shortName())) {
            case "r32" -> List.of(4);
            case "r16" -> List.of(2);
            default -> List.of(2, 1);
        };
        for (int bytes : sampleSizes) {
            long side = Math.round(Math.sqrt((double) file.size() / bytes));
            if (side > 1 && side * side * bytes == file.size()) {
                return ImageHeader.ofWholeNumbers(format, (int) side, (int) side, 1, Byte.SIZE * bytes);
            }
        }
        throw new UnsupportedData(
                "has " + file.size() + " bytes, which is no square of raw heights",
                "export a square, or save it as a 16-bit PNG");
    }

    @Override
    public Image decode(ImageFile file, ImageHeader header) {
        ByteBuffer bytes = file.littleEndian(file.size());
        double little = roughness(bytes, header);
        bytes.order(
                roughness(bytes.order(ByteOrder.BIG_ENDIAN), header) < little
                        ? ByteOrder.BIG_ENDIAN
                        : ByteOrder.LITTLE_ENDIAN);
        int side = header.width();
        return Image.of(
                side, side, 1, header.type(), (x, y, channel) -> sample(bytes, header, (side - 1 - y) * side + x));
    }

    private static double roughness(ByteBuffer bytes, ImageHeader header) {
        int first = (int) Math.max(1, (header.pixels() - JUDGED) / 2);
        return IntStream.range(first, (int) Math.min(header.pixels(), first + (long) JUDGED))
                .mapToDouble(i -> Math.abs(sample(bytes, header, i) - sample(bytes, header, i - 1)))
                .map(step -> Double.isFinite(step) ? step : Float.MAX_VALUE)
                .sum();
    }

    private static float sample(ByteBuffer bytes, ImageHeader header, int index) {
        return switch (header.type()) {
            case BYTE -> (bytes.get(index) & 0xFF) / 255f;
            case SHORT -> (bytes.getShort(2 * index) & 0xFFFF) / 65535f;
            case FLOAT -> bytes.getFloat(4 * index);
        };
    }
}
