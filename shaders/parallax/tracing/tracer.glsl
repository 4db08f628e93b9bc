// The chosen technique, and what all techniques share. The lookups of hooks.glsl, or of lookups.glsl, come before this.

#include "tracing/cover.glsl"
#if defined(PARALLAX_NO_REPEAT)
#include "tracing/copies.glsl"
#endif
#include "tracing/surface.glsl"
#include "tracing/ray.glsl"
#include "tracing/bracket.glsl"
#include "tracing/march.glsl"
#include "generated/technique.glsl"
#if defined(PARALLAX_COLUMNS)
#include "tracing/columns.glsl"
#endif

// The t at which a ray meets the surface; above 1 if it does not.
float parallaxHitAlong(ParallaxRay ray) {
#if defined(PARALLAX_GODOT) && defined(PARALLAX_BAKED_MAP) && !defined(PARALLAX_ENVELOPES)
    // Mesa 26's lavapipe crashes if a nested loop that always runs shares its sampler with the code after it. This test
    // never holds, but the compiler cannot know that.
    if (ray.mapSize.x < 0.0) return PARALLAX_MISS;
#endif
#if !defined(PARALLAX_COLUMNS)
    return PARALLAX_FUNCTION(ray);
#elif defined(PARALLAX_CONES)
    return parallaxWalkColumns(ray);
#else
    return parallaxSettle(ray, PARALLAX_FUNCTION(ray));
#endif
}

#include "tracing/bounds.glsl"
#include "tracing/trace.glsl"
#if defined(PARALLAX_HORIZON_SHADOWS)
#include "shadows/horizon-map.glsl"
#elif defined(PARALLAX_SHADOWS)
#include "shadows/shadow.glsl"
#endif
#include "tracing/compatibility.glsl"
