#version 330 core

// Draw four vertices as a triangle strip for each instance, from back to front.

#include "place.glsl"

#include "generated/attributes.glsl"
#include "generated/uniforms.glsl"
#include "turn.glsl"

out vec2 vPixel;
flat out vec4 vAxes;
flat out vec4 vStart;
flat out vec4 vRegion;
flat out vec4 vTint;

vec4 currentFrame() {
    int frame = int(uTime * aAnimation.z) % int(aAnimation.x);
    int columns = int(aAnimation.y);
    return vec4(aRegion.xy + aRegion.zw * vec2(frame % columns, -(frame / columns)), aRegion.zw);
}

void main() {
#if defined(SCROLL_SCALED)
    bool scaled = true;
#else
    bool scaled = false;
#endif
    // The perspective camera gives its focal length alone, because its product would round the position.
    ScrollQuad quad = scrollPlace(
        ScrollSprite(aPosition, vec2(0.0), aExtent.xy, aShape, aRegion.zw, aPeriod),
        ScrollMotion(aAnchor, aExtent.zw, aAnimation.w, vec2(1.0), vec2(0.0)),
        ScrollView(scrollUprightSize(), uCamera, uZoom, uPerspective[3].w, uTime, scaled));
    vPixel = vec2(gl_VertexID & 1, gl_VertexID >> 1) * (quad.high - quad.low);
    gl_Position = uOrthographic * vec4(scrollToViewport(quad.low + vPixel), 0.0, 1.0);
    vAxes = quad.axes;
    vStart = quad.start;
    vRegion = currentFrame();
    vTint = aTint;
}
