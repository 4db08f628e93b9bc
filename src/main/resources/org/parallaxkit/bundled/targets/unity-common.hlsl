// {{licence}}
// What the passes of both pipelines share. The pipeline's own headers come before this file.

#define RELIEF_CUTS_OUT {{cuts}}
#define RELIEF_WRITES_DEPTH {{depth}}
#define RELIEF_VERTEX_WEIGHTS {{weights}}

// A depth that only ever moves away from the camera lets the GPU keep its early depth test.
#if RELIEF_WRITES_DEPTH && {{sinks}} && SHADER_TARGET >= 45 && defined(RELIEF_CAMERA_PASS)
#define RELIEF_POSITION linear noperspective centroid float4
#if UNITY_REVERSED_Z
#define RELIEF_DEPTH SV_DepthLessEqual
#else
#define RELIEF_DEPTH SV_DepthGreaterEqual
#endif
#else
#define RELIEF_POSITION float4
#define RELIEF_DEPTH SV_Depth
#endif

CBUFFER_START(UnityPerMaterial)
{{values}}CBUFFER_END

{{textures}}
{{tracer}}
// These carry the vertex colour to a blend of layers or to water that it varies, and are empty for any other material.
#if RELIEF_VERTEX_WEIGHTS
#define RELIEF_WEIGHTS float4 weights : COLOR;
#define RELIEF_TRANSFER_WEIGHTS(input, output) output.weights = input.weights
#define RELIEF_SETUP_WEIGHTS(input) vWeights = input.weights.rgb
#else
#define RELIEF_WEIGHTS
#define RELIEF_TRANSFER_WEIGHTS(input, output)
#define RELIEF_SETUP_WEIGHTS(input)
#endif

struct ReliefVertex {
    float4 vertex : POSITION;
    float3 normal : NORMAL;
    float4 tangent : TANGENT;
    float2 uv : TEXCOORD0;
    float2 lightmapUv : TEXCOORD1;
    float2 dynamicLightmapUv : TEXCOORD2;
    RELIEF_WEIGHTS
    UNITY_VERTEX_INPUT_INSTANCE_ID
};

struct ReliefOutput {
    float4 colour : SV_Target;
#if RELIEF_WRITES_DEPTH
    float depth : RELIEF_DEPTH;
#endif
#if defined(_WRITE_RENDERING_LAYERS) && UNITY_VERSION >= 60020000
    uint renderingLayers : SV_Target1;
#elif defined(_WRITE_RENDERING_LAYERS)
    float4 renderingLayers : SV_Target1;
#endif
};

// A vertex relative to the camera. Far from the world's origin, a world position is too coarse to take derivatives of.
float3 vertexFromCamera(float3 vertex) {
    float4x4 toWorld = UNITY_MATRIX_M;
    return mul((float3x3)toWorld, vertex) + (float3(toWorld[0][3], toWorld[1][3], toWorld[2][3]) - _WorldSpaceCameraPos);
}

// The opacity of the pixel that readPixel() has read. Only a decal's lies between 0 and 1.
static float reliefOpacity;

// Traces the relief, cuts the pixel out where nothing is hit, and moves the position to the hit.
Shading readPixel(inout float3 position, float3 fromCamera, float3 normal, float3 tangent, float2 uv, float3 toEye) {
    float behind;
    Shading shading = readReliefFrom(_WorldSpaceCameraPos, fromCamera, normal, tangent, uv, toEye, behind, reliefOpacity);
#if RELIEF_CUTS_OUT
    clip(reliefOpacity - 0.001);
#endif
#if RELIEF_WRITES_DEPTH
    position -= toEye * behind;
#endif
    return shading;
}

// The direction towards the camera of the current view, which in a shadow pass stands at the light.
float3 towardsCamera(float3 position) {
    float3x3 view = (float3x3)UNITY_MATRIX_V;
    return UNITY_MATRIX_P[3][3] == 1.0 ? view[2] : normalize(-mul(mul(UNITY_MATRIX_V, float4(position, 1.0)).xyz, view));
}

ReliefOutput reliefOutput(float4 colour, float4 clipPosition) {
    ReliefOutput output;
    output.colour = colour;
#if defined(_WRITE_RENDERING_LAYERS) && UNITY_VERSION >= 60020000
    output.renderingLayers = EncodeMeshRenderingLayer();
#elif defined(_WRITE_RENDERING_LAYERS)
    output.renderingLayers = float4(EncodeMeshRenderingLayer(GetMeshRenderingLayer()), 0.0, 0.0, 0.0);
#endif
#if RELIEF_WRITES_DEPTH && UNITY_REVERSED_Z
    output.depth = clipPosition.z / clipPosition.w;
#elif RELIEF_WRITES_DEPTH
    output.depth = (clipPosition.z / clipPosition.w - UNITY_NEAR_CLIP_VALUE) / (1.0 - UNITY_NEAR_CLIP_VALUE);
#endif
    return output;
}
