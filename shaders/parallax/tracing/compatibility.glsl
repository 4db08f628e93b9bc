// Functions that includes have always offered, and that the tracer itself does not call. No complete shader has them.

#include "tracing/inversion.glsl"

// For your own use: the height at uv, with the filtering of a map of the given size.
float parallaxTexelHeight(vec2 mapSize, vec2 uv, PARALLAX_WITH_DATA(float lod, ParallaxData data)) {
    return parallaxHeightAt(PARALLAX_FILTERED(uv, mapSize), PARALLAX_WITH_DATA(lod, data));
}

// For your own use: the same at a ray's mip level.
float parallaxHeightUnder(ParallaxRay ray, vec2 uv) {
    return parallaxTexelHeight(ray.mapSize, uv, PARALLAX_WITH_DATA(ray.lod, ray.data));
}

// For your own use: the t at which any ray meets the surface; above 1 if it does not.
float parallaxFirstHit(ParallaxRay ray) {
    return parallaxHitAlong(ray);
}
