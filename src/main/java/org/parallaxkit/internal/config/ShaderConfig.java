package org.parallaxkit.internal.config;

import static java.util.stream.Collectors.toMap;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.parallaxkit.heightfield.BakeKind;
import org.parallaxkit.internal.heightfield.Bake;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.material.SurfaceSettings;
import org.parallaxkit.internal.mesh.UvPlacement;
import org.parallaxkit.internal.setting.Settings;

/**
 * Everything that one shader and the values of its uniforms follow from. {@link Resolver} makes it of the settings, the
 * material and the host. No value in it is left open, and none contradicts another.
 *
 * @param ignored the settings that the user gave and that have no effect here
 * @param notices what else of the material or the settings the host draws in another way
 */
public record ShaderConfig(
        Tracing tracing,
        SelfShadows shadows,
        Mapping mapping,
        SurfaceValues surface,
        Water water,
        Display display,
        Blending blending,
        MaterialFacts material,
        Host host,
        List<IgnoredSetting> ignored,
        List<String> notices) {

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

    /**
     * The shadows that the relief casts on itself.
     *
     * @param lightRadius in degrees
     * @param occlusion how much a horizon map darkens ambient light
     */
    public record SelfShadows(ShadowMode mode, int steps, double lightRadius, double occlusion) {
        /** Whether a ray goes to each light. */
        public boolean areTraced() {
            return mode == ShadowMode.HARD || mode == ShadowMode.SOFT;
        }
    }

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

    /** The water in the relief. Without any, the level and the tint are those that a plugin's material starts from. */
    public record Water(boolean isPresent, double level, List<Double> tint, boolean variesByVertex) {}

    /**
     * The values that reach the shader as uniforms or as the state of its samplers.
     *
     * @param depthMetres the depth that takes the place of the strength; 0 if there is none
     * @param normalsDerivedAt the strength at which a missing normal map is derived from the heights
     */
    public record SurfaceValues(
            double strength,
            double depthMetres,
            NormalScale normals,
            double normalsDerivedAt,
            UvPlacement placement,
            List<Double> detailTiling,
            double roughness,
            double emission,
            double alphaCutoff,
            int anisotropy,
            Factors factors) {
        public List<Double> tiling() {
            return placement.tiling();
        }
    }

    /**
     * What the values in the maps are multiplied by.
     *
     * @param ranges for the roughness, the metalness and the occlusion, what black and white in the map stand for
     */
    public record Factors(
            List<Double> tint, double opacity, List<Double> emissionTint, Map<Role, List<Double>> ranges) {
        static Factors of(Settings given) {
            return new Factors(
                    given.get(SurfaceSettings.TINT),
                    given.get(SurfaceSettings.OPACITY),
                    given.get(SurfaceSettings.EMISSION_TINT),
                    SurfaceSettings.RANGES.entrySet().stream()
                            .collect(toMap(Map.Entry::getKey, range -> given.get(range.getValue()))));
        }

        /** Factors that leave every map as it is. */
        public static final Factors NONE = of(Settings.NONE);

        /** The tint, with the opacity as its alpha. */
        public List<Double> tintWithOpacity() {
            return Stream.concat(tint.stream(), Stream.of(opacity)).toList();
        }

        /** What black and white stand for in a map of one value. */
        public List<Double> range(Role role) {
            return ranges.getOrDefault(role, List.of(0.0, 1.0));
        }
    }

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

    public Technique technique() {
        return tracing.technique;
    }

    /** The baked maps that the shader reads. */
    public List<Bake> bakes() {
        return bakesFor(
                technique(),
                shadows.mode,
                mapping.uvRect,
                material.has(Role.OPACITY) && !mapping.decal ? surface.alphaCutoff : 0,
                surface.factors.opacity);
    }

    /**
     * @param alphaCutoff 0 if nothing is cut out
     * @param opacity what multiplies the opacity map
     */
    static List<Bake> bakesFor(
            Technique technique,
            ShadowMode shadows,
            Optional<List<Double>> uvRect,
            double alphaCutoff,
            double opacity) {
        double cutoff = alphaCutoff / Math.max(opacity, Double.MIN_NORMAL);
        return Stream.concat(
                        technique.bakedMap().map(Bake::of).stream(),
                        Stream.of(new Bake(BakeKind.HORIZON, uvRect, cutoff))
                                .filter(bake -> shadows == ShadowMode.HORIZON))
                .toList();
    }

    /** Whether the shader can do without the height map, because its baked map holds the heights. */
    public boolean tracesEnvelopesAlone() {
        return technique() == Technique.ENVELOPE && !tracing.fullHeights;
    }

    /** Whether a ray ends where it leaves a rectangle of uv. */
    public boolean isBounded() {
        return mapping.silhouette || mapping.uvRect.isPresent();
    }

    /** Whether the host's samplers repeat, so that the shader has to do any clamping itself. */
    public boolean clampsInShader() {
        return host.has(Host.Trait.ONE_WRAP_MODE)
                && (host.has(Host.Trait.PLUGIN)
                        || material.wrap().u() != material.wrap().v());
    }

    /** Whether the shader discards any pixel. */
    public boolean discards() {
        return mapping.silhouette || mapping.cutsOut;
    }

    /** Whether it is a blend whose weights are the vertex colours. */
    public boolean weighsByVertex() {
        return blending.weights() == Blending.Weights.VERTEX_COLOURS;
    }
}
