// Maps projected along the three world axes, for meshes without uvs. A tile is 2 / uTiling units across.

// A projection fades in where the normal's part along its axis passes this. The greatest part is at least 0.577.
const float TRIPLANAR_ONSET = 0.5;

// The sample through the projection along one axis, which is a unit vector on the normal's side.
Relief sampleProjection(vec3 position, vec3 dx, vec3 dy, vec3 normal, vec3 axis) {
    vec3 up = axis.y == 0.0 ? vec3(0.0, 1.0, 0.0) : vec3(0.0, 0.0, -axis.y);
    vec3 right = cross(up, axis);
    vec2 tile = 2.0 / uTiling * vec2(1.0, uMapSize.y / uMapSize.x);
    mat3x2 project = transpose(mat2x3(right / tile.x, up / tile.y));
    // The tile's edges as they fall on the slanted surface.
    vec3 alongU = (right - axis * dot(normal, right) / dot(normal, axis)) * tile.x;
    vec3 alongV = (up - axis * dot(normal, up) / dot(normal, axis)) * tile.y;
    Lookup at = Lookup(project * position + 0.5 * uTiling, project * dx, project * dy);
    return sampleRelief(position, parallaxFrame(normal, alongU, alongV), at);
}

// Traces only the projections that carry weight, which on most of a surface is one.
Relief sampleTriplanar(vec3 position, vec3 dx, vec3 dy, vec3 normal) {
    vec3 weights = max(abs(normal) - TRIPLANAR_ONSET, 0.0);
    weights *= weights;
    weights /= weights.x + weights.y + weights.z;
    Relief mean;
    mean.coverage = 0.0;
    do {
        vec3 axis = weights.x > 0.0 ? vec3(1.0, 0.0, 0.0) : weights.y > 0.0 ? vec3(0.0, 1.0, 0.0) : vec3(0.0, 0.0, 1.0);
        mean = blend(mean, sampleProjection(position, dx, dy, normal, axis * sign(normal)), dot(weights, axis));
        weights *= 1.0 - axis;
    } while (weights.x + weights.y + weights.z > 0.0);
    return mean;
}
