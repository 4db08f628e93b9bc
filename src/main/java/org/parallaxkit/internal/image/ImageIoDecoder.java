package org.parallaxkit.internal.image;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.spi.IIORegistry;
import javax.imageio.spi.ImageReaderSpi;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.parallaxkit.image.Image;
import org.parallaxkit.internal.codec.UnsupportedData;

/** Decodes with one of ImageIO's readers. Samples are taken from the raster, so no colour conversion touches them. */
record ImageIoDecoder(ImageReaderSpi provider) implements Decoder {
    @FunctionalInterface
    interface Reading<T> {
        T from(ImageReader reader) throws IOException;
    }

    /** The JDK's own reader of a format, whatever plugins a program that uses the library has brought. */
    static ImageIoDecoder ofJdk(String formatName) {
        return new ImageIoDecoder(IIORegistry.getDefaultInstance()
                .getServiceProviders(
                        ImageReaderSpi.class,
                        each -> each.getClass().getModule().equals(ImageIO.class.getModule())
                                && List.of(((ImageReaderSpi) each).getFormatNames())
                                        .contains(formatName),
                        false)
                .next());
    }

    static UnsupportedData otherColourMode() {
        return new UnsupportedData("is in CMYK, Lab or another colour mode", "save it as RGB or greyscale");
    }

    @Override
    public ImageHeader header(ImageFile file, ImageFormat format) {
        return read(provider, file, reader -> {
            ImageTypeSpecifier type = reader.getRawImageType(0);
            ColorModel model = type.getColorModel();
            if (model.getColorSpace().getType() != ColorSpace.TYPE_RGB
                    && model.getColorSpace().getType() != ColorSpace.TYPE_GRAY) {
                throw otherColourMode();
            }
            int bits = model instanceof IndexColorModel
                    ? 8
                    : IntStream.of(type.getSampleModel().getSampleSize()).max().orElseThrow();
            return ImageHeader.ofWholeNumbers(
                    format, reader.getWidth(0), reader.getHeight(0), Math.min(4, model.getNumComponents()), bits);
        });
    }

    @Override
    public Image decode(ImageFile file, ImageHeader header) {
        BufferedImage decoded = read(provider, file, reader -> {
            ImageReadParam plain = reader.getDefaultReadParam();
            plain.setDestinationType(reader.getRawImageType(0));
            return reader.read(0, plain);
        });
        int top = header.height() - 1;
        Raster raster = decoded.getRaster();
        Image.Samples samples;
        if (raster.getNumBands() < header.channels()) {
            // The samples are places in a palette, with perhaps an alpha beside them.
            int[] shifts = {16, 8, 0, 24};
            samples = (x, y, channel) -> (decoded.getRGB(x, top - y) >>> shifts[channel] & 0xFF) / 255f;
        } else {
            double[] whites = IntStream.of(raster.getSampleModel().getSampleSize())
                    .mapToDouble(bits -> Math.scalb(1.0, bits) - 1)
                    .toArray();
            samples = (x, y, channel) ->
                    (float) (Integer.toUnsignedLong(raster.getSample(x, top - y, channel)) / whites[channel]);
        }
        return Image.of(header.width(), header.height(), header.channels(), header.type(), samples);
    }

    static <T> T read(ImageReaderSpi provider, ImageFile file, Reading<T> reading) {
        try (InputStream bytes = file.opener().open();
                ImageInputStream in = new MemoryCacheImageInputStream(bytes)) {
            ImageReader reader = provider.createReaderInstance(null);
            try {
                reader.setInput(in);
                return reading.from(reader);
            } finally {
                reader.dispose();
            }
        } catch (UnsupportedData e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw e instanceof EOFException || e.getCause() instanceof EOFException
                    ? file.truncated()
                    : file.undecodable(e.getMessage());
        }
    }
}
