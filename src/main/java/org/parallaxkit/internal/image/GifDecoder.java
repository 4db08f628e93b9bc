package org.parallaxkit.internal.image;

import java.awt.image.BufferedImage;
import java.awt.image.Raster;
import java.io.IOException;
import java.nio.ByteBuffer;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.spi.ImageReaderSpi;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;

/** The first frame of a GIF, through the JDK's reader. A frame may be smaller than the picture, which is clear around it. */
final class GifDecoder implements Decoder {
    private final ImageReaderSpi jdk = ImageIoDecoder.ofJdk("gif").provider();

    @Override
    public ImageHeader header(ImageFile file, ImageFormat format) {
        ByteBuffer screen = file.stretch(6, 4);
        return ImageIoDecoder.read(
                jdk,
                file,
                reader -> ImageHeader.ofWholeNumbers(
                        format,
                        Math.max(screen.getChar(0), position(reader, "Left") + reader.getWidth(0)),
                        Math.max(screen.getChar(2), position(reader, "Top") + reader.getHeight(0)),
                        4,
                        8));
    }

    private static int position(ImageReader reader, String side) throws IOException {
        IIOMetadataNode frame = (IIOMetadataNode) reader.getImageMetadata(0).getAsTree("javax_imageio_gif_image_1.0");
        return Integer.parseInt(
                ((IIOMetadataNode) frame.getElementsByTagName("ImageDescriptor").item(0))
                        .getAttribute("image" + side + "Position"));
    }

    @Override
    public Image decode(ImageFile file, ImageHeader header) {
        return ImageIoDecoder.read(jdk, file, reader -> {
            BufferedImage frame = reader.read(0);
            Raster places = frame.getRaster();
            int[] shifts = {16, 8, 0, 24};
            Image image = new Image(header.width(), header.height(), 4, SampleType.BYTE);
            image.paste(
                    Image.of(
                            frame.getWidth(),
                            frame.getHeight(),
                            4,
                            SampleType.BYTE,
                            (x, y, channel) ->
                                    (frame.getColorModel().getRGB(places.getSample(x, frame.getHeight() - 1 - y, 0))
                                                            >>> shifts[channel]
                                                    & 0xFF)
                                            / 255f),
                    position(reader, "Left"),
                    header.height() - position(reader, "Top") - frame.getHeight());
            return image;
        });
    }

    int frames(ImageFile file) {
        return ImageIoDecoder.read(jdk, file, reader -> reader.getNumImages(true));
    }
}
