// What the tracer needs to know about the surface under one pixel.
// Build it with parallaxSurface(), change what differs for your mesh, and pass it to parallaxTrace().
// Options: PARALLAX_NO_LOD reads heights at full resolution at any distance.

struct ParallaxSurface {
    vec2 mapSize; // of the height map, in texels
    vec2 depth;   // from white to black, measured in u and in v
    float skew;   // the shift in u that goes with a unit shift in v, where the two are not at right angles
    float lod;    // the mip level that heights are read from
};

// The mip level whose texels are the size of this pixel's footprint.
float parallaxLod(vec2 texel) {
    vec2 dx = dFdx(texel);
    vec2 dy = dFdy(texel);
    float longSide = max(length(dx), length(dy));
    float shortSide = abs(dx.x * dy.y - dx.y * dy.x) / max(longSide, 1e-6);
    // Going by the long side alone would flatten the relief at the shallow angles where it shows most.
    return log2(max(max(shortSide, 0.25 * longSide), 1.0));
}

// Takes screen derivatives of uv, so call it outside any branch that differs between pixels.
ParallaxSurface parallaxSurface(vec2 uv, vec2 mapSize, float strength) {
    ParallaxSurface surface;
    surface.mapSize = mapSize;
    surface.depth = strength * vec2(1.0, mapSize.x / mapSize.y);
    surface.skew = 0.0;
#if defined(PARALLAX_NO_LOD)
    surface.lod = 0.0;
#else
    surface.lod = parallaxLod(uv * mapSize);
#endif
    return surface;
}
