// Everything that is read at the shifted uv.

#include "tracing/tracer.glsl"
#include "shading/frame.glsl"
#include "shading/lighting.glsl"
#include "shading/lookup.glsl"

vec4 readMap(sampler2D map, Lookup at) {
#if defined(PARALLAX_UV_RECT)
    at = withinTile(at, vec2(textureSize(map, 0)), 0.0);
#endif
#if defined(PARALLAX_GODOT) && defined(PARALLAX_PLUGIN)
# ifdef SAMPLER_CLAMPS
    return textureGrad(map, hostUv(at.uv), at.dx, at.dy);
# endif
#endif
#if defined(PARALLAX_CLAMPED_READS)
    at.uv = clampedUv(at.uv, max(0.5 / vec2(textureSize(map, 0)), abs(at.dx) + abs(at.dy)));
#endif
#if PARALLAX_ANISOTROPIC_TAPS > 1
    // A row of reads along the long side of the pixel's footprint stands in for the sampler's anisotropic filter.
    vec2 size = vec2(textureSize(map, 0));
    vec2 sides = vec2(length(at.dx * size), length(at.dy * size));
    vec2 along = sides.x > sides.y ? at.dx : at.dy;
    float longSide = max(sides.x, sides.y);
    float taps = clamp(floor(longSide / max(min(sides.x, sides.y), 1.0) + 0.5), 1.0, float(PARALLAX_ANISOTROPIC_TAPS));
    float lod = log2(max(longSide / taps, 1e-3));
    vec4 sum = vec4(0.0);
    for (float tap = 0.5; tap < taps; tap += 1.0) {
        sum += textureLod(map, hostUv(at.uv) + along * (tap / taps - 0.5), lod);
    }
    return sum / taps;
#else
    return textureGrad(map, hostUv(at.uv), at.dx, at.dy);
#endif
}

vec3 readDetail(Lookup at) {
    vec2 scale = uDetailTiling / uTiling;
    vec2 uv = at.uv * scale;
    return textureGrad(uDetailMap, hostUv(uv), at.dx * scale, at.dy * scale).rgb / PARALLAX_MID_GREY;
}

// The normal of a column's side, from its outward direction in uv.
vec3 sideNormal(vec2 side, ParallaxFrame frame) {
    return normalize(parallaxToWorld(frame, vec3(side.x, (side.y - side.x * frame.shear) * frame.aspect, 0.0)));
}

// Takes a normal from the map's tangent space to the frame's space.
vec3 mappedNormal(vec3 normal, ParallaxFrame frame) {
    // The map's slopes are those of square texels; a stretched tile stretches them too.
    normal.y = (normal.y * uMapSize.y / uMapSize.x - normal.x * frame.shear) * frame.aspect;
    return normalize(parallaxToWorld(frame, vec3(normal.xy, max(normal.z, 1e-3))));
}

// How much steeper a normal map has to be at a strength than at the given one, for which its scale was chosen; 0 for that
// keeps it fixed. Normals that were derived from the heights follow the strength in proportion, and have 0 for matching.
// Others follow it from the strength at which they match the heights up to three times that, where their grain turns to noise.
float slopeFactor(float strength, float given, float matching) {
    float most = matching > 0.0 ? 3.0 * matching : 1e6;
    return given > 0.0 ? clamp(strength, matching, most) / clamp(given, matching, most) : 1.0;
}

// Applies a material's tint and its other factors to what its maps hold.
Shading withFactors(Shading shading) {
    shading.albedo *= uTint.rgb;
    shading.roughness = mix(uRoughnessRange.x, uRoughnessRange.y, shading.roughness);
    shading.metallic = mix(uMetallicRange.x, uMetallicRange.y, shading.metallic);
    shading.occlusion = mix(uOcclusionRange.x, uOcclusionRange.y, shading.occlusion);
    shading.emission *= uEmissionTint;
    return shading;
}
