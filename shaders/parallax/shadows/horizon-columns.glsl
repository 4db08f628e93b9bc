// The horizon of pixel art.

// The horizon along a light ray: how much more the ray would have to climb, over its length, to clear the relief.
// The search may stop once that passes enough.
// A rising ray is lowest where it enters a column, so the horizon is at one of those sides.
float parallaxHorizon(ParallaxRay ray, float enough) {
#if defined(PARALLAX_CONES)
    ParallaxCells cells = parallaxCells(ray);
    float most = float(PARALLAX_CONE_ITERATIONS);
#else
    float most = float(PARALLAX_SHADOW_STEPS);
#endif
    float leastStep = parallaxColumnsCrossed(ray) > most ? 1.0 / most : 0.0;
    float excess = 0.0;
    float t = parallaxColumn(ray, 0.0).y;
    while (t <= 1.0 && excess <= enough) {
        vec2 column = parallaxColumn(ray, t);
        float height = parallaxPoint(ray, t).z;
#if defined(PARALLAX_CUT_AWAY)
        if (!parallaxIsSolid(ray, 0.5 * (t + column.y))) column.x = 0.0;
#endif
        excess = max(excess, (column.x - height) / t);
#if defined(PARALLAX_CONES)
        t += max(parallaxSkipAt(ray, cells, t, height + excess * t), 0.0);
#endif
        t = max(column.y, t + leastStep);
    }
    return excess;
}
