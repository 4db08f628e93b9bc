// A ray over the map baked for edge, which lies over the tile like any other map.

#include "tracing/cones.glsl"

// The ray over the mip level that heights are read from.
struct ParallaxCells {
    vec2 count; // of the level's texels
    vec2 delta; // the ray's, in those texels
    vec4 reach; // the t gained for each unit of height above each cone's tip
};

ParallaxCells parallaxCells(ParallaxRay ray) {
    ParallaxCells cells;
#if defined(PARALLAX_NO_LOD)
    cells.count = ray.mapSize;
#else
    cells.count = max(floor(ray.mapSize * exp2(-floor(ray.lod))), 1.0);
#endif
    cells.delta = ray.delta.xy * cells.count;
    cells.reach = parallaxConeReach(ray, abs(ray.delta.x) + abs(ray.delta.y) * ray.mapSize.y / ray.mapSize.x);
    return cells;
}

// The t that the ray can safely advance from a height over its point t; 0 if that is under all four tips.
float parallaxSkipAt(ParallaxRay ray, ParallaxCells cells, float t, float height) {
    vec2 uv = parallaxClamped(parallaxPoint(ray, t).xy, 0.5 / ray.mapSize, 1.0 - 0.5 / ray.mapSize);
    return max(parallaxConeSkip(parallaxBakedAt(PARALLAX_WITH_DATA(uv, ray.data)), height, cells.reach, cells.count.x), 0.0);
}

// The step length in t: one texel along the axis on which the ray moves faster.
float parallaxStride(ParallaxCells cells) {
    return parallaxStrideOver(max(abs(cells.delta.x), abs(cells.delta.y)));
}
