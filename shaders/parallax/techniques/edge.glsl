// Cone skipping, then a walk over the texel grid. PARALLAX_FUNCTION parallaxEdge; reads the map baked for edge,
// and the height map. Options: PARALLAX_CONE_ITERATIONS, which bounds every loop here.

#include "tracing/tips.glsl"

// The texel grid as a ray crosses it, along u and along v.
struct ParallaxGrid {
    vec2 spacing;  // the t between two lines
    vec2 backward; // the texels in a tile, negative where the ray runs forwards
};

ParallaxGrid parallaxGrid(ParallaxCells cells) {
    ParallaxGrid grid;
    // A ray that crosses more than four lines for each of its iterations reads only some of them.
    grid.spacing = 1.0 / clamp(abs(cells.delta), 1e-9, 4.0 * float(PARALLAX_CONE_ITERATIONS));
    grid.backward.x = cells.delta.x < 0.0 ? cells.count.x : -cells.count.x;
    grid.backward.y = cells.delta.y < 0.0 ? cells.count.y : -cells.count.y;
    return grid;
}

// How much further than t the ray crosses the next line of each direction.
vec2 parallaxToLines(ParallaxGrid grid, ParallaxRay ray, float t) {
    return fract(parallaxPoint(ray, t).xy * grid.backward + 0.5) * grid.spacing;
}

// The same after a step that went no further than the nearer line.
vec2 parallaxAfterStep(ParallaxGrid grid, vec2 toLines, float taken) {
    return vec2(
        toLines.x > taken ? toLines.x - taken : grid.spacing.x,
        toLines.y > taken ? toLines.y - taken : grid.spacing.y);
}

// Skips through cones from t until a skip gains little more than a stride. Under 1.25 strides, a read of the heights
// gets nearly as far, and may find the hit.
float parallaxSkipTips(ParallaxRay ray, ParallaxCells cells, float t) {
    float least = 1.25 * parallaxStride(cells);
    float skip;
    do {
        skip = parallaxSkipAt(ray, cells, t, parallaxPoint(ray, t).z);
        t += skip;
    } while (skip > least && t < 1.0);
    return t;
}

// Finds the hit to within a texel, in two phases. First the ray skips through baked empty cones (after Dummer 2006) until
// it is near the surface. Then it reads the height wherever it crosses a line of the texel grid (after Amanatides and
// Woo 1987). Along such a line the surface is straight, so these reads find every crest and wall. Between two crossings
// a twisted cell can bulge, so a ray that is within a grey level of the surface takes shorter steps there.
float parallaxEdge(ParallaxRay ray) {
    ParallaxCells cells = parallaxCells(ray);
    ParallaxGrid grid = parallaxGrid(cells);
    float stride = parallaxStride(cells);
    // A step is at most one stride for each grey level of the gap, and a fifth of a stride more.
    float perGap = 255.0 * stride;
    float shortest = 0.2 * stride;
    float t = 0.0;
    float taken;
    float gap;
    float gapBefore;
    do {
        t = parallaxSkipTips(ray, cells, t);
        // A ray that has not hit after 20 texels has only brushed past, and goes back to the cones.
        float limit = min(t + 20.0 * stride, 1.0);
        vec2 toLines = parallaxToLines(grid, ray, t);
        // The first read is where the cones ended.
        float longest = 0.0;
        gapBefore = 0.0;
        // The loop is left in its middle, because Mesa 22's llvmpipe goes on working out the first half for a pixel that has left.
        while (true) {
            taken = min(min(toLines.x, toLines.y), longest);
            t += taken;
            gap = parallaxGap(ray, t);
            if (!(gap > 0.0 && t < limit)) break;
            toLines = parallaxAfterStep(grid, toLines, taken);
            longest = shortest + gap * perGap;
            gapBefore = gap;
        }
    } while (gap > 0.0 && t < 1.0);
    if (gap > 0.0) return PARALLAX_MISS;
    // A smaller mip level can lie above the cones. Where the first read has hit, the surface is taken to be level.
    return gapBefore > 0.0 ? t + taken * gap / (gapBefore - gap) : max(t + gap, 0.0);
}

// Whether a ray that starts on the surface and climbs away from it meets it again.
bool parallaxEdgeBlocks(ParallaxRay ray) {
    ParallaxCells cells = parallaxCells(ray);
    ParallaxGrid grid = parallaxGrid(cells);
    float stride = parallaxStride(cells);
    // The first read is an eighth of a texel from the start, where the surface may face away from the light.
    float longest = 0.125 * stride;
    float t = 0.0;
    float gap;
    do {
        // A climbing ray soon clears the surface, so the cones are tried after every four texels.
        float limit = min(t + 4.0 * stride, 1.0);
        vec2 toLines = parallaxToLines(grid, ray, t);
        while (true) {
            float taken = min(min(toLines.x, toLines.y), longest);
            t = min(t + taken, 1.0);
            gap = parallaxGap(ray, t);
            if (!(gap > 0.0 && t < limit)) break;
            toLines = parallaxAfterStep(grid, toLines, taken);
            longest = 1.0;
        }
        if (gap > 0.0) t = parallaxSkipTips(ray, cells, t);
    } while (gap > 0.0 && t < 1.0);
    return gap <= 0.0;
}

// The hit is so close to the surface that a light ray needs to start only about one step of 16 bits over it.
const float PARALLAX_EDGE_LIFT = 2e-5;

// How far the ray is above the surface at t, for the search of the horizon.
float parallaxCellGap(ParallaxRay ray, ParallaxCells cells, float t) {
    return parallaxGap(ray, t);
}
