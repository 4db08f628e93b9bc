package org.parallaxkit.internal.config;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.parallaxkit.internal.heightfield.Blend;

/**
 * Everything that one shader and the values of its uniforms follow from. {@link Resolver} makes it of the settings, the
 * material and the host. No value in it is left open, and none contradicts another.
 *
 * @param layering empty for a single material
 * @param ignored the settings that the user gave and that have no effect here
 */
public record ShaderConfig(
        Tracing tracing,
        SelfShadows shadows,
        Mapping mapping,
        SurfaceValues surface,
        Display display,
        Optional<Layering> layering,
        MaterialFacts material,
        Host host,
        List<IgnoredSetting> ignored) {

    /**
     * How the hit is found.
     *
     * @param minSteps below {@code steps}; 0 keeps the count fixed
     * @param usesMips whether heights are read from smaller mip levels at a distance, where the relief also fades
     */
    public record Tracing(
            Technique technique,
            int steps,
            int minSteps,
            int searchSteps,
            int iterations,
            double stepPixels,
            boolean fullHeights,
            double midlevel,
            double bias,
            boolean offsetLimiting,
            boolean usesMips,
            double fadePixels) {}

    /** The shadows that the relief casts on itself. The light's radius is in degrees. */
    public record SelfShadows(ShadowMode mode, int steps, double lightRadius) {}

    /**
     * How the maps lie on the mesh, and where the surface ends.
     *
     * @param curved whether rays bend with the mesh, so that the relief shows around a curved outline
     * @param cutsOut whether the shader itself applies the opacity map
     * @param islands whether a ray ends at the border of its uv island
     * @param decal whether the surface is blended over the one that it lies on
     * @param sprite whether the surface ends with each tile
     */
    public record Mapping(
            boolean triplanar,
            boolean meshTangents,
            Optional<List<Double>> uvRect,
            boolean silhouette,
            boolean curved,
            boolean twoSided,
            boolean cutsOut,
            boolean islands,
            boolean decal,
            boolean sprite,
            boolean scaledBatching) {}

    /**
     * The values that reach the shader as uniforms or as the state of its samplers.
     *
     * @param normalsDerivedAt the strength at which a missing normal map is derived from the heights
     */
    public record SurfaceValues(
            double strength,
            NormalScale normals,
            double normalsDerivedAt,
            List<Double> tiling,
            List<Double> detailTiling,
            double roughness,
            double emission,
            double alphaCutoff,
            int anisotropy) {}

    /**
     * What multiplies a normal map's slopes, and how the shader makes that follow an edit of the strength.
     *
     * @param strength the strength at which the scale holds; 0 if it holds at any
     * @param matchingStrength the strength at which the heights are as steep as the map; 0 for normals derived from them
     */
    public record NormalScale(double scale, double strength, double matchingStrength) {}

    /**
     * What the shader writes.
     *
     * @param readsShadowMap whether it takes the shadows of other objects from a shadow map of ours
     */
    public record Display(
            ToneMap toneMap,
            double exposure,
            boolean linear,
            boolean supersample,
            boolean depthOffset,
            boolean readsShadowMap) {}

    /**
     * A blend of layers, the base first.
     *
     * @param bySplatMap whether the weights come from a picture, and not from the vertex colours
     */
    public record Layering(List<Layer> layers, double sharpness, boolean bySplatMap) {
        /** The surface at a point where the layers have the given weights. */
        public Blend blend(double[] weights) {
            return new Blend(
                    IntStream.range(0, layers.size())
                            .mapToObj(i -> weights[i] * layers.get(i).depth)
                            .toList(),
                    IntStream.range(0, layers.size())
                            .mapToDouble(i -> weights[i] * layers.get(i).offset)
                            .sum());
        }
    }

    /** One layer of a blend. Its depth and its offset are shares of the strength, and the other two multiply its maps. */
    public record Layer(double depth, double offset, NormalScale normals, double roughness) {}

    public Technique technique() {
        return tracing.technique;
    }

    /** Whether the shader can do without the height map, because its baked map holds the heights. */
    public boolean tracesEnvelopesAlone() {
        return technique() == Technique.ENVELOPE && !tracing.fullHeights;
    }

    /** Whether a ray ends where it leaves a rectangle of uv. */
    public boolean isBounded() {
        return mapping.silhouette || mapping.uvRect.isPresent();
    }

    /** Whether the shader discards any pixel. */
    public boolean discards() {
        return mapping.silhouette || mapping.cutsOut;
    }

    /** Whether it is a blend whose weights are the vertex colours. */
    public boolean weighsByVertex() {
        return layering.filter(blend -> !blend.bySplatMap).isPresent();
    }
}
