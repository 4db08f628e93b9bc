#version 330 core

#include "options.glsl"
#include "generated/uniforms.glsl"
#include "shading/lighting.glsl"
#include "shading/scene.glsl"
#include "shading/tonemap.glsl"

in vec3 vPosition;
in vec3 vNormal;

out vec4 fragColor;

void main() {
    Shading paint = Shading(vec3(0.62, 0.07, 0.04), normalize(vNormal), 0.3, 0.0, 1.0, vec3(0.0));
    fragColor = vec4(displayColour(light(paint, vPosition, 1.0)), 1.0);
}
