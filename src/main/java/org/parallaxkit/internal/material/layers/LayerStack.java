package org.parallaxkit.internal.material.layers;

import java.nio.ByteBuffer;
import java.util.List;
import org.parallaxkit.heightfield.Wrapping;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;

/** Stands the baked maps of a blend's layers on each other in one texture, with the first at the bottom. */
public final class LayerStack {
    /** The side of a filtered map in a stack, and its rows above and below. HORIZON_CELL in the shader has the same. */
    private static final int CELL_SIDE = 512;

    private static final int GUTTER = 64;

    private LayerStack() {}

    /** For maps of one size that are not filtered. */
    public static Image of(List<Image> maps) {
        Image first = maps.get(0);
        if (maps.size() == 1) {
            return first;
        }
        Image stacked = new Image(first.width(), maps.size() * first.height(), first.channels(), SampleType.BYTE);
        ByteBuffer rows = ByteBuffer.wrap(stacked.bytes());
        maps.forEach(map -> rows.put(map.bytes()));
        return stacked;
    }

    /** For maps that are filtered. Each is scaled to a square, and goes on for some rows beyond its top and its bottom. */
    public static Image withGutters(List<Image> maps, Wrapping wrap) {
        return of(maps.stream()
                .map(map -> Resampling.resized(map, CELL_SIDE, CELL_SIDE, wrap, SampleType.BYTE))
                .map(cell -> Image.of(
                        CELL_SIDE,
                        CELL_SIDE + 2 * GUTTER,
                        cell.channels(),
                        SampleType.BYTE,
                        (x, y, channel) -> cell.get(x, wrap.v().apply(y - GUTTER, CELL_SIDE), channel)))
                .toList());
    }
}
