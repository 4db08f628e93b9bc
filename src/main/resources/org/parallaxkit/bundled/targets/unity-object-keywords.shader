#pragma multi_compile_instancing
#if UNITY_VERSION >= 60000000
#pragma multi_compile _ LOD_FADE_CROSSFADE
#elif UNITY_VERSION >= 202220
#pragma multi_compile_fragment _ LOD_FADE_CROSSFADE
#endif
#if UNITY_VERSION >= 202230
#include_with_pragmas "Packages/com.unity.render-pipelines.universal/ShaderLibrary/DOTS.hlsl"
#endif
