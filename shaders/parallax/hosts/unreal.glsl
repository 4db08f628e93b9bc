// Unreal's world is left-handed, with z up, in centimetres.
vec3 fromEngine(vec3 world) {
    return world.xzy * 0.01;
}

vec3 toEngine(vec3 ours) {
    return ours.xzy * 100.0;
}

// Unreal keeps two channels of a normal map, with green pointing down.
vec2 engineNormal(vec4 texel) {
    return (texel.xy * 2.0 - 1.0) * vec2(1.0, -1.0);
}

#include "options.glsl"

#if defined(PARALLAX_VERTEX_WEIGHTS)
// The node sets this from the vertex colour.
vec3 vWeights;

#endif
#include "hosts/converted.glsl"
