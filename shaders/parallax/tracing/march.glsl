// The march in equal steps, shared by every technique that refines it.
// Options: PARALLAX_RAYMARCHING_STEPS, PARALLAX_RAYMARCHING_MIN_STEPS.

// The number of steps for a ray.
float parallaxStepCount(ParallaxRay ray) {
#if PARALLAX_RAYMARCHING_MIN_STEPS > 0
    // Left fractional: a whole count would draw a ring wherever it changes.
    float steps = mix(float(PARALLAX_RAYMARCHING_STEPS), float(PARALLAX_RAYMARCHING_MIN_STEPS), ray.facing);
#else
    float steps = float(PARALLAX_RAYMARCHING_STEPS);
#endif
    return parallaxStepsWorthTaking(ray, steps);
}

// Walks from t = first, where the gap is known, to t = last, and stops at the first sample that has hit.
ParallaxBracket parallaxMarchBetween(ParallaxRay ray, float first, float gap, float last, float steps) {
    ParallaxBracket bracket;
    bracket.above = first;
    bracket.below = first;
    bracket.gapAbove = gap;
    bracket.gapBelow = gap;
    float stride = (last - first) / steps;
    for (float i = 1.0; bracket.gapBelow > 0.0 && bracket.below < last; i += 1.0) {
        bracket.above = bracket.below;
        bracket.gapAbove = bracket.gapBelow;
        // The last sample lies exactly on the end, or rounding could leave it short of a black floor.
        bracket.below = i < steps ? first + i * stride : last;
        bracket.gapBelow = parallaxGap(ray, bracket.below);
    }
    return bracket;
}

// Marches the whole ray.
ParallaxBracket parallaxMarch(ParallaxRay ray) {
    return parallaxMarchBetween(ray, 0.0, parallaxGap(ray, 0.0), 1.0, parallaxStepCount(ray));
}
