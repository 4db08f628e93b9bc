#version 330 core

#include "options.glsl"
#include "generated/uniforms.glsl"
#include "shading/lighting.glsl"
#include "shading/scene.glsl"
#include "shading/tonemap.glsl"

in vec3 vPosition;

out vec4 fragColor;

void main() {
    Shading plaster = Shading(vec3(0.5, 0.47, 0.42), vec3(0.0, 0.0, 1.0), 0.9, 0.0, 1.0, vec3(0.0));
    fragColor = vec4(displayColour(light(plaster, vPosition, 1.0)), 1.0);
}
