package org.parallaxkit.internal.shader;

import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.parallaxkit.internal.config.ShaderConfig;
import org.parallaxkit.internal.material.LayerSettings;
import org.parallaxkit.internal.mesh.Mesh;

/**
 * What the values of a blend's uniforms follow from.
 *
 * @param splatRect the mesh's uvs that the splat map spans
 */
public record LayerValues(ShaderConfig.Layering layering, Supplier<Mesh.UvBounds> splatRect) {

    /** A number for each of four layers; 0 for those that are not there. */
    List<Double> ofEach(ToDoubleFunction<ShaderConfig.Layer> value) {
        List<ShaderConfig.Layer> layers = layering.layers();
        return IntStream.rangeClosed(0, LayerSettings.MOST_LAYERS)
                .mapToObj(layer -> layer < layers.size() ? value.applyAsDouble(layers.get(layer)) : 0)
                .toList();
    }
}
