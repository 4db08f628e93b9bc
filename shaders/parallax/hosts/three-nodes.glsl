#include "options.glsl"

#if defined(PARALLAX_VERTEX_WEIGHTS)
// The material sets this from the vertex colour.
vec3 vWeights;

#endif
#include "hosts/engine.glsl"

SurfaceHit reliefHit;
Shading reliefShading;

// Traces the relief and reads the material, in world space. Returns 0 where the pixel is cut out, or a decal's opacity.
// position: relative to origin, which is the camera's. So is that of the hit.
float traceRelief(vec3 origin, vec3 position, vec3 normal, vec3 tangent, vec2 uv, vec3 toEye) {
    SurfaceHit hit;
    reliefShading = readMesh(origin, position, normalize(normal), tangent, uv, normalize(toEye), hit);
    reliefHit = hit;
    return hit.coverage;
}

// How much of a light reaches the hit.
float reliefLit(vec3 toLight) {
#if defined(PARALLAX_SELF_SHADOWS)
    return selfShadow(reliefHit, vec4(toLight, 0.0));
#else
    return 1.0;
#endif
}

// The uv at which one read of a map gives what the hit shows.
vec2 reliefMainUv() {
#if defined(PARALLAX_NO_REPEAT)
    return parallaxMainUv(reliefHit.traced.copies);
#else
    return reliefHit.traced.uv;
#endif
}

// The opacity at the hit, for a transparent material.
float reliefOpacity() {
    return readOpacity(Lookup(reliefMainUv(), reliefHit.at.dx, reliefHit.at.dy));
}
