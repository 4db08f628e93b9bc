// Pixel art, where each texel is a flat-topped column with upright sides.

// A point this near to a side, in texels, belongs to the column that the ray is entering.
const float PARALLAX_COLUMN_NUDGE = 1.0 / 128.0;

// Returns the height of the column that the ray is over at t, and the t at which it leaves that column.
vec2 parallaxColumn(ParallaxRay ray, float t) {
    float level = floor(ray.lod);
    vec2 count = max(floor(ray.mapSize * exp2(-level)), 1.0);
    vec2 ahead = step(0.0, ray.delta.xy);
    vec2 at = parallaxPoint(ray, t).xy * count;
    vec2 column = floor(at + (ahead - 0.5) * PARALLAX_COLUMN_NUDGE);
    vec2 sides = abs(column + ahead - at) / max(abs(ray.delta.xy * count), 1e-9);
    return vec2(PARALLAX_HEIGHT(ray, (column + 0.5) / count, level), t + min(sides.x, sides.y));
}

// Returns the t at which the ray hits the side or the top of the column that it is over at t, or PARALLAX_MISS.
float parallaxColumnHit(ParallaxRay ray, float t, vec2 column) {
    float gap = max(parallaxPoint(ray, t).z - column.x, 0.0);
    float lands = t + gap / max(-ray.delta.z, 1e-9);
    // The small allowance keeps rounding from losing a hit on a black floor.
    return lands <= min(column.y, 1.00001) ? min(lands, 1.0) : PARALLAX_MISS;
}

// The number of columns that the whole ray crosses.
float parallaxColumnsCrossed(ParallaxRay ray) {
    return dot(abs(ray.delta.xy), ray.mapSize) * exp2(-floor(ray.lod));
}

#if defined(PARALLAX_CONES)
// The true first hit. It walks from column to column (Amanatides and Woo 1987), and skips those that the cones show
// to be lower than the ray.
float parallaxWalkColumns(ParallaxRay ray) {
    ParallaxCells cells = parallaxCells(ray);
    float left = float(PARALLAX_CONE_ITERATIONS);
    float hit = PARALLAX_MISS;
    float t = 0.0;
    while (hit > 1.0 && t <= 1.0) {
        float skip = parallaxSkipAt(ray, cells, t, parallaxPoint(ray, t).z);
        t = min(t + max(skip, 0.0), 1.0);
        vec2 column = parallaxColumn(ray, t);
        hit = parallaxColumnHit(ray, t, column);
        left -= 1.0;
        t = column.y + (left > 0.0 ? 0.0 : PARALLAX_HURRIED_STEP);
    }
    return hit;
}
#else
// Finds the true hit among the seven columns around a technique's own, three on either side. That one is kept if there is none.
float parallaxSettle(ParallaxRay ray, float near) {
    float t = max(min(near, 1.0) - 3.0 / max(parallaxColumnsCrossed(ray), 1e-6), 0.0);
    float hit = PARALLAX_MISS;
    for (float left = 7.0; left > 0.0 && hit > 1.0 && t <= 1.0; left -= 1.0) {
        vec2 column = parallaxColumn(ray, t);
        hit = parallaxColumnHit(ray, t, column);
        t = column.y;
    }
    return hit > 1.0 ? near : hit;
}
#endif

// Moves a hit's uv to just inside its column, so that the other maps are read there. heading: the ray's, in uv.
// Returns the outward direction in uv of the side that the hit lies on, or zero on a column's top.
vec2 parallaxColumnSide(ParallaxSurface surface, vec2 heading, float height, inout vec2 uv) {
    vec2 forward = 2.0 * step(0.0, heading) - 1.0;
    uv += forward * PARALLAX_COLUMN_NUDGE / surface.mapSize;
    vec2 depthInside = fract(forward * uv * surface.mapSize) - PARALLAX_COLUMN_NUDGE;
    vec2 sinceEntering = depthInside / max(abs(heading * surface.mapSize), 1e-9);
    bool onSide = surface.lod < 1.0 && height < parallaxHeightOf(surface, uv, 0.0) - 1e-4;
    return onSide ? -forward * (sinceEntering.x < sinceEntering.y ? vec2(1.0, 0.0) : vec2(0.0, 1.0)) : vec2(0.0);
}
