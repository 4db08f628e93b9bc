// The eye and the light, as seen from a point in world space.
// Options: PARALLAX_SHADOW_MAP for the shadows of other objects; PARALLAX_ENVIRONMENT.

#include "shading/environment.glsl"

vec3 towardsEye(vec3 position) {
    return normalize(uEye.xyz - position * uEye.w);
}

// The same from a position that is relative to the eye, and not of unit length.
vec3 wayToEye(vec3 fromEye) {
    return uEye.w > 0.0 ? -fromEye : uEye.xyz;
}

vec3 towardsLight(vec3 position) {
    return uLight.xyz - position * uLight.w;
}

// 0 where another object stands between the light and the point.
float castShadow(vec3 position) {
    vec4 clip = uShadowMatrix * vec4(position, 1.0);
    vec3 at = vec3(0.5 + 0.5 * clip.xy / clip.w, windowDepth(clip));
    bool covered = clip.w > 0.0 && max(abs(clip.x), abs(clip.y)) < clip.w;
    return covered ? textureLod(uShadowMap, vec3(at.xy, min(at.z, 1.0)), 0.0) : 1.0;
}

// The linear colour of a point that the given share of the light reaches.
vec3 light(Shading shading, vec3 position, float share) {
    vec3 toLight = towardsLight(position);
    float falloff = uLight.w > 0.0 ? 1.0 / dot(toLight, toLight) : 1.0;
    vec3 colour = shade(shading, towardsEye(position), normalize(toLight), uLightColor * (falloff * share), uSkyColor);
#if defined(PARALLAX_ENVIRONMENT)
    colour += shadeEnvironment(shading, towardsEye(position));
#endif
    return colour;
}
