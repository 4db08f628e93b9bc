#version 330 core

#include "options.glsl"
#include "generated/uniforms.glsl"
#include "hosts/conventions.glsl"

#define PARALLAX_VARYING(variable) in variable
#include "varyings.glsl"

#include "tracing/instruments.glsl"
#include "shading/hit.glsl"
#include "shading/scene.glsl"
#include "shading/tonemap.glsl"

#if defined(PARALLAX_INSTRUMENTED)
#include "passes/records.glsl"
#elif defined(PARALLAX_SHOW_RAW)
#include "passes/debug.glsl"
#elif defined(PARALLAX_DEPTH_PASS)
#include "passes/depth.glsl"
#elif defined(PARALLAX_GBUFFER_PASS)
#include "passes/gbuffer.glsl"
#else
#include "passes/forward.glsl"
#endif

#include "shading/pixel.glsl"

void main() {
    SurfaceSample pixel = samplePixel();
#if defined(PARALLAX_SILHOUETTE) || defined(PARALLAX_OPACITY_MAP)
    if (pixel.coverage == 0.0) discard;
#endif
#if defined(PARALLAX_DEPTH_OFFSET)
    vec4 clip = uViewProjection * vec4(pixel.position, 1.0);
    gl_FragDepth = windowDepth(clip);
#endif
    writePixel(pixel);
}
