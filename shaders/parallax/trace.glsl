// From a view vector to the visible point, by whichever technique PARALLAX_FUNCTION names.
// Options: PARALLAX_MIDLEVEL, PARALLAX_BIAS, PARALLAX_OFFSET_LIMITING.

struct ParallaxHit {
    vec2 uv;
    float height;
};

// The shift in uv for each unit of height gained along a tangent-space direction.
vec2 parallaxSlope(ParallaxSurface surface, vec3 direction, float rise) {
    // The floor keeps a ray that runs along the surface finite.
    vec2 slope = direction.xy / max(rise, 1e-4) * surface.depth;
    return vec2(slope.x + slope.y * surface.skew, slope.y);
}

// The ray from the top of the relief to its floor, through the polygon's point uv.
ParallaxRay parallaxViewRay(ParallaxSurface surface, vec2 uv, vec3 view) {
#if defined(PARALLAX_OFFSET_LIMITING)
    vec2 slope = parallaxSlope(surface, view, 1.0);
#else
    vec2 slope = parallaxSlope(surface, view, view.z + float(PARALLAX_BIAS));
#endif
    ParallaxRay ray;
    ray.start = vec3(uv + slope * (1.0 - float(PARALLAX_MIDLEVEL)), 1.0);
    ray.delta = -vec3(slope, 1.0);
    ray.mapSize = surface.mapSize;
    ray.lod = surface.lod;
    ray.facing = abs(view.z);
    return ray;
}

// Finds the point of the relief that is seen through the polygon's point uv.
// view: towards the eye in tangent space, of any length.
ParallaxHit parallaxTrace(ParallaxSurface surface, vec2 uv, vec3 view) {
    ParallaxRay ray = parallaxViewRay(surface, uv, normalize(view));
    vec3 found = parallaxPoint(ray, min(PARALLAX_FUNCTION(ray), 1.0));
    ParallaxHit hit;
    hit.uv = found.xy;
    hit.height = found.z;
    return hit;
}

// The uv to read the material's other maps at.
// uv:       the polygon's, after tiling
// view:     towards the eye in tangent space (x along u, y along v, z out), of any length
// mapSize:  the height map's size in texels
// strength: the depth from white to black, in widths of one tile
vec2 parallaxUv(vec2 uv, vec3 view, vec2 mapSize, float strength) {
    return parallaxTrace(parallaxSurface(uv, mapSize, strength), uv, view).uv;
}
