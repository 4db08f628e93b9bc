// The march, refined by secants. PARALLAX_FUNCTION parallaxSecant.
// Options: PARALLAX_RAYMARCHING_SEARCH_STEPS is the number of secants.

// Interval mapping (Risser, Shah and Pattanaik 2005). The ray descends in equal steps until it is under the surface. Then
// the last step is split, again and again, at the point where a straight surface would be hit.
float parallaxSecant(ParallaxRay ray) {
    ParallaxBracket bracket = parallaxMarch(ray);
    if (bracket.gapBelow > 0.0) return PARALLAX_MISS;
    for (int i = 0; i < PARALLAX_RAYMARCHING_SEARCH_STEPS; i++) {
        bracket = parallaxSplit(ray, bracket, parallaxInterpolate(bracket));
    }
    return parallaxInterpolate(bracket);
}
