// Maps that are projected along the three world axes, upright and never mirrored. A tile is 2 / uTiling units across.

// A projection fades in where the normal's part along its axis passes this. The greatest of the three parts
// is at least 1 / sqrt(3) = 0.577, so some projection always has weight.
const float TRIPLANAR_ONSET = 0.5;

vec3 triplanarWeights(vec3 normal) {
    vec3 weights = max(abs(normal) - TRIPLANAR_ONSET, 0.0);
    weights *= weights;
    return weights / (weights.x + weights.y + weights.z);
}

Projection projectAlong(vec3 axis, vec3 position, vec3 dx, vec3 dy, vec3 normal) {
    vec3 outward = axis * sign(normal);
    vec3 up = outward.y == 0.0 ? vec3(0.0, 1.0, 0.0) : vec3(0.0, 0.0, -outward.y);
    vec2 tile = 2.0 / uTiling * vec2(1.0, uMapSize.y / uMapSize.x);
    return projectOnto(cross(up, outward), up, tile, 0.5 * uTiling, position, dx, dy, normal);
}
