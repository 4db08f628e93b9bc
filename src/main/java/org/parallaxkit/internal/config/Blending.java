package org.parallaxkit.internal.config;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.parallaxkit.internal.heightfield.Blend;
import org.parallaxkit.internal.heightfield.Copies;

/**
 * The weighted sum of reads that makes a surface. Its terms are the layers, and each is read in every copy that has weight.
 * A plain material is the sum of one layer in one copy, so what draws, measures or exports a sum needs no other case.
 *
 * @param layers the base first
 * @param sharpness how much more of the colour the higher term gets
 * @param hasCopies whether the maps are shifted from place to place, so that they do not repeat
 * @param repeatGrid the cells in a tile, along u and v, that those shifts snap to; 0 for none
 */
public record Blending(
        List<Layer> layers, Weights weights, double sharpness, boolean hasCopies, List<Double> repeatGrid) {
    /** Where the weights of the layers come from. */
    public enum Weights {
        /** The only layer has all of it. */
        WHOLE,
        SPLAT_MAP,
        VERTEX_COLOURS
    }

    /**
     * One material's part in the sum.
     *
     * @param depth with {@code offset}, the share of the strength that it spans and where its black lies
     * @param roughness what multiplies its roughness map
     * @param tiling its repeats in one tile of the base
     */
    public record Layer(
            double depth,
            double offset,
            ShaderConfig.NormalScale normals,
            double roughness,
            boolean hasOcclusionMap,
            List<Double> tiling) {}

    /** Whether the maps of several materials are packed into the textures of layers. */
    public boolean hasLayers() {
        return layers.size() > 1;
    }

    /** Whether any layer lies on the surface in another way than the base. */
    public boolean hasOwnTilings() {
        return layers.stream().anyMatch(layer -> !layer.tiling.equals(List.of(1.0, 1.0)));
    }

    /** The surface along a ray for which the layers have the given weights. */
    public Blend at(double... given) {
        return new Blend(
                IntStream.range(0, layers.size())
                        .mapToObj(i -> {
                            Layer layer = layers.get(i);
                            return new Blend.Term(
                                    given[i] * layer.depth,
                                    given[i] * layer.offset,
                                    layer.tiling.get(0),
                                    layer.tiling.get(1));
                        })
                        .toList(),
                Optional.of(new Copies(repeatGrid.get(0), repeatGrid.get(1))).filter(copies -> hasCopies));
    }
}
