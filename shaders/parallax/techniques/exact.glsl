// The true first hit. PARALLAX_FUNCTION parallaxExact; reads the map baked for exact, and no height map.
// Options: PARALLAX_CONE_ITERATIONS.

#include "tracing/cells.glsl"

// The heights of two neighbouring corners, each kept as a high and a low byte.
vec2 parallaxCorners(PARALLAX_WITH_DATA(ivec2 texel, ParallaxData data)) {
    vec4 bytes = parallaxBaked(PARALLAX_WITH_DATA(texel, data));
    return bytes.xz * (65280.0 / 65535.0) + bytes.yw * (255.0 / 65535.0);
}

// The ray's gap to a cell's bilinear patch, s after the point at: gap.x + gap.y * s + gap.z * s * s.
vec3 parallaxPatchGap(ParallaxRay ray, ivec2 place, vec3 at, vec2 delta) {
    // The corners lie to the right of the cones, which take half the map's width and 32 spare places.
    ivec2 texel = place + ivec2((int(ray.mapSize.x) >> 1) + 32, 0);
    vec2 lower = parallaxCorners(PARALLAX_WITH_DATA(texel, ray.data));
    vec2 upward = parallaxCorners(PARALLAX_WITH_DATA(texel + ivec2(0, 1), ray.data)) - lower;
    vec2 sides = lower + upward * at.y;
    float across = sides.y - sides.x;
    float twist = upward.y - upward.x;
    return vec3(
        at.z - sides.x - across * at.x,
        ray.delta.z - across * delta.x - (upward.x + twist * at.x) * delta.y,
        -twist * delta.x * delta.y);
}

// Whether the gap closes within span: at either end, or at its lowest point between them.
bool parallaxCloses(vec3 gap, float span) {
    bool turns = gap.y < 0.0 && gap.y + 2.0 * gap.z * span > 0.0;
    return min(gap.x, gap.x + (gap.y + gap.z * span) * span) <= 0.0 || (turns && gap.y * gap.y >= 4.0 * gap.z * gap.x);
}

// Returns the first root of the gap. The quadratic formula has two forms, and each is used where it
// does not subtract nearly equal numbers.
float parallaxRoot(vec3 gap) {
    if (gap.x <= 0.0) return 0.0;
    float sum = sqrt(max(gap.y * gap.y - 4.0 * gap.z * gap.x, 0.0)) + abs(gap.y);
    return gap.y <= 0.0 ? 2.0 * gap.x / sum : sum / (-2.0 * gap.z);
}

// Skips what the cones show to be empty, and tests the ray against the surface in every other cell.
// Returns whether it hits, and gives the t at which it stopped in that cell and the gap from there.
bool parallaxWalk(ParallaxRay ray, out float t, out vec3 gap) {
    ParallaxCells cells = parallaxCells(ray);
    vec2 ahead = step(0.0, cells.delta);
    vec2 perCell = (2.0 * ahead - 1.0) / max(abs(cells.delta), 1e-9);
    // A point on a wall belongs to the cell that the ray is entering, so the ray is moved on by a 512th of a cell.
    vec2 nudge = (ahead - 0.5) / 256.0;
    cells.start += nudge / cells.count;

    float next = 0.0;
    float left = float(PARALLAX_CONE_ITERATIONS);
    gap = vec3(1.0, 0.0, 0.0);
    bool found = false;
    do {
        t = next;
        vec2 located = parallaxLocate(ray, cells, t);
        vec3 at = vec3(fract(located) - nudge, ray.start.z + ray.delta.z * t);
        vec2 walls = (ahead - at.xy) * perCell;
        float wall = min(walls.x, walls.y);
        ivec2 place = parallaxPlace(cells, located);
        // The cones hold anywhere in the cell, so the skip can start where the ray leaves it.
        float skip = parallaxSkip(cells, place, at.z + min(ray.delta.z, 0.0) * wall);
        if (skip <= 0.0) {
            gap = parallaxPatchGap(ray, place, at, cells.delta);
            found = parallaxCloses(gap, wall);
        }
        left -= 1.0;
        next = t + wall + max(skip, left > 0.0 ? 0.0 : PARALLAX_HURRIED_STEP);
    } while (!found && next <= 1.0);
    return found;
}

// The true first hit. The ray skips through baked empty cones (after Dummer 2006). Wherever they leave it, it is solved
// against the bilinear patch between four texel centres, which is a quadratic equation (Ramsey, Potter and Hansen 2004).
float parallaxExact(ParallaxRay ray) {
    float t;
    vec3 gap;
    bool found = parallaxWalk(ray, t, gap);
    return found ? t + parallaxRoot(gap) : PARALLAX_MISS;
}

// Whether a ray that starts on the surface meets it again.
bool parallaxExactBlocks(ParallaxRay ray) {
    float t;
    vec3 gap;
    return parallaxWalk(ray, t, gap);
}

// How far the ray is above the surface at t, by the corners of the cell there.
float parallaxCellGap(ParallaxRay ray, ParallaxCells cells, float t) {
    vec2 located = parallaxLocate(ray, cells, t);
    return parallaxPatchGap(ray, parallaxPlace(cells, located), vec3(fract(located), parallaxPoint(ray, t).z), cells.delta).x;
}
