package org.parallaxkit.internal.codec;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.util.zstd.Zstd;

/**
 * General-purpose compression. Each method returns the first {@code size} bytes of the output, or all of a shorter one.
 * A false size takes no more memory than the data could fill.
 */
public final class Decompress {
    private static final int DEFLATE_RATIO = 1032;
    private static final int ZSTD_RATIO = 32768;
    private static final int LZW_RATIO = 2731;
    private static final int LZW_CLEAR = 256;
    private static final int LZW_END = 257;
    private static final int LZW_CODES = 4096;

    private Decompress() {}

    private static byte[] room(ByteBuffer data, int size, int greatestRatio) {
        return new byte[(int) Math.min(size, (long) data.remaining() * greatestRatio)];
    }

    private static byte[] filled(byte[] room, int length) {
        return length == room.length ? room : Arrays.copyOf(room, length);
    }

    public static byte[] zlib(ByteBuffer data, int size) {
        byte[] out = room(data, size, DEFLATE_RATIO);
        Inflater inflater = new Inflater();
        try {
            inflater.setInput(data);
            return filled(out, inflater.inflate(out));
        } catch (DataFormatException e) {
            throw new DamagedData("bad zlib data");
        } finally {
            inflater.end();
        }
    }

    public static byte[] zstd(ByteBuffer data, int size) {
        ByteBuffer in = MemoryUtil.memAlloc(data.remaining() + 1).put(data).flip();
        ByteBuffer out = MemoryUtil.memAlloc((int) Math.min(size, (long) in.remaining() * ZSTD_RATIO) + 1);
        try {
            long length = Zstd.ZSTD_decompress(out, in);
            DamagedData.unless(!Zstd.ZSTD_isError(length), "bad Zstandard data");
            byte[] bytes = new byte[(int) Math.min(length, size)];
            out.get(0, bytes);
            return bytes;
        } finally {
            MemoryUtil.memFree(in);
            MemoryUtil.memFree(out);
        }
    }

    /** Apple's PackBits: a count of n copies n + 1 bytes, and one of -n repeats a byte n + 1 times. */
    public static byte[] packBits(ByteBuffer data, int size) {
        byte[] out = room(data, size, 64);
        int length = 0;
        while (length < out.length && data.hasRemaining()) {
            int count = data.get();
            int run = count == -128 ? 0 : Math.min(Math.abs(count) + 1, out.length - length);
            if (count >= 0) {
                data.get(out, length, run);
            } else if (run > 0) {
                Arrays.fill(out, length, length + run, data.get());
            }
            length += run;
        }
        return filled(out, length);
    }

    /** Turns each byte around, for data whose least significant bits come first. */
    public static ByteBuffer withBitsReversed(ByteBuffer data) {
        ByteBuffer reversed = ByteBuffer.allocate(data.remaining());
        while (data.hasRemaining()) {
            reversed.put((byte) (Integer.reverse(data.get()) >>> 24));
        }
        return reversed.flip();
    }

    /**
     * TIFF's LZW, whose codes widen one entry early. In the style of before TIFF 5 they do not, and their least significant
     * bits come first. Each entry is kept as a stretch of the output.
     */
    public static byte[] lzw(ByteBuffer data, int size) {
        byte[] out = room(data, size, LZW_RATIO);
        // Data begins with the code that clears the table, which tells the two styles apart.
        boolean isOldStyle =
                data.remaining() > 1 && data.get(data.position()) == 0 && (data.get(data.position() + 1) & 1) == 1;
        BitReader bits = new BitReader(isOldStyle ? withBitsReversed(data) : data);
        // An entry runs from its own start up to and including the start of the next one.
        int[] starts = new int[LZW_CODES + 1];
        int entries = LZW_END;
        int length = 0;
        while (length < out.length) {
            int width = Math.min(12, 32 - Integer.numberOfLeadingZeros(isOldStyle ? entries : entries + 1));
            if (bits.remaining() < width) {
                break;
            }
            int code = isOldStyle ? Integer.reverse(bits.read(width)) >>> (32 - width) : bits.read(width);
            if (code == LZW_END) {
                break;
            }
            if (code == LZW_CLEAR) {
                entries = LZW_END;
                continue;
            }
            DamagedData.unless(code <= entries, "bad LZW data");
            if (entries < LZW_CODES) {
                starts[++entries] = length;
            }
            if (code < LZW_CLEAR) {
                out[length++] = (byte) code;
                continue;
            }
            for (int from = starts[code]; from <= starts[code + 1] && length < out.length; from++) {
                out[length++] = out[from];
            }
        }
        return filled(out, length);
    }
}
