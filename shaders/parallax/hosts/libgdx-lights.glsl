// The lights of libGDX's Environment after the first, and its shadow map. ParallaxKitShader sets these uniforms.

uniform int u_lightCount;
uniform vec4 u_lights[8];      // as uLight
uniform vec3 u_lightColors[8]; // as uLightColor
uniform sampler2D u_shadowTexture;
uniform mat4 u_shadowMapProjViewTrans;
uniform float u_shadowTexel;   // 0 without a shadow map

// libGDX's depth shader packs a depth into four bytes.
float passesShadowMap(vec3 at) {
    return step(at.z, dot(textureLod(u_shadowTexture, at.xy, 0.0), 1.0 / vec4(1.0, 255.0, 65025.0, 16581375.0)));
}

// 0 where another object stands between the first light and the point.
float engineShadow(vec3 position) {
    vec4 clip = u_shadowMapProjViewTrans * vec4(position, 1.0);
    if (u_shadowTexel == 0.0 || max(abs(clip.x), abs(clip.y)) >= clip.w) return 1.0;
    vec3 at = min(0.5 + 0.5 * clip.xyz / clip.w, 0.998);
    vec3 corner = vec3(0.5 * u_shadowTexel, -0.5 * u_shadowTexel, 0.0);
    return 0.25 * (passesShadowMap(at + corner.xxz) + passesShadowMap(at + corner.xyz)
        + passesShadowMap(at + corner.yxz) + passesShadowMap(at + corner.yyz));
}

// lit: the share of the first light that reaches the hit.
vec3 allLights(SurfaceHit hit, float lit, vec3 toEye) {
    Shading shading = readHit(hit);
    vec3 sum = light(shading, hit.position, lit);
    shading.emission = vec3(0.0);
    for (int i = 0; i < u_lightCount; i++) {
        vec3 toLight = u_lights[i].xyz - hit.position * u_lights[i].w;
        // A point light fades as it does in libGDX's own shader.
        float share = 1.0 / (1.0 + dot(toLight, toLight) * u_lights[i].w);
#if defined(PARALLAX_SELF_SHADOWS)
        share *= selfShadow(hit, vec4(toLight, u_lights[i].w));
#endif
        sum += shade(shading, toEye, normalize(toLight), u_lightColors[i] * share, vec3(0.0));
    }
    return sum;
}
