package org.parallaxkit.internal.scroll.tiled;

import java.util.List;
import java.util.stream.IntStream;
import org.parallaxkit.internal.scroll.Xy;
import org.parallaxkit.internal.setting.ValueType;

/**
 * What a layer takes from its own attributes and from those of the groups around it.
 *
 * @param factors the parallax factors
 * @param tint red, green, blue and alpha, with the opacity in the alpha
 */
record LayerStyle(Xy offset, Xy factors, List<Double> tint) {
    static final LayerStyle PLAIN = new LayerStyle(Xy.ZERO, Xy.ONE, List.of(1.0, 1.0, 1.0, 1.0));

    /** The style of a layer or an object that lies in this one. */
    LayerStyle within(Element element, Xy ownFactors) {
        List<Double> own = channels(element.colour("tintcolor").orElse(-1));
        double opacity = new ValueType.Real(0, 1).clamp(element.number("opacity", 1));
        return new LayerStyle(
                offset.plus(element.pair("offsetx", "offsety", 0)),
                factors.times(ownFactors),
                IntStream.range(0, 4)
                        .mapToObj(i -> tint.get(i) * own.get(i) * (i == 3 ? opacity : 1))
                        .toList());
    }

    /** Red, green, blue and alpha from 0xAARRGGBB. */
    static List<Double> channels(int colour) {
        return IntStream.of(16, 8, 0, 24)
                .mapToObj(shift -> ((colour >>> shift) & 0xFF) / 255.0)
                .toList();
    }

    /** The tint in the 8 bits that a scene file holds, so that a converted map draws the same. */
    List<Double> roundedTint() {
        return tint.stream().map(channel -> Math.round(255 * channel) / 255.0).toList();
    }
}
