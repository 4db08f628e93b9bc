Texture2D<float4> _EnvelopeMap;
SamplerState sampler_EnvelopeMap;
Texture2D _AxisHorizonMap;
Texture2D _DiagonalHorizonMap;
Texture2D _AlbedoMap;
SamplerState sampler_AlbedoMap;
Texture2D _NormalMap;
SamplerState sampler_NormalMap;
Texture2D _RoughnessMap;
SamplerState sampler_RoughnessMap;
Texture2D _MetallicMap;
Texture2D _OcclusionMap;
Texture2D _EmissionMap;
SamplerState sampler_EmissionMap;

// With all its features on, URP leaves only five of the sixteen samplers.
#define sampler_AxisHorizonMap sampler_EnvelopeMap
#define sampler_MetallicMap sampler_EnvelopeMap
#define sampler_OcclusionMap sampler_EnvelopeMap

// The tracer's names for the material's properties.
#define _MapSize _EnvelopeMap_TexelSize.zw
#define _HorizonOcclusion (_HorizonOcclusionAmount * (1.0 - _HasOcclusionMap))
#define _Tiling _AlbedoMap_ST.xy
#define _UvOffset _AlbedoMap_ST.zw
#define _BoundsPlacement float4(1, 1, 0, 0)
#define _RoughnessChannel ((float4)(_RoughnessMapChannel == float4(0, 1, 2, 3)))
#define _RoughnessRange (_Roughness * _RoughnessMapRange.xy)
#define _MetallicChannel ((float4)(_MetallicMapChannel == float4(0, 1, 2, 3)))
#define _MetallicRange (_Metallic * _MetallicMapRange.xy)
#define _OcclusionChannel ((float4)(_OcclusionMapChannel == float4(0, 1, 2, 3)))
#define _OcclusionRange _OcclusionMapRange.xy
