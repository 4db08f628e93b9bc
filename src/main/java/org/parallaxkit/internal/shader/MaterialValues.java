package org.parallaxkit.internal.shader;

import java.util.List;
import java.util.stream.Stream;
import org.parallaxkit.internal.config.ShaderConfig;
import org.parallaxkit.internal.mesh.Mesh;

/**
 * What the values of a material's uniforms follow from.
 *
 * @param meshBounds where the mesh's own uvs end
 */
public record MaterialValues(ShaderConfig config, Mesh.UvBounds meshBounds) {

    /** For an export that knows of no mesh, and so takes one that holds one whole tile. */
    public static MaterialValues exported(ShaderConfig config) {
        return new MaterialValues(config, Mesh.UvBounds.UNIT);
    }

    ShaderConfig.SurfaceValues surface() {
        return config.surface();
    }

    public List<Double> uvOffset() {
        return config.mapping().uvRect().map(rect -> rect.subList(0, 2)).orElse(List.of(0.0, 0.0));
    }

    List<Double> placement() {
        return Stream.concat(surface().tiling().stream(), uvOffset().stream()).toList();
    }

    public List<Double> bounds() {
        List<Double> tiling = surface().tiling();
        return config.mapping()
                .uvRect()
                .map(this::inside)
                .orElse(List.of(
                        meshBounds.leastU() * tiling.get(0),
                        meshBounds.leastV() * tiling.get(1),
                        meshBounds.greatestU() * tiling.get(0),
                        meshBounds.greatestV() * tiling.get(1)));
    }

    /** An atlas tile less half a texel all round, where filtering would blend in its neighbours. */
    private List<Double> inside(List<Double> rect) {
        double u = Math.min(0.5 / config.material().width(), (rect.get(2) - rect.get(0)) / 2);
        double v = Math.min(0.5 / config.material().height(), (rect.get(3) - rect.get(1)) / 2);
        return List.of(rect.get(0) + u, rect.get(1) + v, rect.get(2) - u, rect.get(3) - v);
    }
}
