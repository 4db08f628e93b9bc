// {{licence}}
// The passes for the built-in render pipeline.

#include "UnityCG.cginc"
#include "UnityPBSLighting.cginc"
#include "AutoLight.cginc"
#include "{{stem}}.hlsl"

// Unity's macros expect the names pos and v.
struct Varyings {
    float4 pos : SV_POSITION;
    float4 uv : TEXCOORD0; // the mesh's, then the lightmap's
    float3 position : TEXCOORD1;
    float3 normal : TEXCOORD2;
    float3 tangent : TEXCOORD5;
    float3 fromCamera : TEXCOORD6;
    RELIEF_WEIGHTS
#if !defined(RELIEF_SHADOW_PASS) && !defined(RELIEF_META_PASS)
    UNITY_SHADOW_COORDS(3)
    UNITY_FOG_COORDS(4)
#endif
    UNITY_VERTEX_INPUT_INSTANCE_ID
    UNITY_VERTEX_OUTPUT_STEREO
};

Varyings Vertex(ReliefVertex v) {
    Varyings output = (Varyings)0;
    UNITY_SETUP_INSTANCE_ID(v);
    UNITY_TRANSFER_INSTANCE_ID(v, output);
    UNITY_INITIALIZE_VERTEX_OUTPUT_STEREO(output);
    RELIEF_TRANSFER_WEIGHTS(v, output);
    output.pos = UnityObjectToClipPos(v.vertex.xyz);
    output.position = mul(unity_ObjectToWorld, v.vertex).xyz;
    output.fromCamera = vertexFromCamera(v.vertex.xyz);
    output.normal = UnityObjectToWorldNormal(v.normal);
    output.tangent = mul((float3x3)unity_ObjectToWorld, v.tangent.xyz);
    output.uv = float4(v.uv, v.lightmapUv * unity_LightmapST.xy + unity_LightmapST.zw);
#if !defined(RELIEF_SHADOW_PASS) && !defined(RELIEF_META_PASS)
    UNITY_TRANSFER_SHADOW(output, v.lightmapUv);
    UNITY_TRANSFER_FOG(output, output.pos);
#endif
    return output;
}

#if defined(RELIEF_SHADOW_PASS)
// This pass draws the camera's depth texture too.
Varyings ShadowVertex(ReliefVertex v) {
    Varyings output = Vertex(v);
    output.pos = UnityApplyLinearShadowBias(UnityClipSpaceShadowCasterPos(v.vertex, v.normal));
    return output;
}

ReliefOutput Shadow(Varyings input) {
    UNITY_SETUP_INSTANCE_ID(input);
    UNITY_SETUP_STEREO_EYE_INDEX_POST_VERTEX(input);
    RELIEF_SETUP_WEIGHTS(input);
    readPixel(input.position, input.fromCamera, input.normal, input.tangent, input.uv.xy, towardsCamera(input.position));
    float4 colour = (float4)0.0;
#if defined(SHADOWS_CUBE) && !defined(SHADOWS_CUBE_IN_DEPTH_TEX)
    colour = UnityEncodeCubeShadowDepth((distance(input.position, _LightPositionRange.xyz) + unity_LightShadowBias.x) * _LightPositionRange.w);
#endif
    return reliefOutput(colour, UnityApplyLinearShadowBias(UnityWorldToClipPos(input.position)));
}
#elif defined(RELIEF_META_PASS)
#include "UnityMetaPass.cginc"

Varyings MetaVertex(ReliefVertex v) {
    Varyings output = Vertex(v);
    output.pos = UnityMetaVertexPosition(v.vertex, v.lightmapUv, v.dynamicLightmapUv, unity_LightmapST, unity_DynamicLightmapST);
    return output;
}

float4 Meta(Varyings input) : SV_Target {
    RELIEF_SETUP_WEIGHTS(input);
    Shading shading = readPixel(input.position, input.fromCamera, input.normal, input.tangent, input.uv.xy, normalize(input.normal));
    UnityMetaInput meta = (UnityMetaInput)0;
    meta.Albedo = shading.albedo;
    meta.Emission = shading.emission;
    return UnityMetaFragment(meta);
}
#else
UnityGIInput surroundings(Varyings input, UnityLight light, float attenuation, float3 toEye) {
    UnityGIInput data = (UnityGIInput)0;
    data.light = light;
    data.worldPos = input.position;
    data.worldViewDir = toEye;
    data.atten = attenuation;
    data.lightmapUV.xy = input.uv.zw;
#if UNITY_SHOULD_SAMPLE_SH && !UNITY_SAMPLE_FULL_SH_PER_PIXEL
    data.ambient = ShadeSHPerVertex(normalize(input.normal), data.ambient);
#endif
    data.probeHDR[0] = unity_SpecCube0_HDR;
    data.probeHDR[1] = unity_SpecCube1_HDR;
#if defined(UNITY_SPECCUBE_BLENDING) || defined(UNITY_SPECCUBE_BOX_PROJECTION)
    data.boxMin[0] = unity_SpecCube0_BoxMin;
#endif
#if defined(UNITY_SPECCUBE_BOX_PROJECTION)
    data.boxMax[0] = unity_SpecCube0_BoxMax;
    data.probePosition[0] = unity_SpecCube0_ProbePosition;
    data.boxMin[1] = unity_SpecCube1_BoxMin;
    data.boxMax[1] = unity_SpecCube1_BoxMax;
    data.probePosition[1] = unity_SpecCube1_ProbePosition;
#endif
    return data;
}

ReliefOutput Forward(Varyings input) {
    UNITY_SETUP_INSTANCE_ID(input);
    UNITY_SETUP_STEREO_EYE_INDEX_POST_VERTEX(input);
    float3 toEye = towardsCamera(input.position);
    RELIEF_SETUP_WEIGHTS(input);
    Shading shading = readPixel(input.position, input.fromCamera, input.normal, input.tangent, input.uv.xy, toEye);

    SurfaceOutputStandard surface = (SurfaceOutputStandard)0;
    surface.Albedo = shading.albedo;
    surface.Normal = shading.normal;
    surface.Metallic = shading.metallic;
    surface.Smoothness = 1.0 - shading.roughness;
    surface.Occlusion = shading.occlusion;
    surface.Alpha = 1.0;

    UnityGI gi = (UnityGI)0;
    gi.light.color = _LightColor0.rgb;
    gi.light.dir = normalize(UnityWorldSpaceLightDir(input.position));
    UNITY_LIGHT_ATTENUATION(attenuation, input, input.position);
    attenuation *= reliefLit(gi.light.dir);
#if defined(RELIEF_BASE_PASS)
    LightingStandard_GI(surface, surroundings(input, gi.light, attenuation, toEye), gi);
    float4 colour = LightingStandard(surface, toEye, gi) + float4(shading.emission, 0.0);
    UNITY_APPLY_FOG(input.fogCoord, colour);
#else
    gi.light.color *= attenuation;
    float4 colour = float4(LightingStandard(surface, toEye, gi).rgb, 0.0);
    UNITY_APPLY_FOG_COLOR(input.fogCoord, colour, fixed4(0.0, 0.0, 0.0, 0.0));
#endif
    return reliefOutput(float4(colour.rgb, reliefOpacity), UnityWorldToClipPos(input.position));
}
#endif
