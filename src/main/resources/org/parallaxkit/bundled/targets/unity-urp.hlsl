// {{licence}}
// The passes for the Universal Render Pipeline.

#include "Packages/com.unity.render-pipelines.universal/ShaderLibrary/Core.hlsl"
#include "Packages/com.unity.render-pipelines.core/ShaderLibrary/CommonMaterial.hlsl"
#include "Packages/com.unity.render-pipelines.universal/ShaderLibrary/Shadows.hlsl"
#include "{{stem}}.hlsl"

// URP's own lighting takes in the relief's shadows wherever it looks up a light's shadow. The arguments of those lookups
// change between versions, so the macros leave them alone. In each version, the caller's variable is named light.
#define MainLightShadow reliefLit(light.direction) * MainLightShadow
#define AdditionalLightShadow reliefLit(light.direction) * AdditionalLightShadow
#include "Packages/com.unity.render-pipelines.universal/ShaderLibrary/Lighting.hlsl"
#undef MainLightShadow
#undef AdditionalLightShadow

// Since URP has had its header for light maps, Lit passes as arguments what earlier versions read from keywords.
#if defined(UNIVERSAL_LIGHTMAPS_INCLUDED)
#define RELIEF_EXPLICIT_LIGHTING
#endif

#if defined(LOD_FADE_CROSSFADE) && UNITY_VERSION >= 202220
#include "Packages/com.unity.render-pipelines.universal/ShaderLibrary/LODCrossFade.hlsl"
#define RELIEF_CROSS_FADE(input) LODFadeCrossFade(input.clipPosition)
#else
#define RELIEF_CROSS_FADE(input)
#endif

// URP sets these for the shadow pass.
float3 _LightDirection;
float3 _LightPosition;

struct Varyings {
    RELIEF_POSITION clipPosition : SV_POSITION;
    float4 uv : TEXCOORD0; // the mesh's, then the lightmap's
    float3 position : TEXCOORD1;
    float3 normal : TEXCOORD2;
    float3 tangent : TEXCOORD5;
    float3 fromCamera : TEXCOORD6;
    RELIEF_WEIGHTS
    UNITY_VERTEX_INPUT_INSTANCE_ID
    UNITY_VERTEX_OUTPUT_STEREO
};

Varyings Vertex(ReliefVertex input) {
    Varyings output = (Varyings)0;
    UNITY_SETUP_INSTANCE_ID(input);
    UNITY_TRANSFER_INSTANCE_ID(input, output);
    UNITY_INITIALIZE_VERTEX_OUTPUT_STEREO(output);
    RELIEF_TRANSFER_WEIGHTS(input, output);
    output.position = TransformObjectToWorld(input.vertex.xyz);
    output.fromCamera = vertexFromCamera(input.vertex.xyz);
    output.normal = TransformObjectToWorldNormal(input.normal);
    output.clipPosition = TransformWorldToHClip(output.position);
    output.tangent = mul((float3x3)GetObjectToWorldMatrix(), input.tangent.xyz);
    output.uv = float4(input.uv, input.lightmapUv * unity_LightmapST.xy + unity_LightmapST.zw);
    return output;
}

void setShadowCoord(inout InputData inputData) {
#if defined(RELIEF_EXPLICIT_LIGHTING)
    inputData.shadowCoord = TransformWorldToShadowCoord(inputData.positionWS, false);
#elif defined(_MAIN_LIGHT_SHADOWS_SCREEN)
    float4 onScreen = ComputeScreenPos(TransformWorldToHClip(inputData.positionWS));
    inputData.shadowCoord = float4(onScreen.xy / onScreen.w, 0.0, 1.0);
#else
    inputData.shadowCoord = TransformWorldToShadowCoord(inputData.positionWS);
#endif
}

void setBakedLight(inout InputData inputData, Varyings input) {
#if defined(RELIEF_EXPLICIT_LIGHTING)
    GIParams baked = (GIParams)0;
    baked.staticLightmapUV = input.uv.zw;
    baked.positionWS = inputData.positionWS;
    baked.normalWS = inputData.normalWS;
    baked.viewDirWS = inputData.viewDirectionWS;
    baked.positionSS = input.clipPosition.xy;
    InitializeBakedGI(baked, inputData.bakedGI, inputData.shadowMask);
#else
    inputData.shadowMask = SAMPLE_SHADOWMASK(input.uv.zw);
#if defined(LIGHTMAP_ON)
    inputData.bakedGI = SampleLightmap(input.uv.zw, inputData.normalWS);
#elif defined(PROBE_VOLUMES_L1) || defined(PROBE_VOLUMES_L2)
    inputData.bakedGI = SAMPLE_GI((half3)0.0, GetAbsolutePositionWS(inputData.positionWS), inputData.normalWS, inputData.viewDirectionWS,
        input.clipPosition.xy, (float4)1.0, inputData.shadowMask);
#else
    inputData.bakedGI = SampleSH(inputData.normalWS);
#endif
#endif
}

// The surface under URP's decals, lights and fog.
float3 litColour(InputData inputData, SurfaceData surface, float4 clipPosition) {
#if defined(RELIEF_EXPLICIT_LIGHTING)
    inputData.preExposureMultiplier = GetPreExposureMultiplier();
#if defined(_DBUFFER)
    ApplyDecalToSurfaceData(clipPosition, surface, inputData, false);
#endif
    // The surface has the metallic workflow and is opaque, with highlights, shadows and reflections, and without a clear coat.
    float3 colour = UniversalFragmentPBR(inputData, surface, false, true, false, false, true, false, true).rgb;
    return ClampExposed(inputData.preExposureMultiplier * BlendDistanceFog(colour, clipPosition));
#else
#if defined(_DBUFFER)
    ApplyDecalToSurfaceData(clipPosition, surface, inputData);
#endif
    inputData.fogCoord = ComputeFogFactor(TransformWorldToHClip(inputData.positionWS).z);
    return MixFog(UniversalFragmentPBR(inputData, surface).rgb, inputData.fogCoord);
#endif
}

ReliefOutput Forward(Varyings input) {
    UNITY_SETUP_INSTANCE_ID(input);
    UNITY_SETUP_STEREO_EYE_INDEX_POST_VERTEX(input);
    float3 toEye = towardsCamera(input.position);
    RELIEF_SETUP_WEIGHTS(input);
    RELIEF_CROSS_FADE(input);
    Shading shading = readPixel(input.position, input.fromCamera, input.normal, input.tangent, input.uv.xy, toEye);

    InputData inputData = (InputData)0;
    inputData.positionWS = input.position;
    inputData.normalWS = shading.normal;
    inputData.viewDirectionWS = toEye;
    inputData.normalizedScreenSpaceUV = GetNormalizedScreenSpaceUV(input.clipPosition);
#if defined(_ADDITIONAL_LIGHTS_VERTEX)
    inputData.vertexLighting = VertexLighting(input.position, shading.normal);
#endif
    setShadowCoord(inputData);
    setBakedLight(inputData, input);

    SurfaceData surface = (SurfaceData)0;
    surface.albedo = shading.albedo;
    surface.metallic = shading.metallic;
    surface.smoothness = 1.0 - shading.roughness;
    surface.occlusion = shading.occlusion;
    surface.emission = shading.emission;
    surface.normalTS = half3(0.0, 0.0, 1.0);
    surface.alpha = 1.0;
    float3 colour = litColour(inputData, surface, input.clipPosition);
    return reliefOutput(float4(colour, reliefOpacity), TransformWorldToHClip(input.position));
}

ReliefOutput Depth(Varyings input) {
    UNITY_SETUP_INSTANCE_ID(input);
    UNITY_SETUP_STEREO_EYE_INDEX_POST_VERTEX(input);
    RELIEF_SETUP_WEIGHTS(input);
    RELIEF_CROSS_FADE(input);
    readPixel(input.position, input.fromCamera, input.normal, input.tangent, input.uv.xy, towardsCamera(input.position));
    float4 clipPosition = TransformWorldToHClip(input.position);
    return reliefOutput((float4)(clipPosition.z / clipPosition.w), clipPosition);
}

ReliefOutput DepthNormals(Varyings input) {
    UNITY_SETUP_INSTANCE_ID(input);
    UNITY_SETUP_STEREO_EYE_INDEX_POST_VERTEX(input);
    RELIEF_SETUP_WEIGHTS(input);
    RELIEF_CROSS_FADE(input);
    float3 normal = readPixel(input.position, input.fromCamera, input.normal, input.tangent, input.uv.xy, towardsCamera(input.position)).normal;
#if defined(_GBUFFER_NORMALS_OCT)
    normal = PackFloat2To888(saturate(PackNormalOctQuadEncode(normal) * 0.5 + 0.5));
#endif
    return reliefOutput(float4(normal, 0.0), TransformWorldToHClip(input.position));
}

float3 towardsCastingLight(float3 position) {
#if defined(_CASTING_PUNCTUAL_LIGHT_SHADOW)
    return normalize(_LightPosition - position);
#else
    return _LightDirection;
#endif
}

// What lies before the light's near plane is laid on it, so that it still casts.
float4 shadowClipPosition(float3 position, float3 normal) {
    float4 clipPosition = TransformWorldToHClip(ApplyShadowBias(position, normalize(normal), towardsCastingLight(position)));
#if UNITY_REVERSED_Z
    clipPosition.z = min(clipPosition.z, clipPosition.w * UNITY_NEAR_CLIP_VALUE);
#else
    clipPosition.z = max(clipPosition.z, clipPosition.w * UNITY_NEAR_CLIP_VALUE);
#endif
    return clipPosition;
}

Varyings ShadowVertex(ReliefVertex input) {
    Varyings output = Vertex(input);
    output.clipPosition = shadowClipPosition(output.position, output.normal);
    return output;
}

ReliefOutput Shadow(Varyings input) {
    UNITY_SETUP_INSTANCE_ID(input);
    RELIEF_SETUP_WEIGHTS(input);
    RELIEF_CROSS_FADE(input);
    readPixel(input.position, input.fromCamera, input.normal, input.tangent, input.uv.xy, towardsCastingLight(input.position));
    return reliefOutput((float4)0.0, shadowClipPosition(input.position, input.normal));
}

#if defined(RELIEF_META_PASS)
#include "Packages/com.unity.render-pipelines.universal/ShaderLibrary/MetaInput.hlsl"

Varyings MetaVertex(ReliefVertex input) {
    Varyings output = Vertex(input);
    output.clipPosition = MetaVertexPosition(input.vertex, input.lightmapUv, input.dynamicLightmapUv, unity_LightmapST, unity_DynamicLightmapST);
    return output;
}

float4 Meta(Varyings input) : SV_Target {
    RELIEF_SETUP_WEIGHTS(input);
    Shading shading = readPixel(input.position, input.fromCamera, input.normal, input.tangent, input.uv.xy, normalize(input.normal));
    MetaInput meta = (MetaInput)0;
    meta.Albedo = shading.albedo;
    meta.Emission = shading.emission;
    return MetaFragment(meta);
}
#endif
