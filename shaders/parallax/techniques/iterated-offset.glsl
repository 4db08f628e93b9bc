// Two reads and no search. PARALLAX_FUNCTION parallaxIteratedOffset.
// Options: PARALLAX_BIAS, PARALLAX_OFFSET_LIMITING.

#include "techniques/offset.glsl"

// Iterative parallax mapping (Premecz 2006). It offsets again, by the height found where the first offset landed.
float parallaxIteratedOffset(ParallaxRay ray) {
    return parallaxLevelWith(ray, parallaxOffset(ray));
}
