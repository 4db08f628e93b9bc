// {{licence}}
// Moves the mesh as the engine's own materials do, and also hands on its position relative to the camera.

#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "Common/ShaderLib/Instancing.glsllib"
#import "Common/ShaderLib/Skinning.glsllib"
#import "Common/ShaderLib/MorphAnim.glsllib"

uniform vec3 g_CameraPosition;

in vec3 inPosition;
in vec3 inNormal;
in vec4 inTangent;
in vec2 inTexCoord;

// The engine's lighting code expects these four names.
out vec3 wPosition;
out vec3 wNormal;
out vec4 wTangent;
out vec2 texCoord;
// Far from the world's origin, wPosition is too coarse to take derivatives of.
out vec3 vFromEye;

void main() {
    vec4 position = vec4(inPosition, 1.0);
    vec3 normal = inNormal;
    vec3 tangent = inTangent.xyz;
#if defined(NUM_MORPH_TARGETS) && defined(NORMALMAP)
    Morph_Compute(position, normal, tangent);
#elif defined(NUM_MORPH_TARGETS)
    Morph_Compute(position, normal);
#endif
#ifdef NUM_BONES
    Skinning_Compute(position, normal, tangent);
#endif
    vec3 origin = TransformWorld(vec4(0.0, 0.0, 0.0, 1.0)).xyz;
    vec3 offset = TransformWorld(vec4(position.xyz, 0.0)).xyz;
    wPosition = origin + offset;
    vFromEye = offset + (origin - g_CameraPosition);
    wNormal = TransformWorldNormal(normal);
    wTangent = vec4(TransformWorldNormal(tangent), inTangent.w);
    texCoord = inTexCoord;
    gl_Position = TransformWorldViewProjection(position);
}
