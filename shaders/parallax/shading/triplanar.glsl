// Maps projected along the three world axes, for meshes without uvs. A tile is 2 / uTiling units across.

// A projection fades in where the normal's part along its axis passes this. The greatest of the three parts
// is at least 1 / sqrt(3) = 0.577, so some projection always has weight.
const float TRIPLANAR_ONSET = 0.5;

struct Projection {
    ParallaxFrame frame;
    Lookup at;
};

vec3 triplanarWeights(vec3 normal) {
    vec3 weights = max(abs(normal) - TRIPLANAR_ONSET, 0.0);
    weights *= weights;
    return weights / (weights.x + weights.y + weights.z);
}

vec3 heaviestAxis(vec3 weights) {
    if (weights.x >= max(weights.y, weights.z)) return vec3(1.0, 0.0, 0.0);
    return weights.y >= weights.z ? vec3(0.0, 1.0, 0.0) : vec3(0.0, 0.0, 1.0);
}

// dx, dy: the change in position from this pixel to the next ones.
Projection projectAlong(vec3 axis, vec3 position, vec3 dx, vec3 dy, vec3 normal) {
    vec3 outward = axis * sign(normal);
    vec3 up = outward.y == 0.0 ? vec3(0.0, 1.0, 0.0) : vec3(0.0, 0.0, -outward.y);
    vec3 right = cross(up, outward);
    vec2 tile = 2.0 / uTiling * vec2(1.0, uMapSize.y / uMapSize.x);
    // The tile's edges as they fall on the slanted surface.
    vec3 alongU = (right - outward * dot(normal, right) / dot(normal, outward)) * tile.x;
    vec3 alongV = (up - outward * dot(normal, up) / dot(normal, outward)) * tile.y;
    ParallaxFrame frame = parallaxFrame(normal, alongU, alongV);
    frame.face = cross(dx, dy);
    return Projection(frame, Lookup(
        vec2(dot(right, position), dot(up, position)) / tile + 0.5 * uTiling,
        vec2(dot(right, dx), dot(up, dx)) / tile,
        vec2(dot(right, dy), dot(up, dy)) / tile));
}
