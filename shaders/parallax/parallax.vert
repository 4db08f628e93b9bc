#version 330 core

#include "options.glsl"

#include "generated/attributes.glsl"
#include "generated/uniforms.glsl"
#include "hosts/conventions.glsl"

#include "shading/decal.glsl"
#include "shading/tiling.glsl"
#if defined(PARALLAX_LIBGDX)
#include "hosts/libgdx-skinning.glsl"
#endif

#define PARALLAX_VARYING(variable) out variable
#include "varyings.glsl"

void main() {
    vec3 normal = aNormal;
#if defined(PARALLAX_SUPPORT_SCALED_DYNAMIC_BATCHING)
    normal = normalize(normal);
#endif
#if defined(PARALLAX_LIBGDX)
    mat4 toWorld = skinnedModel();
#else
    mat4 toWorld = uModel;
#endif
    mat3 model = mat3(toWorld);
    vec3 worldNormal = transpose(inverse(model)) * normal;
    vNormal = normalize(worldNormal);
    vPosition = (toWorld * vec4(aPosition, 1.0)).xyz;
    // Far from the world's origin, vPosition is too coarse to take derivatives of. This is the position relative to the
    // eye or, as an orthographic camera has no position, to the object.
    vFromEye = model * aPosition + (toWorld[3].xyz - (uEye.w > 0.0 ? uEye.xyz : uModel[3].xyz));
    vUv = tiled(aUv);
#if defined(PARALLAX_VERTEX_WEIGHTS)
    vWeights = aColor;
#endif
#if defined(PARALLAX_MESH_TANGENTS)

    vec3 tangent = aTangent.xyz;
#if defined(PARALLAX_SUPPORT_SCALED_DYNAMIC_BATCHING)
    tangent = normalize(tangent);
#endif
    vec3 bitangent = model * cross(normal, tangent) * aTangent.w;
    tangent = model * tangent;
    // An unbound attribute reads as zero; texels are then taken to be square on the mesh.
    vec3 metric = aUvMetric.x > 0.0 ? aUvMetric : vec3(1.0, uMapSize.y / uMapSize.x, 0.0);
    // The edges of one tile in world space.
    vAlongU = tangent * metric.x / uTiling.x;
    vAlongV = (bitangent * metric.y + tangent * metric.z) / uTiling.y;
#elif defined(PARALLAX_ENGINE_TANGENTS)
    vTangent = model * aTangent.xyz;
#endif
#if defined(PARALLAX_SHELL)

    // The relief is drawn only where polygons cover it, so the mesh moves out to its top, and a skirt down to its floor.
    float level = 1.0 - aShell.z;
    vec3 lift = vNormal * (length(vAlongU) * strengthOn(length(vAlongU)) * (level - float(PARALLAX_MIDLEVEL)));
    vPosition += lift;
    vFromEye += lift;
    vShell = vec3(aShell.xy / (length(worldNormal) * vec2(dot(tangent, tangent), dot(bitangent, bitangent))), level);
#endif
    gl_Position = uViewProjection * vec4(vPosition, 1.0);
#if defined(PARALLAX_DECAL)
    gl_Position += uViewProjection * vec4(DECAL_LIFT * (uEye.w > 0.0 ? -vFromEye : uEye.xyz), 0.0);
#endif
}
