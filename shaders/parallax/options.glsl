// The options that an exported file keeps as defines, and the small choices that are needed in many places.
// Expansion writes each macro with parameters out where it is used, so none of those is in an exported file.

#include "generated/options.glsl"

#if defined(PARALLAX_DATA)
// The lookups take a value of the caller's type as their last argument.
#define PARALLAX_WITH_DATA(argument, data) argument, data
#define PARALLAX_IF_DATA(code) code
#else
#define PARALLAX_WITH_DATA(argument, data) argument
#define PARALLAX_IF_DATA(code)
#endif

#if defined(PARALLAX_INSTRUMENTED)
// The viewer and the measurements record what the tracer does. No shader that is timed or exported does.
#define PARALLAX_RECORD(code) code
#else
#define PARALLAX_RECORD(code)
#endif

#if defined(PARALLAX_TOP_DOWN)
// Our v runs up the picture, and that of this host runs down it.
#define PARALLAX_HOST_UV(uv) vec2(uv.x, 1.0 - uv.y)
#define PARALLAX_HOST_TEXEL(map, texel) ivec2(texel.x, textureSize(map, 0).y - 1 - texel.y)
#else
#define PARALLAX_HOST_UV(uv) uv
#define PARALLAX_HOST_TEXEL(map, texel) texel
#endif

#if defined(PARALLAX_DECAL)
// How much of a pixel the surface covers, from its opacity. A decal is blended, and any other surface is cut out.
#define PARALLAX_COVERAGE(opacity) opacity
#define PARALLAX_IF_DECAL(code) code
#else
#define PARALLAX_COVERAGE(opacity) step(uAlphaCutoff, opacity)
#define PARALLAX_IF_DECAL(code)
#endif

// A host that transforms the mesh's uvs before our own tiling redefines this.
#define PARALLAX_TRANSFORMED_UV(uv) uv

#if defined(PARALLAX_DEPTH_ZERO_TO_ONE)
// The value that a depth buffer holds for a position in clip space.
#define PARALLAX_WINDOW_DEPTH(clip) clip.z / clip.w
#else
#define PARALLAX_WINDOW_DEPTH(clip) 0.5 + 0.5 * clip.z / clip.w
#endif
