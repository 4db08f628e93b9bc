package org.parallaxkit.internal.material.maps;

import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;
import org.parallaxkit.internal.image.Srgb;
import org.parallaxkit.internal.material.files.MapKind;
import org.parallaxkit.internal.material.files.MapSource;
import org.parallaxkit.internal.material.pixels.PixelSample;
import org.parallaxkit.internal.material.pixels.ValueRange;

/** The pixels of a file, and what they are taken to hold. */
public record DecodedMap(MapSource source, Image image) {
    public MapKind kind() {
        return source.kind();
    }

    public String name() {
        return source.shortName();
    }

    public DecodedMap as(MapKind kind) {
        return new DecodedMap(source.as(kind), image);
    }

    /** Whether the pixels are the file's own, and have not been scaled down. */
    public boolean isWhole() {
        return image.width() == source.header().width()
                && image.height() == source.header().height();
    }

    boolean hasVaryingAlpha() {
        return image.hasAlpha() && ValueRange.of(image, PixelSample.ALPHA).span() > 0;
    }

    /** One channel as an 8-bit grey image, or 1 minus that channel. */
    public Image channel(int channel, boolean reversed) {
        if (image.type() == SampleType.BYTE && image.channels() == 1 && channel != PixelSample.ALPHA && !reversed) {
            return image;
        }
        return Image.of(
                image.width(),
                image.height(),
                1,
                SampleType.BYTE,
                (x, y, unused) -> reversed ? 1 - image.rgba(x, y, channel) : image.rgba(x, y, channel));
    }

    /** The colour as 8-bit sRGB. Float files hold linear colour, and the rest sRGB. */
    public Image colour() {
        if (image.type() == SampleType.BYTE && image.channels() == 3) {
            return image;
        }
        boolean linear = image.type() == SampleType.FLOAT;
        return Image.of(
                image.width(),
                image.height(),
                3,
                SampleType.BYTE,
                (x, y, channel) -> linear ? Srgb.encode(image.rgba(x, y, channel)) : image.rgba(x, y, channel));
    }

    /** An emission map that is this map's colour, times one channel of a mask. */
    public Image maskedBy(Image mask, int channel) {
        Image colour = colour();
        return Image.of(
                Math.max(mask.width(), colour.width()),
                Math.max(mask.height(), colour.height()),
                3,
                SampleType.BYTE,
                new Image.Samples() {
                    @Override
                    public float at(int x, int y, int component) {
                        return Srgb.encode(Srgb.decode(read(colour, x, y, component)) * read(mask, x, y, channel));
                    }

                    private float read(Image map, int x, int y, int component) {
                        return map.rgba(
                                x * map.width() / Math.max(mask.width(), colour.width()),
                                y * map.height() / Math.max(mask.height(), colour.height()),
                                component);
                    }
                });
    }
}
