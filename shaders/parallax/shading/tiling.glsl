// From a mesh's uv to that of the maps, and the depth of one tile.

// Tiles and shifts a uv whose v runs up the picture.
vec2 placed(vec2 uv) {
#if defined(PARALLAX_UV_OFFSET)
    return uv * uTiling + uUvOffset;
#else
    return uv * uTiling;
#endif
}

// The inverse of placed().
vec2 unplaced(vec2 uv) {
#if defined(PARALLAX_UV_OFFSET)
    return (uv - uUvOffset) / uTiling;
#else
    return uv / uTiling;
#endif
}

// The maps' uv at a uv of the host's mesh.
vec2 tiled(vec2 uv) {
    return placed(hostUv(uv));
}

// The depth from white to black in tile widths, for a tile that is so many metres wide.
float strengthOn(float tileWidth) {
#if defined(PARALLAX_DEPTH_METRES)
    if (uDepthMetres > 0.0) return min(uDepthMetres / tileWidth, 1.0);
#endif
    return uStrength;
}
