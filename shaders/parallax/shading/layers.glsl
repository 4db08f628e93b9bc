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

// How much of each layer shows. With more sharpness the higher layer counts for more, and the lesser ones drop out.
vec4 layerCover(vec4 weights, vec4 heights) {
    // At full sharpness the top of the relief counts 64 times as much as its floor, and a layer shows only if it is
    // within a tenth of the best. A cut at exactly the best would leave nothing.
    vec4 score = weights * exp2(6.0 * uBlendSharpness * heights);
    vec4 cover = max(score - 0.9 * uBlendSharpness * max(max(score.x, score.y), max(score.z, score.w)), 0.0);
    return cover / (cover.x + cover.y + cover.z + cover.w);
}

// Adds a layer's texels to a sum whose normal is still in tangent space.
Shading addLayer(Shading sum, vec4 colour, vec4 surface, float normalScale, float roughness, float cover) {
    vec2 lean = surface.xy * 2.0 - 1.0;
    sum.albedo += colour.rgb * cover;
    sum.roughness += colour.a * roughness * cover;
    sum.normal += vec3(lean * normalScale, sqrt(max(1.0 - dot(lean, lean), 0.0))) * cover;
    sum.occlusion += surface.z * cover;
    sum.metallic += (1.0 - surface.w) * cover;
    return sum;
}

// What multiplies each layer's slopes, at the depth that it has now.
vec4 layerNormalScales(float strength) {
    vec4 strengths = strength * uLayerDepths;
    return uLayerNormalScales * vec4(
        slopeFactor(strengths.x, uLayerStrengths.x, uLayerMatchingStrengths.x),
        slopeFactor(strengths.y, uLayerStrengths.y, uLayerMatchingStrengths.y),
        slopeFactor(strengths.z, uLayerStrengths.z, uLayerMatchingStrengths.z),
        slopeFactor(strengths.w, uLayerStrengths.w, uLayerMatchingStrengths.w));
}

// The maps of a layer that does not show are not read.
Shading readMaterial(Lookup at, ParallaxFrame frame, ParallaxSurface surface) {
    vec4 cover = layerCover(surface.data.weights, uLayerOffsets + uLayerDepths * layerHeights(at.uv, surface.lod, surface.data.weights));
    vec4 slopes = layerNormalScales(strengthOn(frame.width));
    Shading sum;
    sum.albedo = vec3(0.0);
    sum.normal = vec3(0.0);
    sum.roughness = 0.0;
    sum.metallic = 0.0;
    sum.occlusion = 0.0;
    sum.emission = vec3(0.0);
    if (cover.x > 0.0) sum = addLayer(sum, readMap(uColourMap0, at), readMap(uSurfaceMap0, at), slopes.x, uLayerRoughness.x, cover.x);
    if (cover.y > 0.0) sum = addLayer(sum, readMap(uColourMap1, at), readMap(uSurfaceMap1, at), slopes.y, uLayerRoughness.y, cover.y);
    PARALLAX_IF_LAYER_2(if (cover.z > 0.0) sum = addLayer(sum, readMap(uColourMap2, at), readMap(uSurfaceMap2, at), slopes.z, uLayerRoughness.z, cover.z);)
    PARALLAX_IF_LAYER_3(if (cover.w > 0.0) sum = addLayer(sum, readMap(uColourMap3, at), readMap(uSurfaceMap3, at), slopes.w, uLayerRoughness.w, cover.w);)
    sum.normal = mappedNormal(sum.normal, frame);
    return sum;
}
