// The horizon, for the techniques that have only the heights.

// Keeps the higher of two horizons: x is the excess, and y the t where it was found.
vec2 parallaxHigher(ParallaxRay ray, vec2 best, float t) {
    float excess = -parallaxGap(ray, t) / t;
#if defined(PARALLAX_CUT_AWAY)
    if (!parallaxIsSolid(ray, t)) return best;
#endif
    return excess > best.x ? vec2(excess, t) : best;
}

// The horizon along a light ray: how much more the ray would have to climb, over its length, to clear the relief.
// The search may stop once that passes enough.
// The samples are densest near the start, where a small bump hides the most sky. A search around the highest
// of them finds the crest between two samples, which would otherwise show as bands in the shadow.
float parallaxHorizon(ParallaxRay ray, float enough) {
    float steps = parallaxStepsWorthTaking(ray, float(PARALLAX_SHADOW_STEPS));
    vec2 best = vec2(-1e9, 1.0);
    for (float i = 1.0; i < steps + 1.0 && best.x <= enough; i += 1.0) {
        float share = min(i / steps, 1.0);
        best = parallaxHigher(ray, best, share * share);
    }
    // Five halvings place the crest to within a 32nd of the distance between two samples.
    float reach = sqrt(best.y) / steps;
    for (float left = min(5.0, steps - 1.0); left > 0.5 && best.x <= enough; left -= 1.0) {
        float centre = best.y;
        best = parallaxHigher(ray, parallaxHigher(ray, best, min(centre + reach, 1.0)), max(centre - reach, 0.5 * centre));
        reach *= 0.5;
    }
    return max(best.x, 0.0);
}
