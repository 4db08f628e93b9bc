#version 330 core

#include "options.glsl"

layout(location = 0) in vec3 aPosition; // object space
layout(location = 1) in vec3 aNormal;   // object space
#if defined(PARALLAX_MESH_TANGENTS)
layout(location = 2) in vec4 aTangent;  // along u; w * cross(normal, tangent) points up the picture
#endif
#if defined(PARALLAX_TOP_DOWN)
layout(location = 3) in vec2 aUv;       // (0, 0) is the picture's top-left corner
#else
layout(location = 3) in vec2 aUv;       // (0, 0) is the picture's bottom-left corner
#endif
#if defined(PARALLAX_MESH_TANGENTS)
layout(location = 4) in vec3 aUvMetric; // optional, for stretched uvs: length of u; of v across u; of v along u
#endif
#if defined(PARALLAX_SHELL)
layout(location = 5) in vec3 aShell;    // optional: curvature along u and v; 1 for a skirt's vertex on the relief's floor
#endif

uniform mat4 uModel;          // object to world; may scale unevenly and mirror
uniform mat4 uViewProjection; // world to clip space
uniform vec2 uMapSize;        // the height map's size in texels
uniform float uStrength;      // depth from white to black, in widths of one tile

#include "tiling.glsl"

out vec3 vPosition;
out vec3 vNormal;
out vec2 vUv;
#if defined(PARALLAX_MESH_TANGENTS)
out vec3 vAlongU;
out vec3 vAlongV;
#endif
#if defined(PARALLAX_SHELL)
out vec3 vShell;
#endif

void main() {
    vec3 normal = aNormal;
#if defined(PARALLAX_SUPPORT_SCALED_DYNAMIC_BATCHING)
    normal = normalize(normal);
#endif
    mat3 model = mat3(uModel);
    vec3 worldNormal = transpose(inverse(model)) * normal;
    vNormal = normalize(worldNormal);
    vPosition = (uModel * vec4(aPosition, 1.0)).xyz;
    vUv = tiled(aUv);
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
#endif
#if defined(PARALLAX_SHELL)

    // Relief shows only through its polygons, so they move out to its top, and a skirt down to its floor.
    float level = 1.0 - aShell.z;
    vPosition += vNormal * (length(vAlongU) * uStrength * (level - float(PARALLAX_MIDLEVEL)));
    vShell = vec3(aShell.xy / (length(worldNormal) * vec2(dot(tangent, tangent), dot(bitangent, bitangent))), level);
#endif
    gl_Position = uViewProjection * vec4(vPosition, 1.0);
}
