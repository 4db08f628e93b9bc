#include "hosts/engine.glsl"

// The uv at which a StandardMaterial reads its maps. Its own uv transform is left at the identity.
// position: relative to the camera.
vec2 shiftedUv(vec3 position, vec3 normal, vec2 uv, vec3 toEye) {
    vec2 shifted = traceMesh(position, normalize(normal), vec3(0.0), uv, toEye).traced.uv;
    return vec2(shifted.x, 1.0 - shifted.y);
}
