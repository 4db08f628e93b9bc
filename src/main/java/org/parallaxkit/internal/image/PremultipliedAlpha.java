package org.parallaxkit.internal.image;

import java.util.stream.IntStream;
import org.parallaxkit.image.Image;

/** Gives back the colours of an image that was stored multiplied by its alpha. */
final class PremultipliedAlpha {
    private PremultipliedAlpha() {}

    /** Some programs mark every alpha as premultiplied. A colour that is brighter than its alpha shows that it is not, and then the image is left as it is. */
    static Image undone(Image image) {
        int alpha = image.channels() - 1;
        boolean isPremultiplied = IntStream.range(0, image.height())
                .parallel()
                .allMatch(y -> IntStream.range(0, image.width() * alpha)
                        .allMatch(i -> image.get(i / alpha, y, i % alpha) <= image.get(i / alpha, y, alpha) + 0.01f));
        return !isPremultiplied
                ? image
                : Image.of(
                        image.width(),
                        image.height(),
                        image.channels(),
                        image.type(),
                        (x, y, channel) -> image.get(x, y, channel)
                                / (channel == alpha || image.get(x, y, alpha) == 0 ? 1 : image.get(x, y, alpha)));
    }
}
