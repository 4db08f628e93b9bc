#version 330 core

#include "parallax.glsl"
#include "frame.glsl"
#include "lighting.glsl"
#if defined(PARALLAX_INSTRUMENTED)
#include "instruments.glsl"
#endif
#include "material.glsl"

uniform float uStrength;  // depth from white to black, in widths of one tile
uniform vec4 uEye;        // world position with w = 1; for an orthographic camera, towards it with w = 0
uniform vec3 uLight;      // towards the light, in world space
uniform vec3 uLightColor; // linear; pi lights a white surface to white
uniform vec3 uSkyColor;   // linear

in vec3 vPosition;
in vec3 vNormal;
in vec3 vAlongU;
in vec3 vAlongV;
in vec2 vUv;

out vec4 fragColor;

void main() {
    ParallaxFrame frame = parallaxFrame(vNormal, vAlongU, vAlongV);
    ParallaxSurface surface = parallaxFit(parallaxSurface(vUv, uMapSize, uStrength), frame);
    vec3 toEye = normalize(uEye.xyz - vPosition * uEye.w);
    ParallaxHit hit = parallaxTrace(surface, vUv, parallaxToTangent(frame, toEye));

    Lookup at = Lookup(hit.uv, dFdx(vUv), dFdy(vUv));
#if defined(PARALLAX_OPACITY_MAP)
    if (readMap(uOpacityMap, at).r < uAlphaCutoff) discard;
#endif

#if defined(PARALLAX_SHOW_UV)
    fragColor = vec4(hit.uv, 1.0, 1.0);
#elif defined(PARALLAX_SHOW_HEIGHT)
    fragColor = vec4(vec3(parallaxHeightAt(hit.uv, surface.lod)), 1.0);
#elif defined(PARALLAX_SHOW_NORMAL)
    fragColor = vec4(readNormal(at, frame), 1.0);
#elif defined(PARALLAX_SHOW_FETCHES)
    fragColor = vec4(vec3(float(fetchCount)), 1.0);
#else
    vec3 colour = shade(readMaterial(at, frame), toEye, normalize(uLight), uLightColor, uSkyColor);
    fragColor = vec4(linearToSrgb(colour), 1.0);
#endif
}
