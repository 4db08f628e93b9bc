#version 330 core

uniform sampler2D heightMap;
uniform sampler2D bakedMap;

struct ParallaxData { float scale; };
float parallaxHeight(vec2 at, float lod, ParallaxData data) { return data.scale * textureLod(heightMap, at, lod).r; }
vec4 parallaxBaked(ivec2 texel, ParallaxData data) { return texelFetch(bakedMap, texel, 0); }
vec4 parallaxBakedAt(vec2 at, ParallaxData data) { return data.scale * textureLod(bakedMap, at, 0.0); }

#define PARALLAX_MIDLEVEL 0.5
#include "parallax.glsl"

in vec2 uv;
in vec3 toEye;
in vec3 toLight;
out vec4 colour;

void main() {
    vec2 size = vec2(textureSize(heightMap, 0));
    ParallaxSurface surface = parallaxSurface(uv, size, 0.05);
    surface.data = ParallaxData(0.5);
    ParallaxHit hit = parallaxTrace(surface, uv, toEye);
    float lit = hit.found ? parallaxShadow(surface, hit, vec4(toLight, 0.0)) : 0.0;
    colour = vec4(parallaxUv(uv, toEye, size, 0.05, ParallaxData(1.0)) - hit.uv, hit.height + hit.offset.z, lit);
}
