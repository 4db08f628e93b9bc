package org.parallaxkit.internal.scroll;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.OptionalInt;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;
import org.parallaxkit.internal.image.IgnoredInImage;
import org.parallaxkit.internal.image.ImageDecoder;
import org.parallaxkit.internal.image.ImageFile;
import org.parallaxkit.internal.image.ImageHeader;
import org.parallaxkit.io.ParallaxException;

/**
 * An image file that sprites are cut from.
 *
 * @param transparent the colour that is not drawn, as 0xRRGGBB
 */
public record SpriteSheet(Path file, int width, int height, OptionalInt transparent) {
    /** Reads the file's header alone. */
    public static SpriteSheet open(Path file, OptionalInt transparent) {
        ImageHeader header = ImageDecoder.header(ImageFile.of(file));
        return new SpriteSheet(file, header.width(), header.height(), transparent);
    }

    /** What the files of some sheets hold that is not drawn. */
    public static List<String> noticesOf(Collection<SpriteSheet> sheets) {
        return sheets.stream()
                .map(sheet -> sheet.file)
                .distinct()
                .flatMap(file -> IgnoredInImage.notices(ImageFile.of(file)).stream())
                .sorted()
                .toList();
    }

    public Picture whole() {
        return new Picture(this, 0, 0, width, height);
    }

    Image decode() {
        Image image = ImageDecoder.decode(file);
        if (image.width() != width || image.height() != height) {
            throw new ParallaxException(file + " changed while it was read; try again");
        }
        if (transparent.isEmpty()) {
            return image;
        }
        return Image.of(
                width,
                height,
                4,
                SampleType.BYTE,
                (x, y, channel) -> channel == 3 && isTransparent(image, x, y) ? 0 : image.rgba(x, y, channel));
    }

    private boolean isTransparent(Image image, int x, int y) {
        int colour = 0;
        for (int channel = 0; channel < 3; channel++) {
            colour = (colour << 8) | Math.round(255 * image.rgba(x, y, channel));
        }
        return colour == transparent.getAsInt();
    }
}
