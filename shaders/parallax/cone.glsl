// Cone stepping. PARALLAX_FUNCTION parallaxCone; reads the map baked for cone, and the height map.
// Options: PARALLAX_CONE_ITERATIONS.

// Skips from t for as long as the ray is in an empty cone, each time by the cone and one stride more.
float parallaxSkipCones(ParallaxRay ray, ParallaxCells cells, float t, float stride) {
    float skip;
    do {
        skip = parallaxSkip(cells, parallaxPlace(cells, parallaxLocate(ray, cells, t)), parallaxPoint(ray, t).z);
        t += skip > 0.0 ? skip + stride : 0.0;
    } while (skip > 0.5 * stride && t < 1.0);
    return t;
}

// Skips to the surface's neighbourhood, and feels along it a texel at a time. A ray that only brushed
// past goes back to the cones. It can miss what is thinner than a texel.
float parallaxCone(ParallaxRay ray) {
    ParallaxCells cells = parallaxCells(ray);
    float stride = parallaxStride(cells);
    float t = -stride;
    float gap;
    float previous;
    do {
        t = parallaxSkipCones(ray, cells, t + stride, stride) - stride;
        float limit = min(t + 12.0 * stride, 1.0);
        gap = 0.0;
        do {
            t = min(t + stride, 1.0);
            previous = gap;
            gap = parallaxGap(ray, t);
        } while (gap > 0.0 && t < limit);
    } while (gap > 0.0 && t < 1.0);
    if (gap > 0.0) return PARALLAX_MISS;

    ParallaxBracket bracket;
    bracket.above = max(t - stride, 0.0);
    bracket.below = t;
    // Where the first sample after a skip has hit, the surface is taken to be level over that stride.
    bracket.gapAbove = previous > 0.0 ? previous : max(gap - ray.delta.z * (t - bracket.above), 0.0);
    bracket.gapBelow = gap;
    return parallaxInterpolate(bracket);
}
