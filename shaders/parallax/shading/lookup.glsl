// Where the material's maps are read, and the rectangle of uv that those reads keep to.

#include "shading/tiling.glsl"

// The shifted uv with the gradients of the unshifted one. The shift jumps at every edge of the
// relief, so its own gradients would draw a seam of blurry mip levels there.
struct Lookup {
    vec2 uv;
    vec2 dx;
    vec2 dy;
};

// The least u and v that a ray may reach, then the greatest. They move with any later change to the tiling.
vec4 surfaceBounds() {
    if (uBoundsPlacement.x == 0.0) return uBounds;
    vec2 first = (uBounds.xy - uBoundsPlacement.zw) / uBoundsPlacement.xy;
    vec2 second = (uBounds.zw - uBoundsPlacement.zw) / uBoundsPlacement.xy;
#if defined(PARALLAX_HOST_TRANSFORM)
    first = (parallaxTransform * vec3(first, 1.0)).xy;
    second = (parallaxTransform * vec3(second, 1.0)).xy;
#endif
    first = placed(first);
    second = placed(second);
    return vec4(min(first, second), max(first, second));
}

#if defined(PARALLAX_NEAREST)
const float NORMAL_BORDER = 0.0;
#else
// The outermost normals of an atlas tile lean towards its neighbour's heights, so they are not read.
const float NORMAL_BORDER = 1.0;
#endif

// A lookup whose filter stays inside the atlas tile, in a map of the given size. It keeps half a texel or one pixel
// from the tile's edge, whichever is more. Near the edge its gradients shrink, since trilinear filtering
// reaches up to twice their length.
// border: how many texels along the edge are left out as well.
Lookup withinTile(Lookup at, vec2 size, float border) {
    // The bounds lie half a texel of the heights inside the tile.
    vec4 bounds = surfaceBounds();
    vec2 least = (bounds.xy - 0.5 / uMapSize) * size + border;
    vec2 greatest = (bounds.zw + 0.5 / uMapSize) * size - border;
    float longSide = max(max(length(at.dx * size), length(at.dy * size)), 1e-6);
    float shortSide = abs(at.dx.x * at.dy.y - at.dx.y * at.dy.x) * size.x * size.y / longSide;
    vec2 inset = min(vec2(max(shortSide, 0.5)), 0.5 * (greatest - least));
    vec2 texel = min(max(at.uv * size, least + inset), greatest - inset);
    vec2 room = min(texel - least, greatest - texel);
    float share = clamp(0.5 * min(room.x, room.y) / longSide, 0.0, 1.0);
    return Lookup(texel / size, at.dx * share, at.dy * share);
}
