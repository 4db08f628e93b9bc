// From a mesh's uv to the maps'. Options: PARALLAX_UV_RECT, PARALLAX_TOP_DOWN.

uniform vec2 uTiling;   // repeats of the maps across the mesh's uvs
uniform vec2 uUvOffset; // the bottom-left corner of the atlas tile, whose size is uTiling

vec2 tiled(vec2 uv) {
#if defined(PARALLAX_TOP_DOWN)
    uv.y = 1.0 - uv.y;
#endif
#if defined(PARALLAX_UV_RECT)
    return uv * uTiling + uUvOffset;
#else
    return uv * uTiling;
#endif
}
