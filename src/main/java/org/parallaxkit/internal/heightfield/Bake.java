package org.parallaxkit.internal.heightfield;

import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.parallaxkit.heightfield.BakeKind;
import org.parallaxkit.heightfield.BakedMap;
import org.parallaxkit.heightfield.HeightField;
import org.parallaxkit.heightfield.Wrapping;
import org.parallaxkit.image.Image;

/**
 * One of the baked maps that a shader reads.
 *
 * @param tile the rectangle of an atlas whose heights alone count, as its least u and v and then its greatest
 * @param cutoff the least value of the opacity map at which relief casts a shadow; 0 where all of it does
 */
public record Bake(BakeKind kind, Optional<List<Double>> tile, double cutoff) {
    /** Makes the map of one height field, or finds it in a cache. */
    public interface Baker {
        BakedMap bake(HeightField field, BakeKind kind, Optional<Cutout> cutout);
    }

    public static Bake of(BakeKind kind) {
        return new Bake(kind, Optional.empty(), 0);
    }

    public List<Image> images(HeightField field, Optional<Image> opacity, Baker baker) {
        HeightField heights = tile.map(rect -> confined(field, rect)).orElse(field);
        return baker.bake(heights, kind, opacity.filter(map -> cutoff > 0).map(map -> new Cutout(map, cutoff)))
                .images();
    }

    /** The tile keeps its place, and its edge texels take that of its neighbours. */
    private static HeightField confined(HeightField field, List<Double> rect) {
        IntUnaryOperator column = within(rect.get(0), rect.get(2), field.width());
        IntUnaryOperator row = within(rect.get(1), rect.get(3), field.height());
        return new HeightField(
                Image.of(
                        field.width(),
                        field.height(),
                        1,
                        field.image().type(),
                        (x, y, channel) -> field.texel(column.applyAsInt(x), row.applyAsInt(y))),
                Wrapping.CLAMP,
                field.filter());
    }

    private static IntUnaryOperator within(double from, double to, int size) {
        int least = (int) Math.round(from * size);
        int greatest = (int) Math.round(to * size) - 1;
        return index -> Math.max(least, Math.min(greatest, index));
    }
}
