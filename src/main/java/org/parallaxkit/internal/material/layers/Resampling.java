package org.parallaxkit.internal.material.layers;

import org.parallaxkit.heightfield.Wrapping;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;
import org.parallaxkit.internal.image.Bilinear;

/** Brings the maps of layers to one size. */
final class Resampling {
    private Resampling() {}

    /** Averages down and interpolates up, as each axis needs. */
    static Image resized(Image image, int width, int height, Wrapping wrap, SampleType type) {
        Image source = width < image.width() || height < image.height()
                ? image.shrunk(Math.min(width, image.width()), Math.min(height, image.height()))
                : image;
        if (source.width() == width && source.height() == height) {
            return source.type() == type ? source : Image.of(width, height, source.channels(), type, source::get);
        }
        return Image.of(width, height, source.channels(), type, (x, y, channel) -> (float)
                Bilinear.at(source, (x + 0.5) / width, (y + 0.5) / height, channel, wrap.u()::apply, wrap.v()::apply));
    }
}
