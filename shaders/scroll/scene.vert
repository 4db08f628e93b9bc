#version 330 core

#if defined(SCROLL_POINTS)
// Draw one point for each sprite. Points cannot turn, so the camera must not roll.
#else
// Draw four vertices for each instance, as a triangle strip or as the triangles 0 1 2 and 2 1 3.
#endif

#include "generated/attributes.glsl"
#include "generated/uniforms.glsl"
#include "table.glsl"

#if defined(SCROLL_POINTS)
flat out vec2 vLow;
#else
out vec2 vPixel;
#endif
flat out vec4 vAxes;
flat out vec4 vStart;
flat out vec4 vRegion;
flat out vec4 vTint;

void main() {
    ScrollDrawn drawn = scrollSprite(int(aSprite));
    vec2 span = drawn.quad.high - drawn.quad.low;
#if defined(SCROLL_POINTS)
    // The quad is cut to the viewport, so its centre is never clipped unless it is empty.
    vec2 pixel = span.x * span.y > 0.0 ? drawn.quad.low + 0.5 * span : -uViewport;
    gl_PointSize = max(max(span.x, span.y), 1.0);
    vLow = drawn.quad.low;
#else
    vec2 corner = vec2(gl_VertexID & 1, gl_VertexID >> 1);
    vPixel = scrollInside(corner, span);
    vec2 pixel = scrollToViewport(drawn.quad.low + corner * span);
#endif
    gl_Position = vec4(2.0 * pixel / uViewport - 1.0, 0.0, 1.0);
    vAxes = drawn.quad.axes;
    vStart = drawn.quad.start;
    vRegion = drawn.region;
    vTint = drawn.tint;
}
