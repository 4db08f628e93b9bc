// The shader only shifts the uv, and has no texture for a horizon map.
#undef PARALLAX_HORIZON_SHADOWS
#undef PARALLAX_WATER

#include "hosts/engine.glsl"

// In xy, the uv at which a StandardMaterial reads its maps. Its own uv transform is left at the identity.
// In z, 0 where a silhouette cuts the pixel out.
// position: relative to the camera.
vec3 shiftedUv(vec3 position, vec3 normal, vec2 uv, vec3 toEye) {
    SurfaceHit hit = traceMesh(position, normalize(normal), vec3(0.0), uv, toEye);
#if defined(PARALLAX_NO_REPEAT)
    hit.traced.uv = parallaxMainUv(hit.traced.copies);
#endif
    return vec3(hit.traced.uv.x, 1.0 - hit.traced.uv.y, hit.coverage);
}
