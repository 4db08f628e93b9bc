// Rays over a curved surface. Seen from its uv and height they bend, and can come out again at the top,
// which is what breaks the outline of a cylinder or a sphere. Options: PARALLAX_CURVE_SEGMENTS.

// The length of the arc under a point that is along the tangent and down from it.
float parallaxArc(float curvature, float along, float down) {
    return abs(curvature) < 1e-5 ? along : atan(curvature * along, 1.0 - curvature * down) / curvature;
}

// The change in uv and height for a ray that has gone down by t and along by lateral * t, both in depths.
// After Oliveira and Policarpo 2005, with circles for their quadric: a cylinder's comes out exact.
vec3 parallaxBend(ParallaxSurface surface, vec2 lateral, float t) {
    vec2 curvature = surface.curvature * surface.depth;
    float sharpest = max(max(curvature.x, curvature.y), 0.0);
    float lift = (sharpest + dot(curvature, lateral * lateral)) * t * t - 2.0 * t;
    vec2 arc = vec2(parallaxArc(curvature.x, lateral.x * t, t), parallaxArc(curvature.y, lateral.y * t, t));
    return vec3(parallaxAlong(surface, arc * surface.depth), lift / (1.0 + sqrt(max(1.0 + sharpest * lift, 0.0))));
}

// Follows a straight view ray as the curved surface sees it. Returns what parallaxTraceWithin does,
// and gives the uv and height that were reached.
vec2 parallaxTraceBent(ParallaxSurface surface, ParallaxRay ray, vec2 lateral, out vec3 reached) {
    vec2 curvature = surface.curvature * surface.depth;
    float sharpest = max(max(curvature.x, curvature.y), 0.0);
    float bend = sharpest + dot(curvature, lateral * lateral);
    // The ray ends on the floor if it gets that deep, and otherwise back at the top.
    float toFloor = 2.0 - min(sharpest, 1.0);
    float spare = 1.0 - bend * toFloor;
    float last = spare > 0.0 ? toFloor / (1.0 + sqrt(spare)) : 2.0 / bend;
    float most = float(PARALLAX_CURVE_SEGMENTS);
    // A chord strays from its arc by an eighth of the bend times its length squared, which gives the number of pieces.
    float pieces = clamp(ceil(most * last * sqrt(abs(bend) / 8.0)), 1.0, most);

    vec3 top = ray.start;
    float piece = 0.0;
    vec2 result;
    do {
        piece += 1.0;
        vec3 next = top + parallaxBend(surface, lateral, last * piece / pieces);
        ray.delta = next - ray.start;
        result = parallaxTraceWithin(ray, surface.bounds);
        reached = parallaxPoint(ray, result.x);
        ray.start = next;
    } while (result.y == 0.0 && piece < pieces);
    return vec2(last * (piece - 1.0 + result.x) / pieces, result.y);
}
