// A ray in the cells of the map baked for cone or exact, which holds all mip levels side by side.

#include "tracing/cones.glsl"

// The ray over one mip level, whose cells have the texel centres as their corners.
struct ParallaxCells {
    vec2 count;   // of the level's texels
    ivec2 origin; // of the level within the baked map
    vec2 start;   // the ray's, in uv, with the cells' corners at whole numbers of texels
    vec2 delta;   // the ray's, in cells
    vec4 reach;   // the t gained for each unit of height above each cone's tip
    PARALLAX_IF_DATA(ParallaxData data;)
};

ParallaxCells parallaxCells(ParallaxRay ray) {
    ParallaxCells cells;
#if defined(PARALLAX_NO_LOD)
    cells.count = ray.mapSize;
    cells.origin = ivec2(0, 0);
#else
    int level = int(min(ray.lod, log2(min(ray.mapSize.x, ray.mapSize.y) + 0.5)));
    ivec2 size = ivec2(ray.mapSize);
    cells.count = vec2(size >> level);
    // The smaller levels stand in a row 3 places above the full-size one, with 4 spare places between each two.
    cells.origin = level == 0 ? ivec2(0, 0) : ivec2(size.x - (size.x >> (level - 1)) + 4 * (level - 1), size.y + 3);
#endif
    cells.start = parallaxRepeated(ray.start.xy) + 0.5 / cells.count;
    cells.delta = ray.delta.xy * cells.count;
    cells.reach = parallaxConeReach(ray, (abs(cells.delta.x) + abs(cells.delta.y)) / cells.count.x);
    PARALLAX_IF_DATA(cells.data = ray.data;)
    return cells;
}

// Returns the position of the ray at t, in cells.
vec2 parallaxLocate(ParallaxRay ray, ParallaxCells cells, float t) {
    PARALLAX_RECORD(lastPoint = parallaxPoint(ray, t);)
    return parallaxRepeated(cells.start + ray.delta.xy * t) * cells.count;
}

// Returns the place in the baked map of the cell around a point.
ivec2 parallaxPlace(ParallaxCells cells, vec2 at) {
    return cells.origin + ivec2(parallaxClamped(at, vec2(0.0, 0.0), cells.count));
}

// The t that the ray can safely advance from a height in a cell; 0 or less if it is under all four tips.
float parallaxSkip(ParallaxCells cells, ivec2 place, float height) {
    // One texel of cones serves two by two cells.
    return parallaxConeSkip(parallaxBaked(PARALLAX_WITH_DATA(place >> 1, cells.data)), height, cells.reach, cells.count.x);
}

// The same from a height over the ray's point t.
float parallaxSkipAt(ParallaxRay ray, ParallaxCells cells, float t, float height) {
    return parallaxSkip(cells, parallaxPlace(cells, parallaxLocate(ray, cells, t)), height);
}

// The step length in t. The factor 0.94 makes it 1.06 texels, a value that was tuned on real height maps.
float parallaxStride(ParallaxCells cells) {
    return parallaxStrideOver(0.94 * length(cells.delta));
}
