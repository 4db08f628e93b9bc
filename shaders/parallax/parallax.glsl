#if defined(PARALLAX_WGSL)
// Join this to your fragment shader and supply the lookups. Their v runs up the picture, and a texture's down.
//
//     fn parallaxHeight(uv: vec2f, lod: f32) -> f32 {
//         let bytes = textureSampleLevel(heightMap, heightSampler, vec2f(uv.x, 1.0 - uv.y), lod).rg;
//         return dot(bytes, vec2f(65536.0, 256.0) / 65535.0);
//     }
#if defined(PARALLAX_BAKED_TIPS)
//     fn parallaxBakedAt(uv: vec2f) -> vec4f { return textureSampleLevel(bakedMap, nearestSampler, vec2f(uv.x, 1.0 - uv.y), 0.0); }
#elif defined(PARALLAX_ENVELOPES)
//     fn parallaxEnvelopes(uv: vec2f, lod: f32) -> vec4f { return textureSampleLevel(envelopeMap, envelopeSampler, vec2f(uv.x, 1.0 - uv.y), lod); }
#elif defined(PARALLAX_BAKED_MAP)
//     fn parallaxBaked(texel: vec2i) -> vec4f { return textureLoad(bakedMap, vec2i(texel.x, i32(textureDimensions(bakedMap).y) - 1 - texel.y), 0); }
#endif
#if defined(PARALLAX_HORIZON_SHADOWS)
//     fn parallaxAxisHorizons(uv: vec2f, lod: f32) -> vec4f { return textureSampleLevel(axisHorizonMap, horizonSampler, vec2f(uv.x, 1.0 - uv.y), lod); }
//     fn parallaxDiagonalHorizons(uv: vec2f, lod: f32) -> vec4f { return textureSampleLevel(diagonalHorizonMap, horizonSampler, vec2f(uv.x, 1.0 - uv.y), lod); }
#endif
//
// Then read your other maps at the shifted uv, with the gradients of the unshifted one.
// mapSize is the size of the height map in texels.
//
//     let shifted = parallaxUv(uv, tangentToEye, mapSize, 0.05);
//     let albedo = textureSampleGrad(albedoMap, albedoSampler, vec2f(shifted.x, 1.0 - shifted.y), dpdx(uv), dpdy(uv));
#else
// Include this in your fragment shader, and define the lookups that are declared below.
//
// Then read your other maps at the shifted uv. Use the gradients of the unshifted one: the shift
// jumps at every edge of the relief, and would pick a blurry mip level there. mapSize is the size of the height map in texels.
//
//     vec2 shifted = parallaxUv(uv, tangentToEye, mapSize, 0.05);
//     vec4 albedo = textureGrad(albedoMap, shifted, dFdx(uv), dFdy(uv));
#endif

#include "options.glsl"
#include "tracing/hooks.glsl"
#include "tracing/tracer.glsl"
