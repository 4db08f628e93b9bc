package org.parallaxkit.internal.image;

import com.twelvemonkeys.imageio.plugins.tiff.TIFFImageReaderSpi;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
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

    private static final int YCBCR_COEFFICIENTS = 529;
    private static final List<Double> USUAL_COEFFICIENTS = List.of(0.299, 0.587, 0.114);

    /** The library takes the components of a JPEG for RGB if they have other ids than these. */
    private static final Set<List<Integer>> USUAL_IDS = Set.of(List.of(1, 2, 3), List.of(1));

    private final Decoder library = new ImageIoDecoder(new TIFFImageReaderSpi());

    @Override
    public ImageHeader header(ImageFile file, ImageFormat format) {
        TiffDirectory tags = TiffDirectory.of(file);
        TiffSamples samples = new TiffSamples(tags);
        if (samples.isJpegInYcbcr()
                && (hasOddCoefficients(tags)
                        || !USUAL_IDS.contains(JpegSegments.componentIds(samples.firstPiece(file))))) {
            throw new UnsupportedData(
                    "holds a JPEG with an unusual kind of YCbCr", "save it as RGB, with LZW or Deflate");
        }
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

    /** A JPEG is always converted with the usual ones. */
    private static boolean hasOddCoefficients(TiffDirectory tags) {
        double[] given = tags.fractions(YCBCR_COEFFICIENTS);
        return IntStream.range(0, Math.min(3, given.length))
                .anyMatch(i -> Math.abs(given[i] - USUAL_COEFFICIENTS.get(i)) > 0.005);
    }
}
