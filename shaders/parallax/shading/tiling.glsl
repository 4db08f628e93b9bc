// From a mesh's uv to that of the maps.

vec2 tiled(vec2 uv) {
#if defined(PARALLAX_UV_RECT)
    return PARALLAX_HOST_UV(uv) * uTiling + uUvOffset;
#else
    return PARALLAX_HOST_UV(uv) * uTiling;
#endif
}
