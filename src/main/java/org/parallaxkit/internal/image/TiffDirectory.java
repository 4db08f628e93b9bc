package org.parallaxkit.internal.image;

import static java.util.stream.Collectors.joining;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.parallaxkit.internal.codec.DamagedData;

/** The tags of a TIFF's or a BigTIFF's first image. A tag's values are read from the file only when they are asked for. */
final class TiffDirectory {
    private static final int BIG_TIFF = 43;
    private static final int MOST_TAGS = 4096;

    private final ImageFile file;
    private final ByteOrder order;
    /** The bytes of an offset or a count. */
    private final int wordBytes;

    private final Map<Integer, ByteBuffer> entries = new HashMap<>();

    private TiffDirectory(ImageFile file, ByteOrder order, int wordBytes) {
        this.file = file;
        this.order = order;
        this.wordBytes = wordBytes;
    }

    static TiffDirectory of(ImageFile file) {
        ByteBuffer head = file.littleEndian(16);
        head.order(head.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        int wordBytes = head.getChar(2) == BIG_TIFF ? 8 : 4;
        TiffDirectory directory = new TiffDirectory(file, head.order(), wordBytes);
        long start = unsigned(head, wordBytes, wordBytes);
        int countBytes = wordBytes == 8 ? 8 : 2;
        long count = unsigned(file.stretch(start, countBytes).order(head.order()), 0, countBytes);
        DamagedData.unless(count > 0 && count <= MOST_TAGS, "it has " + count + " tags");
        int entryBytes = 4 + 2 * wordBytes;
        ByteBuffer all = file.stretch(start + countBytes, count * entryBytes);
        for (int at = 0; at < all.limit(); at += entryBytes) {
            ByteBuffer entry = all.slice(at, entryBytes).order(head.order());
            directory.entries.put((int) entry.getChar(0), entry);
        }
        return directory;
    }

    static long unsigned(ByteBuffer bytes, int at, int size) {
        return switch (size) {
            case 1 -> Byte.toUnsignedLong(bytes.get(at));
            case 2 -> bytes.getChar(at);
            case 3 ->
                bytes.order() == ByteOrder.BIG_ENDIAN
                        ? bytes.getChar(at) << 8 | Byte.toUnsignedInt(bytes.get(at + 2))
                        : bytes.getChar(at + 1) << 8 | Byte.toUnsignedInt(bytes.get(at));
            case 4 -> Integer.toUnsignedLong(bytes.getInt(at));
            case 8 -> bytes.getLong(at);
            default -> throw new DamagedData("it has numbers of " + size + " bytes");
        };
    }

    ByteOrder order() {
        return order;
    }

    boolean has(int tag) {
        return entries.containsKey(tag);
    }

    /** A tag's whole numbers; none if it is absent. */
    long[] numbers(int tag) {
        ByteBuffer entry = entries.get(tag);
        if (entry == null) {
            return new long[0];
        }
        int size = switch (entry.getChar(2)) {
            case 1, 2, 6, 7 -> 1;
            case 3, 8 -> 2;
            case 4, 9 -> 4;
            default -> 8;
        };
        long length = Math.multiplyExact(unsigned(entry, 4, wordBytes), size);
        int place = 4 + wordBytes;
        ByteBuffer values = (length <= wordBytes
                        ? entry.slice(place, (int) length)
                        : file.stretch(unsigned(entry, place, wordBytes), length))
                .order(order);
        return IntStream.range(0, values.limit() / size)
                .mapToLong(i -> unsigned(values, i * size, size))
                .toArray();
    }

    /** The values of a tag of rationals, each of which is a numerator and then a denominator. */
    double[] fractions(int tag) {
        return Arrays.stream(numbers(tag))
                .mapToDouble(pair -> order == ByteOrder.BIG_ENDIAN
                        ? (double) (pair >>> 32) / (pair & 0xFFFFFFFFL)
                        : (double) (pair & 0xFFFFFFFFL) / (pair >>> 32))
                .toArray();
    }

    int number(int tag, int fallback) {
        long[] numbers = numbers(tag);
        return numbers.length == 0 ? fallback : (int) Math.min(numbers[0], Integer.MAX_VALUE);
    }

    String text(int tag) {
        return Arrays.stream(numbers(tag))
                .mapToObj(code -> Character.toString((char) code))
                .collect(joining())
                .trim();
    }
}
