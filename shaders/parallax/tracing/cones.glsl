// The empty cones that cone, edge and exact skip through. cells.glsl and tips.glsl read them from two kinds of map.

#define PARALLAX_CONES

// Over each point stand four empty cones, tip down. Their slopes, in heights per tile width, are the same everywhere,
// and what is baked is how low each tip can go. A wide cone has a high tip and allows long steps, and a narrow one has
// its tip close to the surface. Each slope is three or four times the one before, which covers sand and walls alike.
const vec4 PARALLAX_CONE_SLOPES = vec4(1.0, 3.0, 10.0, 40.0);

// Along an axis that repeats, a lookup beyond the map's edge goes to the same place in the first tile.
vec2 parallaxRepeated(vec2 uv) {
#if !defined(PARALLAX_CLAMP_U)
    uv.x = fract(uv.x);
#endif
#if !defined(PARALLAX_CLAMP_V)
    uv.y = fract(uv.y);
#endif
    return uv;
}

// Along an axis that is clamped, such a lookup goes to the edge.
vec2 parallaxClamped(vec2 at, vec2 least, vec2 most) {
#if defined(PARALLAX_CLAMP_U)
    at.x = clamp(at.x, least.x, most.x);
#endif
#if defined(PARALLAX_CLAMP_V)
    at.y = clamp(at.y, least.y, most.y);
#endif
    return at;
}

// The t that a ray gains for each unit of height above each cone's tip. The cones' sections are diamonds, so across is
// the ray's length along u plus its length along v, in tile widths.
vec4 parallaxConeReach(ParallaxRay ray, float across) {
    vec4 closing = PARALLAX_CONE_SLOPES * across - ray.delta.z;
    // A ray that climbs faster than a cone widens never leaves it. For a view ray the compiler drops this line.
    if (ray.delta.z > -1e-9) closing = max(closing, 1e-9);
    return 1.0 / closing;
}

// The t that a ray can safely advance from a height over four tips; 0 or less if it is under them all.
// columns: the texels across one tile.
float parallaxConeSkip(vec4 tips, float height, vec4 reach, float columns) {
#if defined(PARALLAX_COLUMNS)
    // A column reaches up to a texel further than the surface that the cones were baked for.
    tips += PARALLAX_CONE_SLOPES / columns;
#endif
    vec4 skips = (height - tips) * reach;
    return max(max(max(skips.x, skips.y), skips.z), skips.w);
}

// The step length in t for a ray that crosses so many texels: about one texel. A short ray still takes 24 steps, so
// that it finds a wall which it meets head-on, and a long one takes no more than its iterations allow.
float parallaxStrideOver(float texels) {
    return 1.0 / min(max(texels, 24.0), float(PARALLAX_CONE_ITERATIONS));
}
