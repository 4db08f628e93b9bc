// The march, refined by a finer one. PARALLAX_FUNCTION parallaxContact.
// Options: PARALLAX_RAYMARCHING_SEARCH_STEPS is the number of fine steps.

// Contact refinement (Riccardi 2019). The ray descends in equal steps until it is under the surface, and then marches
// again, in finer steps, through the step that crossed it.
float parallaxContact(ParallaxRay ray) {
    ParallaxBracket coarse = parallaxMarch(ray);
    if (coarse.gapBelow > 0.0) return PARALLAX_MISS;
    float steps = max(float(PARALLAX_RAYMARCHING_SEARCH_STEPS), 1.0);
    return parallaxInterpolate(parallaxMarchBetween(ray, coarse.above, coarse.gapAbove, coarse.below, steps));
}
