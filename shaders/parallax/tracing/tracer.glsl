// The chosen technique, and what all techniques share. The lookups of hooks.glsl, or of lookups.glsl, come before this.

#include "tracing/surface.glsl"
#include "tracing/ray.glsl"
#include "tracing/bracket.glsl"
#include "tracing/march.glsl"

// A technique that has a better way to trace shadows replaces these. PARALLAX_LIGHT_START() is the point at which a
// ray to the light starts. A hit that is only near the surface would shadow itself, so this one is taken from the surface.
#define PARALLAX_LIGHT_START(surface, hit) vec3(hit.uv, parallaxHeightOf(surface, hit.uv, surface.lod) + PARALLAX_SHADOW_LIFT)
#define PARALLAX_IS_BLOCKED(ray) parallaxHorizon(ray, 0.0) > 0.0

#include "generated/technique.glsl"

#if defined(PARALLAX_COLUMNS)
#include "tracing/columns.glsl"
#define PARALLAX_IF_COLUMNS(code) code
#else
#define PARALLAX_IF_COLUMNS(code)
#define PARALLAX_FIRST_HIT(ray) PARALLAX_FUNCTION(ray)
#endif
#include "tracing/bounds.glsl"
#include "tracing/trace.glsl"
#if defined(PARALLAX_SHADOWS)
#include "shadows/shadow.glsl"
#endif
#include "tracing/compatibility.glsl"
