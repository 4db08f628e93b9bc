// One read and no search. PARALLAX_FUNCTION parallaxOffset.
// Options: PARALLAX_BIAS, PARALLAX_OFFSET_LIMITING.

#include "techniques/none.glsl"

// Moves along the ray to the height found under its point t.
float parallaxLevelWith(ParallaxRay ray, float t) {
    return t - parallaxGap(ray, t) / ray.delta.z;
}

// Offset mapping (Kaneko et al. 2001, Welsh 2004). It reads the height at the polygon's point, and takes the surface to
// be level around that point. That is cheap, and right only for shallow, smooth relief.
float parallaxOffset(ParallaxRay ray) {
    return parallaxLevelWith(ray, parallaxNone(ray));
}
