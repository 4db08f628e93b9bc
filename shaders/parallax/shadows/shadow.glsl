// The relief's shadows on itself. Call parallaxShadow() with the hit from parallaxTrace().
// Options: PARALLAX_SOFT_SHADOWS with PARALLAX_LIGHT_RADIUS.

#if defined(PARALLAX_CUT_AWAY)
// Whether there is any relief at the ray's point t to cast a shadow.
bool parallaxIsSolid(ParallaxRay ray, float t) {
    vec2 uv = parallaxPoint(ray, t).xy;
#if defined(PARALLAX_NO_REPEAT)
    uv = parallaxMainUv(parallaxCopiesNear(ray.near, uv));
#endif
    return !parallaxIsCutAway(uv, ray.lod);
}

#endif
#if defined(PARALLAX_COLUMNS)
#include "shadows/horizon-columns.glsl"
#elif defined(PARALLAX_CONES)
#include "shadows/horizon-cones.glsl"
#else
#include "shadows/horizon-marched.glsl"
#endif

// A light ray starts this far over the surface: an eighth of a grey level, which is more than filtering rounds by.
const float PARALLAX_SHADOW_LIFT = 5e-4;

// The point at which a ray to the light starts. A hit that is only near the surface would shadow itself, so the height
// is taken from the surface.
vec3 parallaxLightStart(ParallaxSurface surface, ParallaxHit hit) {
#if defined(PARALLAX_COLUMNS)
    // A hit on a column's side lies just inside it, and the ray starts just outside.
    if (dot(hit.side, hit.side) > 0.0) return vec3(hit.uv + hit.side * 2.0 * PARALLAX_COLUMN_NUDGE / surface.mapSize, hit.height);
#endif
#if defined(PARALLAX_COLUMNS) || !(defined(PARALLAX_ENVELOPES) || defined(PARALLAX_BAKED_TIPS) || defined(PARALLAX_BAKED_CORNERS))
    return vec3(hit.uv, parallaxHeightOf(surface, hit.uv, surface.lod) + PARALLAX_SHADOW_LIFT);
#elif defined(PARALLAX_ENVELOPES)
    return vec3(hit.uv, parallaxHeightOf(surface, hit.uv, floor(surface.lod)) + PARALLAX_ENVELOPE_LIFT);
#elif defined(PARALLAX_BAKED_TIPS)
    return vec3(hit.uv, parallaxHeightOf(surface, hit.uv, surface.lod) + PARALLAX_EDGE_LIFT);
#else
    return vec3(hit.uv, hit.height);
#endif
}

// Whether a ray to the light meets the relief. Each technique that has a baked map has its own way to tell.
bool parallaxIsBlocked(ParallaxRay ray) {
#if defined(PARALLAX_COLUMNS) || !defined(PARALLAX_CONES) || defined(PARALLAX_CUT_AWAY)
    return parallaxHorizon(ray, 0.0) > 0.0;
#elif defined(PARALLAX_ENVELOPES)
    return parallaxEnvelopeBlocks(ray);
#elif defined(PARALLAX_BAKED_TIPS)
    return parallaxEdgeBlocks(ray);
#elif defined(PARALLAX_BAKED_CORNERS)
    return parallaxExactBlocks(ray);
#else
    return parallaxConeFrom(ray, parallaxCells(ray), 0.0) <= 1.0;
#endif
}

// The ray from a hit to the top of the relief, or to the light if that is nearer than the top.
// direction: in tangent space and tile widths; reach: the most that it may be multiplied by.
ParallaxRay parallaxLightRay(ParallaxSurface surface, ParallaxHit hit, vec3 direction, float reach) {
    vec3 start = parallaxLightStart(surface, hit);
    vec3 delta = vec3(parallaxAlong(surface, direction.xy), direction.z / max(surface.depth, 1e-6));
    delta *= min(reach, max(1.0 - start.z, 1e-6) / max(delta.z, 1e-6));
    // The ray starts one step of a sampler's 8-bit fraction along, 0.004 of a texel, so that rounding in the hit
    // cannot shadow it, even on a wall.
    start += delta * min(0.004 / max(length(delta.xy * surface.mapSize), 1e-6), 0.5);
    ParallaxRay ray = parallaxRay(surface, start, delta, normalize(direction).z);
#if defined(PARALLAX_BOUNDED)
    ray.delta *= max(parallaxSpan(ray, surface.bounds).y, 1e-6);
#endif
    return ray;
}

// How much of a light reaches the hit, from 0 to 1.
// light: in tangent space. With w = 0, the direction towards it. With w = 1, from the hit to it in tile widths.
float parallaxShadow(ParallaxSurface surface, ParallaxHit hit, vec4 light) {
    if (light.w == 0.0 && light.z <= 0.0) return 0.0;
    // Relief more than four tiles away adds nothing to the horizon.
    float reach = light.w == 0.0 ? 4.0 / length(light.xyz) : 1.0;
#if defined(PARALLAX_SOFT_SHADOWS)
    // The share of the light's disc that stands above the horizon, sought from the disc's lower edge, as in
    // horizon mapping (Max 1988). The limits keep both edges short of 90 degrees, where the tangent has no value.
    float run = max(length(light.xy), 1e-6);
    float elevation = atan(light.z, run);
    float radius = radians(float(PARALLAX_LIGHT_RADIUS));
    float lowest = tan(max(elevation - radius, -1.5));
    float highest = tan(min(elevation + radius, 1.5706));
    ParallaxRay ray = parallaxLightRay(surface, hit, vec3(light.xy, run * lowest), reach);
    // This factor turns a rise of the ray, in heights, into a slope in tangent space.
    float perClimb = max(surface.depth, 1e-6) * length(parallaxAlong(surface, light.xy)) / (run * max(length(ray.delta.xy), 1e-12));
    float horizon = lowest + perClimb * parallaxHorizon(ray, (highest - lowest) / max(perClimb, 1e-12));
    return smoothstep(-radius, radius, elevation - atan(horizon));
#else
    ParallaxRay ray = parallaxLightRay(surface, hit, light.xyz, reach);
    return parallaxIsBlocked(ray) ? 0.0 : 1.0;
#endif
}
