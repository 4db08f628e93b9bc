#import "Common/ShaderLib/GLSLCompat.glsllib"

# define ENABLE_PBRLightingUtils_getWorldPosition 1
# define ENABLE_PBRLightingUtils_getWorldNormal 1
# define ENABLE_PBRLightingUtils_getWorldTangent 1
# define ENABLE_PBRLightingUtils_getTexCoord 1
# define ENABLE_PBRLightingUtils_computeDirectLightContribution 1
# define ENABLE_PBRLightingUtils_computeProbesContribution 1
#import "Common/ShaderLib/module/pbrlighting/PBRLightingUtils.glsllib"

#include "hosts/engine.glsl"

in vec3 vFromEye;

uniform vec4 g_LightData[NB_LIGHTS];
uniform vec3 g_CameraPosition;
uniform vec3 g_CameraDirection;
uniform mat4 g_ViewProjectionMatrix;
uniform mat4 g_ProjectionMatrix;

PBRSurface toEngine(Shading shading, vec3 position, vec3 toEye) {
    PBRSurface surface = PBRLightingUtils_createPBRSurface(toEye);
    surface.position = position;
    surface.albedo = shading.albedo;
    surface.normal = shading.normal;
    surface.roughness = max(shading.roughness, 1e-4);
    surface.metallic = shading.metallic;
    surface.ao = vec3(shading.occlusion);
    surface.NdotV = clamp(abs(dot(shading.normal, toEye)), 1e-3, 1.0);
    surface.specularColor = vec3(0.0);
    surface.directLightContribution = vec3(0.0);
    surface.envLightContribution = vec3(0.0);
    surface.brightestNonGlobalLightStrength = 0.0;
    PBRLightingUtils_calculatePreLightingValues(surface);
    return surface;
}

void main() {
    vec3 toEye = g_ProjectionMatrix[3][3] == 1.0 ? -g_CameraDirection : normalize(-vFromEye);
# ifdef UVS_RUN_DOWN
    vec2 uv = vec2(texCoord.x, 1.0 - texCoord.y);
# else
    vec2 uv = texCoord;
# endif
    SurfaceHit hit;
    Shading shading = readMesh(g_CameraPosition, vFromEye, normalize(wNormal), wTangent.xyz, uv, toEye, hit);
    hit.position += g_CameraPosition;
#if defined(PARALLAX_SILHOUETTE) || defined(PARALLAX_OPACITY_MAP)
    if (hit.coverage == 0.0) discard;
#endif
#if defined(PARALLAX_DEPTH_OFFSET)
    vec4 clip = g_ViewProjectionMatrix * vec4(hit.position, 1.0);
    gl_FragDepth = 0.5 + 0.5 * clip.z / clip.w;
#endif

    PBRSurface surface = toEngine(shading, hit.position, toEye);
    for (int i = 0; i < NB_LIGHTS; i += 3) {
        vec4 colour = g_LightData[i];
#if defined(PARALLAX_SELF_SHADOWS)
        // The colour's w is 0 for a directional light, whose vector is the way that it shines.
        vec3 given = g_LightData[i + 1].xyz;
        if (colour.rgb != vec3(0.0)) {
            colour.rgb *= selfShadow(hit, colour.w < 0.5 ? vec4(-given, 0.0) : vec4(given - hit.position, 1.0));
        }
#endif
        PBRLightingUtils_computeDirectLightContribution(colour, g_LightData[i + 1], g_LightData[i + 2], surface);
    }
    PBRLightingUtils_computeProbesContribution(surface);
# if defined(USE_AMBIENT_LIGHT) && NB_PROBES == 0
    // The engine's own material is black in the shade until there is a light probe.
    surface.envLightContribution = g_AmbientLightColor.rgb * shading.albedo * shading.occlusion;
# endif
    gl_FragColor = vec4(surface.directLightContribution + surface.envLightContribution + shading.emission, hit.coverage);
}
