#version 330 core

#include "options.glsl"

layout(location = 0) in vec3 aPosition; // object space
layout(location = 1) in vec3 aNormal;   // object space
layout(location = 2) in vec4 aTangent;  // along u; w is the sign of v along cross(normal, tangent)
layout(location = 3) in vec2 aUv;       // (0, 0) is the picture's bottom-left corner
layout(location = 4) in vec3 aUvMetric; // optional, for stretched uvs: length of u; of v across u; of v along u

uniform mat4 uModel;          // object to world; may scale unevenly and mirror
uniform mat4 uViewProjection; // world to clip space
uniform vec2 uMapSize;        // the height map's size in texels
uniform vec2 uTiling;         // repeats of the maps across the mesh's uvs

out vec3 vPosition;
out vec3 vNormal;
out vec3 vAlongU;
out vec3 vAlongV;
out vec2 vUv;

void main() {
    vec3 normal = aNormal;
    vec3 tangent = aTangent.xyz;
#if defined(PARALLAX_SUPPORT_SCALED_DYNAMIC_BATCHING)
    normal = normalize(normal);
    tangent = normalize(tangent);
#endif
    vec3 bitangent = cross(normal, tangent) * aTangent.w;
    // An unbound attribute reads as zero; texels are then taken to be square on the mesh.
    vec3 metric = aUvMetric.x > 0.0 ? aUvMetric : vec3(1.0, uMapSize.y / uMapSize.x, 0.0);

    mat3 model = mat3(uModel);
    vPosition = (uModel * vec4(aPosition, 1.0)).xyz;
    vNormal = normalize(transpose(inverse(model)) * normal);
    // The edges of one tile in world space.
    vAlongU = model * (tangent * metric.x) / uTiling.x;
    vAlongV = model * (bitangent * metric.y + tangent * metric.z) / uTiling.y;
    vUv = aUv * uTiling;
    gl_Position = uViewProjection * vec4(vPosition, 1.0);
}
