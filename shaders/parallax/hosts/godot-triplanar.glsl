// Maps that are projected as Godot's standard material projects them, so that a converted material stays in its place.

uniform vec3 uTriplanarScale;  // repeats for each unit along each axis
uniform vec3 uTriplanarOffset;
uniform float uTriplanarSharpness;

vec3 triplanarWeights(vec3 normal) {
    vec3 parts = abs(normal) / max(max(abs(normal.x), abs(normal.y)), abs(normal.z));
    vec3 weights = pow(max(parts, 1e-6), vec3(uTriplanarSharpness));
    // A projection that would change the colour by less than a 200th is not worth its ray.
    weights *= step(0.005, weights);
    return weights / (weights.x + weights.y + weights.z);
}

// The back of an object shows the maps mirrored, since each axis has one projection for both of its ends.
Projection projectAlong(vec3 axis, vec3 position, vec3 dx, vec3 dy, vec3 normal) {
    vec3 up = axis.y == 0.0 ? vec3(0.0, 1.0, 0.0) : vec3(0.0, 0.0, -1.0);
    vec3 right = cross(up, axis);
    vec2 tile = 1.0 / vec2(dot(abs(right), uTriplanarScale), dot(abs(up), uTriplanarScale));
    vec2 origin = vec2(dot(right, uTriplanarOffset), 1.0 + dot(up, uTriplanarOffset));
    return projectOnto(right, up, tile, origin, position, dx, dy, normal);
}
