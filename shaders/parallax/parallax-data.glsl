// This form hands a value of your own type to each lookup. Declare the type and the lookups before you include it:
//
//     struct ParallaxData { vec4 weights; };
//     float parallaxHeight(vec2 uv, float lod, ParallaxData data) { return dot(textureLod(heightMap, uv, lod), data.weights); }
#if defined(PARALLAX_BAKED_TIPS)
//     vec4 parallaxBakedAt(vec2 uv, ParallaxData data) { /* cone tips that are nowhere under those heights */ }
#elif defined(PARALLAX_ENVELOPES)
//     vec4 parallaxEnvelopes(vec2 uv, float lod, ParallaxData data) { /* the same sum of those layers' envelope maps */ }
#elif defined(PARALLAX_BAKED_MAP)
//     vec4 parallaxBaked(ivec2 texel, ParallaxData data) { /* a texel of the map baked for those heights */ }
#endif
#if defined(PARALLAX_HORIZON_SHADOWS)
//     vec4 parallaxAxisHorizons(vec2 uv, float lod, ParallaxData data) { /* the first texture of those heights' horizon map */ }
//     vec4 parallaxDiagonalHorizons(vec2 uv, float lod, ParallaxData data) { /* its second texture */ }
#endif
//
// Then read your other maps at the shifted uv, with the gradients of the unshifted one:
//
//     vec2 shifted = parallaxUv(uv, tangentToEye, vec2(textureSize(heightMap, 0)), 0.05, ParallaxData(weights));
//
// For parallaxTrace() and parallaxShadow(), set the data of the surface that parallaxSurface() returns.

#include "options.glsl"
#include "tracing/tracer.glsl"
