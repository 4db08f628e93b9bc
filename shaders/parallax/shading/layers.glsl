// The weights of the layers, and their blended material.
// Options: PARALLAX_SPLAT_MAP, without which the host gives the vertex colour as vWeights.

#include "tracing/layers.glsl"
#include "shading/material.glsl"

// The base has what layers 1 to 3 leave of 1, and a sum above 1 is scaled down. uv: the polygon's, after tiling.
vec4 layerWeights(vec2 uv) {
#if defined(PARALLAX_SPLAT_MAP)
    vec2 onMap = (unplaced(uv) - uSplatRect.xy) / (uSplatRect.zw - uSplatRect.xy);
    vec3 given = textureLod(uSplatMap, hostUv(onMap), 0.0).rgb;
#else
    vec3 given = max(vWeights, vec3(0.0));
#endif
    given = layersOf(vec4(0.0, given)).yzw;
    float sum = given.x + given.y + given.z;
    // Filtering can leave a trace of the base under a full layer, which would cost its reads.
    return sum > 0.999999 ? vec4(0.0, given / sum) : vec4(1.0 - sum, given);
}

// The surface of a blend whose layers have the given weights.
ParallaxSurface withLayers(ParallaxSurface surface, vec4 weights) {
    surface.data = layerBlend(weights);
#if defined(PARALLAX_LAYER_TILING)
    vec4 tilings = max(max(uLayerTilingsU, uLayerTilingsV), 1e-3);
    surface.steepness = dot(surface.data.shares, tilings);
#if !defined(PARALLAX_NO_LOD)
    // A finer layer needs a smaller mip level only once its texels are smaller than a pixel.
    surface.data.levels = floor(log2(clamp(tilings / surface.texelPixels, min(tilings, 1.0), tilings)) + 0.5);
#endif
#endif
    return surface;
}

// The material in one layer's two textures. Its normal is still in tangent space.
// which: 1 for that layer, and 0 for the others. slopes: what multiplies each layer's slopes.
Shading readLayer(sampler2D colours, sampler2D surfaces, Lookup at, vec4 which, vec4 slopes) {
#if defined(PARALLAX_LAYER_TILING)
    vec2 tiling = layerTiling(which);
    at = Lookup(at.uv * tiling, at.dx * tiling, at.dy * tiling);
#endif
    vec4 colour = readMap(colours, at);
    vec4 surface = readMap(surfaces, at);
    vec2 lean = surface.xy * 2.0 - 1.0;
    vec3 normal = vec3(lean * dot(slopes, which), sqrt(max(1.0 - dot(lean, lean), 0.0)));
    return Shading(colour.rgb, normal, colour.a * dot(uLayerRoughness, which), 1.0 - surface.w, surface.z, vec3(0.0));
}

// What multiplies each layer's slopes, at the depth that it has now.
vec4 layerNormalScales(float strength) {
    vec4 strengths = strength * uLayerDepths;
#if defined(PARALLAX_LAYER_TILING)
    strengths *= uLayerTilingsU;
#endif
    return uLayerNormalScales * vec4(
        slopeFactor(strengths.x, uLayerStrengths.x, uLayerMatchingStrengths.x),
        slopeFactor(strengths.y, uLayerStrengths.y, uLayerMatchingStrengths.y),
        slopeFactor(strengths.z, uLayerStrengths.z, uLayerMatchingStrengths.z),
        slopeFactor(strengths.w, uLayerStrengths.w, uLayerMatchingStrengths.w));
}

// The maps of a layer that does not show are not read.
Shading readMaterial(Lookup at, ParallaxFrame frame, ParallaxSurface surface) {
    vec4 cover = parallaxCover(surface.data.weights, uLayerOffsets + uLayerDepths * layerHeights(at.uv, surface.lod, surface.data), uBlendSharpness);
    vec4 slopes = layerNormalScales(strengthOn(frame.width));
    Shading sum = noShading();
    if (cover.x > 0.0) sum = addShading(sum, readLayer(uColourMap0, uSurfaceMap0, at, LAYER_0, slopes), cover.x);
    if (cover.y > 0.0) sum = addShading(sum, readLayer(uColourMap1, uSurfaceMap1, at, LAYER_1, slopes), cover.y);
    PARALLAX_IF_LAYER_2(if (cover.z > 0.0) sum = addShading(sum, readLayer(uColourMap2, uSurfaceMap2, at, LAYER_2, slopes), cover.z);)
    PARALLAX_IF_LAYER_3(if (cover.w > 0.0) sum = addShading(sum, readLayer(uColourMap3, uSurfaceMap3, at, LAYER_3, slopes), cover.w);)
    sum.normal = mappedNormal(sum.normal, frame);
    return sum;
}
