// Maps projected along three axes, for meshes without uvs.

struct Projection {
    ParallaxFrame frame;
    Lookup at;
};

// right, up: the axes along which u and v run. tile: its size along them. origin: the uv at position 0.
// dx, dy: the change in position from this pixel to the next ones.
Projection projectOnto(vec3 right, vec3 up, vec2 tile, vec2 origin, vec3 position, vec3 dx, vec3 dy, vec3 normal) {
    vec3 outward = cross(right, up);
    // The tile's edges as they fall on the slanted surface.
    vec3 alongU = (right - outward * dot(normal, right) / dot(normal, outward)) * tile.x;
    vec3 alongV = (up - outward * dot(normal, up) / dot(normal, outward)) * tile.y;
    ParallaxFrame frame = parallaxFrame(normal, alongU, alongV);
    frame.face = cross(dx, dy);
    return Projection(frame, Lookup(
        vec2(dot(right, position), dot(up, position)) / tile + origin,
        vec2(dot(right, dx), dot(up, dx)) / tile,
        vec2(dot(right, dy), dot(up, dy)) / tile));
}

#if defined(PARALLAX_GODOT) && defined(PARALLAX_PLUGIN)
# ifdef STANDARD_TRIPLANAR
#include "hosts/godot-triplanar.glsl"
# else
#include "shading/triplanar-world.glsl"
# endif
#else
#include "shading/triplanar-world.glsl"
#endif
