package org.parallaxkit.internal.image;

import java.nio.BufferUnderflowException;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.lwjgl.util.ktx.KTX;
import org.parallaxkit.image.Image;
import org.parallaxkit.internal.codec.DamagedData;
import org.parallaxkit.internal.codec.UnsupportedData;
import org.parallaxkit.io.ParallaxException;

/** Decodes an image file to its stored values. Gamma and colour profiles are ignored. */
public final class ImageDecoder {
    /** The longest side that is read. */
    public static final int MAX_SIDE = 16384;

    static final long MAX_BYTES = Integer.MAX_VALUE - 16L;

    private ImageDecoder() {}

    public static Image decode(Path path) {
        return decode(ImageFile.of(path));
    }

    public static Image decode(ImageFile file) {
        return decode(file, Reduction.NONE);
    }

    public static Image decode(ImageFile file, Reduction reduction) {
        ImageHeader header = header(file);
        return naming(file, () -> decoderOf(header.format()).decode(file, header, reduction));
    }

    /** Reads the header alone, and refuses an image past the limits before memory is taken for it. */
    public static ImageHeader header(ImageFile file) {
        ImageFormat format = ImageFormat.of(file);
        ImageHeader header = naming(file, () -> decoderOf(format).header(file, format));
        if (header.width() <= 0 || header.height() <= 0) {
            throw file.damaged("its header gives no usable size");
        }
        String size = file.name() + " is " + header.width() + "x" + header.height();
        if (Math.max(header.width(), header.height()) > MAX_SIDE) {
            throw new ParallaxException(size + ", over the limit of " + MAX_SIDE + " pixels a side; scale it down");
        }
        if (Math.max(
                        file.size(),
                        header.pixels() * header.channels() * header.type().bytes())
                > MAX_BYTES) {
            throw new ParallaxException(
                    size + " and takes over the limit of 2 GB; scale it down or save fewer channels");
        }
        return header;
    }

    /** Turns what a decoder throws into a message about the file. The decoders leave it to buffers to check bounds. */
    private static <T> T naming(ImageFile file, Supplier<T> decoding) {
        try {
            return decoding.get();
        } catch (UnsupportedData e) {
            throw new ParallaxException(file.name() + " " + e.getMessage(), e);
        } catch (DamagedData e) {
            throw file.damaged(e.getMessage());
        } catch (BufferUnderflowException
                | IndexOutOfBoundsException
                | IllegalArgumentException
                | ArithmeticException e) {
            throw file.damaged("its parts do not fit together");
        }
    }

    static UnsupportedData severalPictures() {
        return new UnsupportedData("is a cube map, an array or a volume", "save the one picture that you need");
    }

    private static Decoder decoderOf(ImageFormat format) {
        return switch (format) {
            case PNG, JPEG, HDR -> new StbDecoder();
            case BMP -> new BmpDecoder();
            case TGA -> new TgaDecoder();
            case GIF -> new GifDecoder();
            case TIFF -> new TiffDecoder();
            case EXR -> new ExrDecoder();
            case DDS -> new DdsDecoder();
            case KTX, KTX2 -> new KtxDecoder();
            case WEBP -> new WebpDecoder();
            case PSD -> new PsdDecoder();
            case RAW -> new RawDecoder();
        };
    }
}
