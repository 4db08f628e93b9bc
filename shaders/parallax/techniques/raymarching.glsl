// Steep, occlusion and relief mapping. PARALLAX_FUNCTION parallaxRaymarching.
// Options: PARALLAX_RAYMARCHING_INTERPOLATE, and PARALLAX_RAYMARCHING_SEARCH_STEPS, which wins over it.

// Relief mapping (Policarpo, Oliveira and Comba 2005). It halves the step that crossed the surface, again and again.
float parallaxBisect(ParallaxRay ray, ParallaxBracket bracket) {
    for (int i = 0; i < PARALLAX_RAYMARCHING_SEARCH_STEPS; i++) {
        bracket = parallaxSplit(ray, bracket, 0.5 * (bracket.above + bracket.below));
    }
    return 0.5 * (bracket.above + bracket.below);
}

// Steep parallax mapping (McGuire and McGuire 2005). The ray descends in equal steps until a sample is under the surface,
// so it can miss whatever is thinner than a step. Parallax occlusion mapping (Tatarchuk 2006) then interpolates between
// the last two samples.
float parallaxRaymarching(ParallaxRay ray) {
    ParallaxBracket bracket = parallaxMarch(ray);
    if (bracket.gapBelow > 0.0) return PARALLAX_MISS;
#if PARALLAX_RAYMARCHING_SEARCH_STEPS > 0
    return parallaxBisect(ray, bracket);
#elif defined(PARALLAX_RAYMARCHING_INTERPOLATE)
    return parallaxInterpolate(bracket);
#else
    return bracket.below;
#endif
}
