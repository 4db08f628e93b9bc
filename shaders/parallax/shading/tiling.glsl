// From a mesh's uv to that of the maps.

#if defined(PARALLAX_UV_RECT)
#define PARALLAX_PLACED_UV(uv) uv * uTiling + uUvOffset
#define PARALLAX_IF_UV_RECT(code) code
#elif defined(PARALLAX_PLUGIN)
#define PARALLAX_PLACED_UV(uv) uv * uTiling + uUvOffset
#define PARALLAX_IF_UV_RECT(code)
#else
#define PARALLAX_PLACED_UV(uv) uv * uTiling
#define PARALLAX_IF_UV_RECT(code)
#endif

vec2 tiled(vec2 uv) {
    return PARALLAX_PLACED_UV(PARALLAX_HOST_UV(uv));
}
