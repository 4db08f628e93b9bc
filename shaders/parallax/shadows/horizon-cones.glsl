// The horizon, for the techniques that have baked cones.

// The horizon along a light ray: how much more the ray would have to climb, over its length, to clear the relief.
// The search may stop once that passes enough.
// It skips the cones, and lifts the ray over whatever it meets between them.
float parallaxHorizon(ParallaxRay ray, float enough) {
    ParallaxCells cells = parallaxCells(ray);
    float stride = parallaxStride(cells);
    float excess = 0.0;
    float t = stride;
    while (t <= 1.0 && excess <= enough) {
        float skip = parallaxSkipAt(ray, cells, t, parallaxPoint(ray, t).z + excess * t);
#if defined(PARALLAX_CUT_AWAY)
        if (skip <= 0.0 && parallaxIsSolid(ray, t)) excess = max(excess, -parallaxCellGap(ray, cells, t) / t);
#else
        if (skip <= 0.0) excess = max(excess, -parallaxCellGap(ray, cells, t) / t);
#endif
        t += stride + max(skip, 0.0);
    }
    return excess;
}
