package org.parallaxkit.internal.shader;

import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.parallaxkit.internal.config.Blending;
import org.parallaxkit.internal.config.ShaderConfig;
import org.parallaxkit.internal.material.LayerSettings;
import org.parallaxkit.internal.mesh.Mesh;
import org.parallaxkit.internal.mesh.UvPlacement;

/**
 * What the values of a material's uniforms follow from.
 *
 * @param meshBounds where the mesh's own uvs end
 * @param splatRect the mesh's uvs that a splat map spans
 */
public record MaterialValues(ShaderConfig config, Mesh.UvBounds meshBounds, Supplier<Mesh.UvBounds> splatRect) {

    /** For an export that knows of no mesh, and so takes one that holds one whole tile. */
    public static MaterialValues exported(ShaderConfig config) {
        return new MaterialValues(config, Mesh.UvBounds.UNIT, () -> Mesh.UvBounds.UNIT);
    }

    public static MaterialValues on(Mesh mesh, ShaderConfig config) {
        return new MaterialValues(config, mesh.bounds(), mesh::uvExtent);
    }

    /** A number for each of four layers; 0 for those that are not there. */
    List<Double> ofEachLayer(ToDoubleFunction<Blending.Layer> value) {
        List<Blending.Layer> layers = config.blending().layers();
        return IntStream.rangeClosed(0, LayerSettings.MOST_LAYERS)
                .mapToObj(layer -> layer < layers.size() ? value.applyAsDouble(layers.get(layer)) : 0)
                .toList();
    }

    ShaderConfig.SurfaceValues surface() {
        return config.surface();
    }

    ShaderConfig.Factors factors() {
        return surface().factors();
    }

    List<Double> placement() {
        return Stream.concat(surface().tiling().stream(), surface().placement().offset().stream())
                .toList();
    }

    public List<Double> bounds() {
        UvPlacement placement = surface().placement();
        return config.mapping()
                .uvRect()
                .map(this::inside)
                .orElse(List.of(
                        placement.apply(0, meshBounds.leastU()),
                        placement.apply(1, meshBounds.leastV()),
                        placement.apply(0, meshBounds.greatestU()),
                        placement.apply(1, meshBounds.greatestV())));
    }

    /** An atlas tile less half a texel all round, where filtering would blend in its neighbours. */
    private List<Double> inside(List<Double> rect) {
        double u = Math.min(0.5 / config.material().width(), (rect.get(2) - rect.get(0)) / 2);
        double v = Math.min(0.5 / config.material().height(), (rect.get(3) - rect.get(1)) / 2);
        return List.of(rect.get(0) + u, rect.get(1) + v, rect.get(2) - u, rect.get(3) - v);
    }
}
