#version 330 core

// The viewer's plain wall, for a decal to lie on. Its mesh is the quad, which it makes three times as wide.

#include "generated/attributes.glsl"
#include "generated/uniforms.glsl"

out vec3 vPosition;

void main() {
    vPosition = vec3(3.0 * aPosition.xy, 0.0);
    gl_Position = uViewProjection * vec4(vPosition, 1.0);
}
