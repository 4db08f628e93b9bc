package org.parallaxkit.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.parallaxkit.io.ParallaxException;

/** Reads text as editors save it: UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, any line ending. */
public final class TextFile {
    public static final String UNREADABLE = "\uFFFD";

    private static final int MEGABYTE = 1 << 20;

    private TextFile() {}

    /**
     * Returns the text with LF line endings; refuses a file of more than {@code maxMegabytes}. Bytes of a legacy code
     * page become {@link #UNREADABLE}, so that they do no harm in a comment.
     */
    public static String read(Path file, int maxMegabytes) {
        if (Files.isDirectory(file)) {
            throw new ParallaxException("cannot read " + file + ": it is a folder");
        }
        try (InputStream in = Files.newInputStream(file)) {
            refuseOver(file.toString(), Files.size(file), maxMegabytes);
            return read(file.toString(), in, maxMegabytes);
        } catch (IOException e) {
            throw ParallaxException.cannot("read", file, e);
        }
    }

    /** The same from a stream, which messages call {@code file}. */
    public static String read(String file, InputStream in, int maxMegabytes) throws IOException {
        byte[] bytes = in.readNBytes(maxMegabytes * MEGABYTE + 1);
        refuseOver(file, bytes.length, maxMegabytes);
        String text = new String(bytes, charsetOf(bytes));
        return (text.startsWith("\uFEFF") ? text.substring(1) : text)
                .replace("\r\n", "\n")
                .replace('\r', '\n');
    }

    private static void refuseOver(String file, long bytes, int maxMegabytes) {
        if (bytes > (long) maxMegabytes * MEGABYTE) {
            throw new ParallaxException(file + " is over the limit of " + maxMegabytes + " MB for this kind of file");
        }
    }

    /** Finds the encoding from the byte-order mark or, without one, from the zero bytes of an ASCII first character. */
    private static Charset charsetOf(byte[] bytes) {
        if (bytes.length < 4) {
            return UTF_8;
        }
        int head = ByteBuffer.wrap(bytes).getInt();
        if (head >>> 16 == 0) {
            return Charset.forName("UTF-32BE");
        }
        if ((head & 0xFFFF) == 0) {
            return Charset.forName("UTF-32LE");
        }
        if (head >>> 16 == 0xFEFF || bytes[0] == 0) {
            return StandardCharsets.UTF_16BE;
        }
        return head >>> 16 == 0xFFFE || bytes[1] == 0 ? StandardCharsets.UTF_16LE : UTF_8;
    }
}
