// From a view vector to the visible point, by whichever technique PARALLAX_FUNCTION names.
// Options: PARALLAX_BIAS, PARALLAX_OFFSET_LIMITING; PARALLAX_BOUNDED, and with it PARALLAX_CURVED.

#if defined(PARALLAX_CURVED)
#include "tracing/curve.glsl"
#endif

struct ParallaxHit {
    vec2 uv;
    float height;
    vec3 offset; // from the polygon's point to the hit, in tangent space and tile widths
    bool found;  // false where the ray left the surface's bounds or came out at its top
#if defined(PARALLAX_COLUMNS)
    vec2 side; // the outward direction in uv of the column's side that was hit; zero on its top
#endif
#if defined(PARALLAX_NO_REPEAT)
    ParallaxCopies copies; // read the other maps at each one's uv, and sum them by the weights
#endif
};

// How far a view ray goes along the surface for each unit that it goes down. The view may be of any length.
vec2 parallaxLateral(vec3 view) {
#if defined(PARALLAX_OFFSET_LIMITING)
    return -view.xy / length(view);
#else
    // The lower limit prevents a division by zero for a ray that runs along the surface.
    return -view.xy / max(view.z + float(PARALLAX_BIAS) * length(view), 1e-4 * max(abs(view.x), abs(view.y)));
#endif
}

#if defined(PARALLAX_NO_REPEAT)
// The copies at a point of a ray, weighted for colours, so that in a seam the higher stone shows.
ParallaxCopies parallaxShownCopies(ParallaxRay ray, vec2 uv) {
    ParallaxCopies copies = parallaxCopiesNear(ray.near, uv);
    if (dot(copies.weights, copies.weights) < 0.99) {
        float level = floor(ray.lod);
        vec4 heights = vec4(0.0);
        if (copies.weights.x > 0.0) heights.x = PARALLAX_HEIGHT(ray, vec2(copies.u.x, copies.v.x), level);
        if (copies.weights.y > 0.0) heights.y = PARALLAX_HEIGHT(ray, vec2(copies.u.y, copies.v.y), level);
        if (copies.weights.z > 0.0) heights.z = PARALLAX_HEIGHT(ray, vec2(copies.u.z, copies.v.z), level);
        copies.weights = parallaxCover(vec4(copies.weights, 0.0), heights, 0.7).xyz;
    } else {
        copies.weights = step(0.5, copies.weights);
    }
    return copies;
}

#endif
// Finds the point of the relief that is seen through the polygon's point uv.
// view: towards the eye in tangent space, of any length.
ParallaxHit parallaxTrace(ParallaxSurface surface, vec2 uv, vec3 view) {
    vec2 lateral = parallaxLateral(view);
    vec3 delta = vec3(parallaxAlong(surface, lateral * surface.depth), -1.0);
    float above = 1.0 - surface.level;
    ParallaxRay ray = parallaxRay(surface, vec3(uv - delta.xy * above, 1.0), delta, normalize(view).z);

    ParallaxHit hit;
#if defined(PARALLAX_BOUNDED)
    vec3 reached;
#if defined(PARALLAX_CURVED)
    vec2 result = parallaxTraceBent(surface, ray, lateral, reached);
#else
    vec2 result = parallaxTraceWithin(ray, surface.bounds);
    reached = parallaxPoint(ray, result.x);
#endif
    float t = result.x;
    hit.uv = clamp(reached.xy, surface.bounds.xy, surface.bounds.zw);
    hit.found = result.y > 0.0;
#else
    float t = min(parallaxHitAlong(ray), 1.0);
    vec3 reached = parallaxPoint(ray, t);
    hit.uv = reached.xy;
    hit.found = true;
#endif
    hit.height = reached.z;
#if defined(PARALLAX_COLUMNS)
    vec2 inside = hit.uv;
    hit.side = parallaxColumnSide(surface, delta.xy, hit.height, inside);
    hit.uv = inside;
#endif
#if defined(PARALLAX_NO_REPEAT)
    hit.copies = parallaxShownCopies(ray, hit.uv);
#endif
    hit.offset = vec3(lateral, -1.0) * ((t - above) * surface.depth);
    return hit;
}

// On a low-poly mesh a smooth normal can face away from the eye while its polygon is in plain view, and the ray would
// then run on without end. The shape of the pixel's footprint tells roughly how steeply the polygon is seen, and the ray
// is kept at least a fifth as steep. The margin allows for wide lenses and stretched uvs. It takes screen derivatives.
// size: a tile's width and height on the mesh, in any unit.
vec3 parallaxLimitedView(vec3 view, vec2 uv, vec2 size) {
    vec2 dx = dFdx(uv);
    vec2 dy = dFdy(uv);
    float longSide = max(max(length(dx * size), length(dy * size)), 1e-6);
    float shortSide = abs(dx.x * dy.y - dx.y * dy.x) * size.x * size.y / longSide;
    return vec3(view.xy, max(view.z, 0.2 * shortSide / longSide * max(abs(view.x), abs(view.y))));
}

// The uv to read the material's other maps at.
// uv:       the polygon's, after tiling
// view:     towards the eye in tangent space (x along u, y along v, z out), of any length
// mapSize:  the height map's size in texels
// strength: the depth from white to black, in widths of one tile
vec2 parallaxUv(vec2 uv, vec3 view, vec2 mapSize, PARALLAX_WITH_DATA(float strength, ParallaxData data)) {
    ParallaxSurface surface = parallaxSurface(uv, mapSize, strength);
    PARALLAX_IF_DATA(surface.data = data;)
#if defined(PARALLAX_NO_REPEAT)
    // One uv can show only one copy, so the seams are sharp. The hit of parallaxTrace() has the weights for soft ones.
    return parallaxMainUv(parallaxTrace(surface, uv, parallaxLimitedView(view, uv, mapSize)).copies);
#else
    return parallaxTrace(surface, uv, parallaxLimitedView(view, uv, mapSize)).uv;
#endif
}
