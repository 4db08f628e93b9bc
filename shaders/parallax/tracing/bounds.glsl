// Keeps rays within a rectangle of uv: a surface's edges, or one tile of an atlas.

// The range of t in which the ray is within the bounds; x is above y if there is none. This is the slab test.
vec2 parallaxSpan(ParallaxRay ray, vec4 bounds) {
    vec2 perUv = (2.0 * step(0.0, ray.delta.xy) - 1.0) / max(abs(ray.delta.xy), 1e-12);
    vec2 toLeast = (bounds.xy - ray.start.xy) * perUv;
    vec2 toGreatest = (bounds.zw - ray.start.xy) * perUv;
    vec2 enters = min(toLeast, toGreatest);
    vec2 leaves = max(toLeast, toGreatest);
    return vec2(max(max(enters.x, enters.y), 0.0), min(min(leaves.x, leaves.y), 1.0));
}

// Traces the part of a ray that is within the bounds. x is the t at which it hit or left; y is 1 if it hit.
vec2 parallaxTraceWithin(ParallaxRay ray, vec4 bounds) {
    vec2 span = parallaxSpan(ray, bounds);
    ParallaxRay part = ray;
    part.start = parallaxPoint(ray, span.x);
    part.delta = ray.delta * max(span.y - span.x, 1e-6);
    float t = parallaxHitAlong(part);
    // A ray that reaches height 0 has hit, even if rounding hid the hit where the map is black.
    bool found = span.x <= span.y && (t <= 1.0 || parallaxPoint(ray, span.y).z < 1e-5);
    return vec2(mix(span.x, span.y, clamp(t, 0.0, 1.0)), found ? 1.0 : 0.0);
}
