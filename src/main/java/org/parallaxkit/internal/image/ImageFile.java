package org.parallaxkit.internal.image;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.ReadableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.MemoryUtil;
import org.parallaxkit.internal.io.FileStamp;
import org.parallaxkit.io.ParallaxException;

/**
 * The bytes of an encoded image, wherever they lie.
 *
 * @param name what messages call it
 * @param size in bytes
 * @param stamp of the file, or of the zip that holds it, from before any of it was read
 */
public record ImageFile(String name, long size, FileStamp stamp, Opener opener) {
    private static final Pattern RESOURCE_PACK =
            Pattern.compile("(^|/)assets/(minecraft|[^/]+/textures/(block|item)s?)/");

    public static ImageFile of(Path path) {
        if (Files.isDirectory(path)) {
            throw new ParallaxException(path + " is a folder, not an image");
        }
        try {
            return new ImageFile(
                    path.toString(), Files.size(path), FileStamp.of(path), () -> Files.newInputStream(path));
        } catch (IOException e) {
            throw ParallaxException.cannot("read", path, e);
        }
    }

    /** An image that lies inside another file. It keeps a copy of the remaining bytes of {@code data}. */
    public static ImageFile embedded(String name, FileStamp owner, ByteBuffer data) {
        byte[] bytes = new byte[data.remaining()];
        data.get(bytes);
        return new ImageFile(name, bytes.length, owner, () -> new ByteArrayInputStream(bytes));
    }

    /** The same file, with {@code start} in place of its first {@code count} bytes. */
    ImageFile withStart(byte[] start, long count) {
        if (count > size) {
            throw truncated();
        }
        return new ImageFile(name, size - count + start.length, stamp, () -> {
            InputStream rest = opener.open();
            try {
                rest.skipNBytes(count);
            } catch (IOException e) {
                rest.close();
                throw e;
            }
            return new SequenceInputStream(new ByteArrayInputStream(start), rest);
        });
    }

    public String shortName() {
        return shortNameOf(name);
    }

    /** A file's name without its folders. */
    public static String shortNameOf(String name) {
        return name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf(File.separatorChar)) + 1);
    }

    /** Whether the file lies where a Minecraft resource pack keeps its textures. */
    public boolean isInResourcePack() {
        return RESOURCE_PACK.matcher(name.replace(File.separatorChar, '/')).find();
    }

    public boolean isLfsPointer() {
        return new String(head(32), UTF_8).startsWith("version https://git-lfs");
    }

    /** Up to {@code count} bytes from the start. */
    byte[] head(int count) {
        try (InputStream in = opener.open()) {
            return in.readNBytes(count);
        } catch (IOException e) {
            throw ParallaxException.cannot("read", name, e);
        }
    }

    /** Up to {@code count} bytes from the start, to be read as little-endian numbers. */
    ByteBuffer littleEndian(long count) {
        return stretch(0, Math.min(count, size));
    }

    /** Bytes that the file must hold, to be read as little-endian numbers. */
    ByteBuffer stretch(long start, long count) {
        if (start < 0 || count < 0 || count > Math.min(size - start, ImageDecoder.MAX_BYTES)) {
            throw truncated();
        }
        try (InputStream in = opener.open()) {
            in.skipNBytes(start);
            byte[] bytes = new byte[(int) count];
            if (in.readNBytes(bytes, 0, bytes.length) < count) {
                throw truncated();
            }
            return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        } catch (IOException e) {
            throw ParallaxException.cannot("read", name, e);
        }
    }

    /** Hands up to {@code count} bytes to {@code reader} in native memory, which is freed when it returns. */
    <T> T withNativeBytes(long count, Function<ByteBuffer, T> reader) {
        ByteBuffer bytes = MemoryUtil.memAlloc((int) Math.min(count, size));
        try (ReadableByteChannel in = Channels.newChannel(opener.open())) {
            while (bytes.hasRemaining()) {
                if (in.read(bytes) < 0) {
                    throw truncated();
                }
            }
            return reader.apply(bytes.flip());
        } catch (IOException e) {
            throw ParallaxException.cannot("read", name, e);
        } finally {
            MemoryUtil.memFree(bytes.clear());
        }
    }

    ParallaxException truncated() {
        return new ParallaxException(name + " is truncated: it ends before its image does; download or save it again");
    }

    /** For a library's failure, which does not tell a damaged file from a sound one of a kind that it lacks. */
    ParallaxException undecodable(@Nullable String detail) {
        return new ParallaxException(
                name + " cannot be decoded" + (detail == null ? "" : " (" + detail.replace('\n', ' ') + ")")
                        + "; if another program opens it, save it there as a PNG");
    }

    ParallaxException damaged(@Nullable String detail) {
        return new ParallaxException(name + " is damaged or truncated (" + detail + "); download or save it again");
    }
}
