// What the tracer needs to know about the surface under one pixel.
// Build it with parallaxSurface(), change what differs for your mesh, and pass it to parallaxTrace().
// Options: PARALLAX_FADE_PIXELS; PARALLAX_NO_LOD traces full-resolution heights at any distance.

struct ParallaxSurface {
    vec2 mapSize;   // of the height map, in texels
    float depth;    // from white to black, in tile widths
    float aspect;   // a tile's width over its height
    float shear;    // how far v leans along u, in tile widths
    float level;    // the height that the polygon lies at
    float lod;      // the mip level that heights are read from
    float pixels;   // how deep the relief is on screen
    float texelPixels; // how large a texel is on screen, across the view
#if defined(PARALLAX_HORIZON_SHADOWS)
    float strength; // the depth before any fade
    float footprint; // how many texels of the heights a pixel spans
#endif
#if defined(PARALLAX_LAYER_TILING)
    float steepness; // how much steeper the envelopes are than they were baked
#endif
#if defined(PARALLAX_BOUNDED)
    vec4 bounds;    // the least u and v that a ray may reach, then the greatest
#endif
#if defined(PARALLAX_CURVED)
    vec2 curvature; // along u and along v: a tile's width over the radius, positive where convex
#endif
    PARALLAX_IF_DATA(ParallaxData data;) // the caller's, which each lookup is given
};

// The surface of a flat polygon whose tiles have the map's proportions.
// dx, dy: the change in uv from this pixel to the next ones.
ParallaxSurface parallaxSurfaceGrad(vec2 dx, vec2 dy, vec2 mapSize, float strength) {
    ParallaxSurface surface;
    surface.mapSize = mapSize;
    surface.aspect = mapSize.x / mapSize.y;
    surface.shear = 0.0;
#if defined(PARALLAX_LAYER_TILING)
    surface.steepness = 1.0;
#endif
    surface.level = float(PARALLAX_MIDLEVEL);
#if defined(PARALLAX_BOUNDED)
    surface.bounds = vec4(0.0, 0.0, 1.0, 1.0);
#endif
#if defined(PARALLAX_CURVED)
    surface.curvature = vec2(0.0, 0.0);
#endif
    // The sides of the pixel's footprint, in texels.
    float longSide = max(length(dx * mapSize), length(dy * mapSize));
    float shortSide = abs(dx.x * dy.y - dx.y * dy.x) * mapSize.x * mapSize.y / max(longSide, 1e-6);
    surface.texelPixels = 1.0 / max(shortSide, 1e-6);
#if defined(PARALLAX_HORIZON_SHADOWS)
    surface.strength = strength;
    surface.footprint = max(max(0.25 * longSide, shortSide), 1e-6);
#endif
#if defined(PARALLAX_NO_LOD)
    // The relief counts as infinitely deep on screen, so that no step is dropped.
    surface.lod = 0.0;
    surface.pixels = 1e9;
    surface.depth = strength;
#else
    // Going by the long side alone would flatten the relief at the shallow angles where it shows most.
    // So the level is that of a filter with four samples along that side.
    surface.lod = log2(max(clamp(0.25 * longSide, shortSide, 4.0 * shortSide), 1.0));
    float pixels = strength * mapSize.x * surface.texelPixels;
    // Relief that is only a pixel or two deep shows nothing but sparkle, so it fades into normal mapping.
    float fade = smoothstep(0.25, 1.0, pixels / max(float(PARALLAX_FADE_PIXELS), 1e-6));
    surface.pixels = pixels * fade;
    surface.depth = strength * fade;
#endif
    return surface;
}

// The same from uv alone. It takes screen derivatives, so call it outside any branch that differs between pixels.
ParallaxSurface parallaxSurface(vec2 uv, vec2 mapSize, float strength) {
    return parallaxSurfaceGrad(dFdx(uv), dFdy(uv), mapSize, strength);
}

// The change in uv for a step along the surface, which is measured in tile widths.
vec2 parallaxAlong(ParallaxSurface surface, vec2 along) {
    float v = along.y * surface.aspect;
    return vec2(along.x - v * surface.shear, v);
}
