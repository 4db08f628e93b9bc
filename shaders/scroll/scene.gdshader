shader_type canvas_item;
render_mode skip_vertex_transform;

#include "generated/uniforms.glsl"

// The numbers of the sprites in view, in rows of 1024, and the first of them that this node draws.
uniform sampler2D visibleSprites : filter_nearest;
uniform int firstSprite;
// The viewport's bottom-left corner on the canvas, and the step of one pixel along each axis.
uniform vec4 pixelToCanvas;
// What a step along each axis adds to the other axis, when the camera is rotated.
uniform vec2 pixelAcross;

#include "table.glsl"
#include "colour.glsl"

varying vec2 vPixel;
varying flat vec4 vAxes;
varying flat vec4 vStart;
varying flat vec4 vRegion;
varying flat vec4 vTint;

void vertex() {
    int slot = firstSprite + INSTANCE_ID;
    ScrollDrawn drawn = scrollSprite(int(texelFetch(visibleSprites, ivec2(slot & 1023, slot >> 10), 0).r));
    vec2 span = drawn.quad.high - drawn.quad.low;
    vPixel = scrollInside(VERTEX, span);
    vec2 pixel = scrollToViewport(drawn.quad.low + VERTEX * span);
    VERTEX = pixelToCanvas.xy + pixelToCanvas.zw * pixel + (pixelAcross * pixel).yx;
    vAxes = drawn.quad.axes;
    vStart = drawn.quad.start;
    vRegion = drawn.region;
    vTint = drawn.tint;
}

void fragment() {
    COLOR *= scrollColour(floor(vPixel) + 0.5, vAxes, vStart, vRegion) * vTint;
}
