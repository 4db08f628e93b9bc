package org.parallaxkit.internal.material.maps;

import java.util.function.IntSupplier;
import org.parallaxkit.internal.image.ImageDecoder;

/**
 * How large maps are loaded.
 *
 * @param limit any map with a longer side is scaled down, with a notice; it is asked only once a map is decoded
 * @param enough a map is halved for as long as it stays this wide, because no more of it will be seen
 * @param limiter what the notice says that the limit comes from
 */
public record MapSizes(IntSupplier limit, int enough, String limiter) {

    public MapSizes(IntSupplier limit, int enough) {
        this(limit, enough, "the graphics driver");
    }

    public static MapSizes upTo(IntSupplier limit) {
        return new MapSizes(limit, ImageDecoder.MAX_SIDE);
    }
}
