package org.parallaxkit.internal.image;

import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;
import org.parallaxkit.internal.codec.BitReader;
import org.parallaxkit.internal.codec.DamagedData;
import org.parallaxkit.internal.codec.Decompress;
import org.parallaxkit.internal.codec.Half;
import org.parallaxkit.internal.codec.UnsupportedData;

/**
 * The grey or RGB samples of a TIFF, in strips or tiles. Floats and signed numbers keep their values, as do the
 * samples of an elevation file, where GDAL's no-data value becomes NaN.
 */
final class TiffSamples {
    private static final int WIDTH = 256;
    private static final int HEIGHT = 257;
    private static final int BITS = 258;
    private static final int COMPRESSION = 259;
    private static final int PHOTOMETRIC = 262;
    private static final int FILL_ORDER = 266;
    private static final int STRIP_OFFSETS = 273;
    private static final int SAMPLES = 277;
    private static final int STRIP_ROWS = 278;
    private static final int STRIP_BYTES = 279;
    private static final int PLANAR = 284;
    private static final int PREDICTOR = 317;
    private static final int TILE_WIDTH = 322;
    private static final int TILE_HEIGHT = 323;
    private static final int TILE_OFFSETS = 324;
    private static final int TILE_BYTES = 325;
    private static final int EXTRA_SAMPLES = 338;
    private static final int SAMPLE_FORMAT = 339;
    private static final int NO_DATA = 42113;

    private static final int RGB = 2;
    private static final int YCBCR = 6;
    private static final int JPEG = 7;
    private static final int ASSOCIATED_ALPHA = 1;
    private static final int UNSIGNED = 1;
    private static final int SIGNED = 2;
    private static final int FLOAT = 3;
    private static final int ZSTD = 50000;

    private static final Map<Integer, BiFunction<ByteBuffer, Integer, byte[]>> COMPRESSIONS = Map.of(
            1,
            TiffSamples::stored,
            5,
            Decompress::lzw,
            8,
            Decompress::zlib,
            32946,
            Decompress::zlib,
            32773,
            Decompress::packBits,
            ZSTD,
            Decompress::zstd);

    private final TiffDirectory tags;
    private final int width;
    private final int height;
    private final int bits;
    private final int samples;
    private final int format;
    private final int photometric;
    private final double noData;

    TiffSamples(TiffDirectory tags) {
        this.tags = tags;
        width = tags.number(WIDTH, 0);
        height = tags.number(HEIGHT, 0);
        bits = tags.number(BITS, 1);
        samples = tags.number(SAMPLES, 1);
        format = tags.number(SAMPLE_FORMAT, UNSIGNED);
        photometric = tags.number(PHOTOMETRIC, samples >= 3 ? RGB : 1);
        String missing = tags.text(NO_DATA);
        noData = samples == 1 && missing.matches("[-+]?\\d+\\.?\\d*([eE][-+]?\\d+)?")
                ? Double.parseDouble(missing)
                : Double.NaN;
    }

    int compression() {
        return tags.number(COMPRESSION, 1);
    }

    boolean isJpegInYcbcr() {
        return compression() == JPEG && photometric == YCBCR;
    }

    /** The first strip or tile, as a file of its own. */
    ImageFile firstPiece(ImageFile file) {
        boolean isTiled = tags.has(TILE_OFFSETS);
        long start = tags.number(isTiled ? TILE_OFFSETS : STRIP_OFFSETS, 0);
        long length = tags.number(isTiled ? TILE_BYTES : STRIP_BYTES, Integer.MAX_VALUE);
        return ImageFile.embedded(
                file.name(), file.stamp(), file.stretch(start, Math.min(length, file.size() - start)));
    }

    /** Whether this class can read them. Those that nothing can read are refused. */
    boolean arePlain() {
        // These are the codes of CMYK, and of three kinds of Lab.
        if (Set.of(5, 8, 9, 10).contains(photometric)) {
            throw ImageIoDecoder.otherColourMode();
        }
        boolean plain = COMPRESSIONS.containsKey(compression())
                && photometric <= RGB
                && (format == FLOAT ? Set.of(16, 32, 64).contains(bits) : (bits >= 1 && bits <= 32) || bits == 64)
                && Arrays.stream(tags.numbers(BITS)).allMatch(each -> each == bits)
                && samples >= 1
                && samples <= 64
                && format <= FLOAT;
        if (!plain && (format != UNSIGNED || compression() == ZSTD)) {
            throw new UnsupportedData(
                    "has an unusual kind of " + bits + "-bit sample", "save it as grey or RGB with 8, 16 or 32 bits");
        }
        return plain;
    }

    ImageHeader header() {
        int channels = Math.min(samples, photometric == RGB ? 4 : 2);
        return keepsValues()
                ? new ImageHeader(ImageFormat.TIFF, width, height, channels, bits, SampleType.FLOAT)
                : ImageHeader.ofWholeNumbers(ImageFormat.TIFF, width, height, channels, bits);
    }

    private boolean keepsValues() {
        return format == FLOAT || (samples == 1 && (format == SIGNED || !Double.isNaN(noData)));
    }

    /** Decodes on all cores. The first piece is decoded before the image is made, so a false size costs no memory. */
    Image decode(ImageFile file) {
        boolean tiled = tags.has(TILE_WIDTH);
        int planes = tags.number(PLANAR, 1) == 2 ? samples : 1;
        int pieceWidth = tags.number(TILE_WIDTH, width);
        int pieceHeight = tiled ? tags.number(TILE_HEIGHT, 0) : Math.min(height, tags.number(STRIP_ROWS, height));
        int across = (width - 1) / pieceWidth + 1;
        int perPlane = across * ((height - 1) / pieceHeight + 1);
        long[] offsets = tags.numbers(tags.has(TILE_OFFSETS) ? TILE_OFFSETS : STRIP_OFFSETS);
        long[] lengths = tags.numbers(tags.has(TILE_BYTES) ? TILE_BYTES : STRIP_BYTES);
        DamagedData.unless(offsets.length >= (long) planes * perPlane, "it lists too few strips");
        int stride = samples / planes;
        int rowBytes = Math.toIntExact(((long) pieceWidth * stride * bits + 7) / 8);
        BiFunction<ByteBuffer, Integer, byte[]> decompress = requireNonNull(COMPRESSIONS.get(compression()));
        int predictor = compression() == 1 || compression() == 32773 ? 1 : tags.number(PREDICTOR, 1);
        boolean isStored = compression() == 1;
        boolean lowBitsFirst = tags.number(FILL_ORDER, 1) == 2;
        ByteBuffer whole = file.littleEndian(file.size());
        IntFunction<byte[]> unpack = index -> {
            int needed = Math.multiplyExact(
                    rowBytes, Math.min(pieceHeight, height - index % perPlane / across * pieceHeight));
            // Plain samples have a known length, which some writers get wrong in the tag.
            long length = lengths.length == 0
                    ? whole.limit() - offsets[index]
                    : isStored ? Math.min(lengths[index], needed) : lengths[index];
            if (offsets[index] + length > whole.limit()) {
                throw file.truncated();
            }
            ByteBuffer packed = whole.slice(Math.toIntExact(offsets[index]), Math.toIntExact(length));
            byte[] bytes = decompress.apply(
                    lowBitsFirst ? Decompress.withBitsReversed(packed) : packed,
                    Math.multiplyExact(rowBytes, pieceHeight));
            DamagedData.unless(bytes.length >= needed || length == 0, "a strip is too short");
            return bytes;
        };
        byte[] first = unpack.apply(0);
        DamagedData.unless(first.length > 0 || tiled, "a strip is empty");
        Image image = new Image(width, height, header().channels(), header().type());
        boolean keepsValues = keepsValues();
        IntStream.range(0, planes * perPlane).parallel().forEach(index -> {
            ByteBuffer piece =
                    ByteBuffer.wrap(index == 0 ? first : unpack.apply(index)).order(tags.order());
            int left = index % across * pieceWidth;
            int top = index % perPlane / across * pieceHeight;
            long[] row = new long[Math.min(pieceWidth, width - left) * stride];
            for (int y = top; y < Math.min(height, (long) top + pieceHeight); y++) {
                // GDAL leaves out a tile that has no data at all.
                if (piece.hasRemaining()) {
                    readRow(piece.slice((y - top) * rowBytes, rowBytes).order(tags.order()), predictor, stride, row);
                }
                for (int i = 0; i < row.length; i++) {
                    int channel = index / perPlane + i % stride;
                    if (channel < image.channels()) {
                        image.set(
                                left + i / stride,
                                height - 1 - y,
                                channel,
                                piece.hasRemaining() ? valueOf(row[i], channel, keepsValues) : Float.NaN);
                    }
                }
            }
        });
        if (image.hasAlpha() && image.type() != SampleType.FLOAT && tags.number(EXTRA_SAMPLES, 0) == ASSOCIATED_ALPHA) {
            return PremultipliedAlpha.undone(image);
        }
        return image;
    }

    private static byte[] stored(ByteBuffer data, int size) {
        byte[] bytes = new byte[Math.min(size, data.remaining())];
        data.get(bytes);
        return bytes;
    }

    /** Predictor 2 stores each sample as a change. Predictor 3 does that to bytes, with the highest of every sample first. */
    private void readRow(ByteBuffer bytes, int predictor, int stride, long[] row) {
        int size = bits / 8;
        if (predictor != 3) {
            // Samples that are not whole bytes are packed with their highest bit first, in either byte order.
            BitReader packed = new BitReader(bytes);
            for (int i = 0; i < row.length; i++) {
                row[i] = (bits % 8 == 0 ? TiffDirectory.unsigned(bytes, i * size, size) : packed.read(bits))
                        + (predictor == 2 && i >= stride ? row[i - stride] : 0);
            }
            return;
        }
        for (int i = stride; i < bytes.limit(); i++) {
            bytes.put(i, (byte) (bytes.get(i) + bytes.get(i - stride)));
        }
        for (int i = 0; i < row.length; i++) {
            for (int part = 0; part < size; part++) {
                row[i] = row[i] << 8 | Byte.toUnsignedLong(bytes.get(part * (bytes.limit() / size) + i));
            }
        }
    }

    private float valueOf(long sample, int channel, boolean keepsValues) {
        int spare = Long.SIZE - bits;
        double value = switch (format) {
            case FLOAT ->
                bits == 16
                        ? Half.toFloat((int) sample)
                        : bits == 32 ? Float.intBitsToFloat((int) sample) : Double.longBitsToDouble(sample);
            case SIGNED -> (double) (sample << spare >> spare);
            default -> bits == 64 ? 2.0 * (sample >>> 1) : (double) (sample << spare >>> spare);
        };
        if (keepsValues) {
            return (float) value == (float) noData ? Float.NaN : (float) value;
        }
        double levels = Math.scalb(1.0, bits);
        double unit = (value + (format == SIGNED ? levels / 2 : 0)) / (levels - 1);
        return (float) (photometric == 0 && channel == 0 ? 1 - unit : unit);
    }
}
