// Cone stepping. PARALLAX_FUNCTION parallaxCone; reads the map baked for cone, and the height map.
// Options: PARALLAX_CONE_ITERATIONS.

#include "tracing/cells.glsl"

// Advances t through the empty cone that holds the ray, and by one step more. Returns the distance
// through the cone, which is 0 or less if no cone holds the ray.
float parallaxStep(ParallaxRay ray, ParallaxCells cells, float stride, inout float t) {
    float skip = parallaxSkipAt(ray, cells, t, parallaxPoint(ray, t).z);
    t += skip > 0.0 ? skip + stride : 0.0;
    return skip;
}

// Skips through cones from t until a skip gains less than half a step.
float parallaxSkipCones(ParallaxRay ray, ParallaxCells cells, float t, float stride) {
    float skip;
    do {
        skip = parallaxStep(ray, cells, stride, t);
    } while (skip > 0.5 * stride && t < 1.0);
    return t;
}

// Skips until the ray is near the surface, then reads the height at every texel. A ray that has not hit
// after 32 reads has only brushed past, and goes back to the cones. It can miss what is thinner than a texel.
float parallaxConeFrom(ParallaxRay ray, ParallaxCells cells, float first) {
    float stride = parallaxStride(cells);
    float t = first - stride;
    float gap;
    float previous;
    do {
        t = parallaxSkipCones(ray, cells, t + stride, stride) - stride;
        float limit = min(t + 32.0 * stride, 1.0);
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

// Cone stepping, after Dummer 2006. A baked map holds empty cones over the surface. The ray jumps to the side of the
// cone that holds it until it is near the surface, then steps a texel at a time, and interpolates between its last two reads.
float parallaxCone(ParallaxRay ray) {
    ParallaxCells cells = parallaxCells(ray);
    float t = 0.0;
    // Nearly every ray from the top needs two skips, which cost less with no test between them.
    for (int i = 0; i < 2; i++) {
        parallaxStep(ray, cells, parallaxStride(cells), t);
    }
    return parallaxConeFrom(ray, cells, min(t, 1.0));
}

// How far the ray is above the surface at t, for the search of the horizon.
float parallaxCellGap(ParallaxRay ray, ParallaxCells cells, float t) {
    return parallaxGap(ray, t);
}
