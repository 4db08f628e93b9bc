// A straight ray through the relief, and how heights are read along it.
// A technique is a function that takes a ParallaxRay and returns the t at which it meets the surface.

// Runs from start, at t = 0, to start + delta, at t = 1. In both, xy is uv and z is height.
struct ParallaxRay {
    vec3 start;
    vec3 delta;
    vec2 mapSize;
    float lod;
    float pixels; // how deep the relief is on screen
    float texelPixels; // how large a texel is on screen, across the view
    float facing; // 1 straight into the surface, 0 along it
#if defined(PARALLAX_NO_REPEAT)
    ParallaxTriangle near; // that of a point on the ray
#endif
#if defined(PARALLAX_LAYER_TILING)
    float steepness;
#endif
    PARALLAX_IF_DATA(ParallaxData data;)
};

// The t of a ray that ends above the surface. Any value above 1 would do.
const float PARALLAX_MISS = 2.0;

// A ray that has used up its iterations goes on in steps of this length, so that it ends on the surface within 32 more.
const float PARALLAX_HURRIED_STEP = 1.0 / 32.0;

// The argument lean is the cosine between the ray and the polygon's normal.
ParallaxRay parallaxRay(ParallaxSurface surface, vec3 start, vec3 delta, float lean) {
    ParallaxRay ray;
    ray.start = start;
    ray.delta = delta;
    ray.mapSize = surface.mapSize;
    ray.lod = surface.lod;
    ray.pixels = surface.pixels;
    ray.texelPixels = surface.texelPixels;
    ray.facing = abs(lean);
#if defined(PARALLAX_NO_REPEAT)
    // A triangle serves for at least a fifth of its side beyond itself, and most rays hit in their first half.
    ray.near = parallaxTriangle(start.xy + delta.xy * min(0.5, 0.2 * PARALLAX_TRIANGLE_SIDE * inversesqrt(dot(delta.xy, delta.xy) + 1e-12)));
#endif
#if defined(PARALLAX_LAYER_TILING)
    ray.steepness = surface.steepness;
#endif
    PARALLAX_IF_DATA(ray.data = surface.data;)
    return ray;
}

vec3 parallaxPoint(ParallaxRay ray, float t) {
    PARALLAX_RECORD(lastPoint = ray.start + ray.delta * t;)
    return ray.start + ray.delta * t;
}

#if defined(PARALLAX_ENVELOPES) && !defined(PARALLAX_FULL_HEIGHTS)
// The source is a ray or a surface.
#define PARALLAX_HEIGHT(source, uv, lod) parallaxEnvelopes(uv, PARALLAX_WITH_DATA(lod, source.data)).r
#elif defined(PARALLAX_DEPTH_MAP)
#include "tracing/inversion.glsl"
#define PARALLAX_HEIGHT(source, uv, lod) parallaxHeightAt(uv, lod)
#else
#define PARALLAX_HEIGHT(source, uv, lod) parallaxHeight(uv, PARALLAX_WITH_DATA(lod, source.data))
#endif

#if defined(PARALLAX_NEAREST)
// With nearest filtering, the height of a point is that of the centre of its texel.
#define PARALLAX_FILTERED(uv, mapSize) (floor(uv * mapSize) + 0.5) / mapSize
#else
#define PARALLAX_FILTERED(uv, mapSize) uv
#endif

#if defined(PARALLAX_NO_REPEAT)
// How far the ray is above the surface; 0 or less once it has hit.
float parallaxGap(ParallaxRay ray, float t) {
    vec3 at = parallaxPoint(ray, t);
    ParallaxCopies copies = parallaxCopiesNear(ray.near, at.xy);
    float gap = at.z;
    do {
        vec3 copy = parallaxTakeCopy(copies);
        gap -= copy.z * PARALLAX_HEIGHT(ray, copy.xy, ray.lod);
    } while (parallaxHasCopy(copies));
    return gap;
}

// The height of the surface at uv, from mip level lod.
float parallaxHeightOf(ParallaxSurface surface, vec2 uv, float lod) {
    surface.lod = lod;
    return -parallaxGap(parallaxRay(surface, vec3(uv, 0.0), vec3(0.0), 1.0), 0.0);
}
#else
// The height of the surface at uv, from mip level lod.
float parallaxHeightOf(ParallaxSurface surface, vec2 uv, float lod) {
    return PARALLAX_HEIGHT(surface, PARALLAX_FILTERED(uv, surface.mapSize), lod);
}

// How far the ray is above the surface; 0 or less once it has hit.
float parallaxGap(ParallaxRay ray, float t) {
    vec3 at = parallaxPoint(ray, t);
    return at.z - PARALLAX_HEIGHT(ray, PARALLAX_FILTERED(at.xy, ray.mapSize), ray.lod);
}
#endif

// At a distance, steps of less than a pixel on screen are wasted, so each mip level keeps a quarter of the steps of the
// one before, down to one for each pixel. At full resolution none is dropped.
float parallaxStepsWorthTaking(ParallaxRay ray, float steps) {
    return clamp(max(ray.pixels, steps * exp2(-2.0 * ray.lod)), 1.0, steps);
}
