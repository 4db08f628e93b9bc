package org.parallaxkit.internal.image;

import com.twelvemonkeys.imageio.plugins.tiff.TIFFImageReaderSpi;
import java.util.Map;
import org.parallaxkit.image.Image;
import org.parallaxkit.internal.codec.UnsupportedData;

/**
 * TIFF. Grey and RGB samples are read by {@link TiffSamples}, because TwelveMonkeys clamps floats to 0 to 1, lacks some bit depths and has no
 * Zstandard. It reads the rest: palettes, YCbCr, JPEG and fax compression.
 */
final class TiffDecoder implements Decoder {
    private static final Map<Integer, String> UNREAD = Map.of(
            34712,
            "JPEG 2000",
            34887,
            "LERC",
            34925,
            "LZMA",
            50001,
            "WebP",
            50002,
            "JPEG XL",
            52546,
            "JPEG XL",
            32909,
            "PixarLog",
            34676,
            "LogLuv");

    private final Decoder library = new ImageIoDecoder(new TIFFImageReaderSpi());

    @Override
    public ImageHeader header(ImageFile file, ImageFormat format) {
        TiffSamples samples = new TiffSamples(TiffDirectory.of(file));
        String unread = UNREAD.get(samples.compression());
        if (unread != null) {
            throw new UnsupportedData("uses " + unread + " compression", "save it with LZW, Deflate or Zstandard");
        }
        return samples.arePlain() ? samples.header() : library.header(file, format);
    }

    @Override
    public Image decode(ImageFile file, ImageHeader header) {
        TiffSamples samples = new TiffSamples(TiffDirectory.of(file));
        return samples.arePlain() ? samples.decode(file) : library.decode(file, header);
    }
}
