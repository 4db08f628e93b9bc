// Unity's world is left-handed, with y up.
vec3 fromEngine(vec3 world) {
    return vec3(world.x, world.y, -world.z);
}

vec3 toEngine(vec3 ours) {
    return vec3(ours.x, ours.y, -ours.z);
}

// Which channels hold a normal depends on the platform, and Unity's own function knows.
vec2 engineNormal(vec4 texel) {
    return UnpackNormal(texel).xy;
}

#include "options.glsl"

#if defined(PARALLAX_VERTEX_WEIGHTS)
// Each pass sets this from the vertex colour.
vec3 vWeights;

#endif
#include "hosts/converted.glsl"
