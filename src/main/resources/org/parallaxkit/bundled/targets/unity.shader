// {{licence}}
Shader "Parallax Kit/{{title}}"
{
    Properties
    {
{{properties}}    }

    // Unity leaves this SubShader out, with no error, in a project that lacks URP.
    SubShader
    {
        PackageRequirements { "com.unity.render-pipelines.universal" }
        Tags { "RenderPipeline" = "UniversalPipeline" {{urpTags}} }
        Cull {{cull}}
{{blending}}
        Pass
        {
            // This mode is drawn by the deferred renderer too.
            Name "Forward"
            Tags { "LightMode" = "UniversalForwardOnly" }
            HLSLPROGRAM
            #pragma target 3.5
            #pragma vertex Vertex
            #pragma fragment Forward
{{keywords}}            #define RELIEF_CAMERA_PASS
            #if defined(SHADER_API_DESKTOP)
            #pragma target 4.5
            #endif
            #if UNITY_VERSION >= 202220
            #include_with_pragmas "Packages/com.unity.render-pipelines.universal/ShaderLibrary/RenderingLayers.hlsl"
            #endif
            // Each keyword is one that URP's Lit declares in the same version, so a build strips both shaders alike.
            #pragma multi_compile_fragment _ _DBUFFER_MRT1 _DBUFFER_MRT2 _DBUFFER_MRT3
            #pragma multi_compile _ _MAIN_LIGHT_SHADOWS _MAIN_LIGHT_SHADOWS_CASCADE _MAIN_LIGHT_SHADOWS_SCREEN
            // A build keeps the shadows of additional lights only in variants that have this keyword.
            #pragma multi_compile _ _ADDITIONAL_LIGHTS_VERTEX _ADDITIONAL_LIGHTS
            #pragma multi_compile_fragment _ _ADDITIONAL_LIGHT_SHADOWS
            #pragma multi_compile_fragment _ _SCREEN_SPACE_OCCLUSION
            #pragma multi_compile_fragment _ _LIGHT_COOKIES
            // These need no variants, because the settings of each light and each probe decide at run time.
            #define _SHADOWS_SOFT 1
            #define _REFLECTION_PROBE_BLENDING 1
            #define _REFLECTION_PROBE_BOX_PROJECTION 1
            #if UNITY_VERSION >= 202220
            #pragma multi_compile _ _LIGHT_LAYERS
            #else
            #pragma multi_compile_fragment _ _LIGHT_LAYERS
            #endif
            #if UNITY_VERSION >= 60010000
            #pragma multi_compile _ _CLUSTER_LIGHT_LOOP
            #pragma multi_compile_fragment _ _REFLECTION_PROBE_ATLAS
            #include_with_pragmas "Packages/com.unity.render-pipelines.universal/ShaderLibrary/Fog.hlsl"
            #else
            #pragma multi_compile_fog
            #if UNITY_VERSION >= 202220
            #pragma multi_compile _ _FORWARD_PLUS
            #endif
            #endif
            #if UNITY_VERSION >= 60000000
            #include_with_pragmas "Packages/com.unity.render-pipelines.universal/ShaderLibrary/ProbeVolumeVariants.hlsl"
            #pragma multi_compile _ USE_LEGACY_LIGHTMAPS
            #endif
            #if UNITY_VERSION >= 60070000
            #pragma multi_compile_fragment _ _EXPOSURE
            #endif
            #pragma multi_compile _ LIGHTMAP_ON
            #pragma multi_compile _ DIRLIGHTMAP_COMBINED
            #pragma multi_compile _ LIGHTMAP_SHADOW_MIXING
            #pragma multi_compile _ SHADOWS_SHADOWMASK
{{objectKeywords}}            #pragma instancing_options renderinglayer
            #include "{{stem}}_urp.hlsl"
            ENDHLSL
        }

        Pass
        {
            Name "ShadowCaster"
            Tags { "LightMode" = "ShadowCaster" }
            ColorMask 0
            HLSLPROGRAM
            #pragma target 3.5
            #pragma vertex ShadowVertex
            #pragma fragment Shadow
{{keywords}}            #pragma multi_compile _ _CASTING_PUNCTUAL_LIGHT_SHADOW
{{objectKeywords}}            #include "{{stem}}_urp.hlsl"
            ENDHLSL
        }

        Pass
        {
            Name "DepthOnly"
            Tags { "LightMode" = "DepthOnly" }
            ColorMask R
            HLSLPROGRAM
            #pragma target 3.5
            #pragma vertex Vertex
            #pragma fragment Depth
{{keywords}}            #define RELIEF_CAMERA_PASS
            #if defined(SHADER_API_DESKTOP)
            #pragma target 4.5
            #endif
{{objectKeywords}}            #include "{{stem}}_urp.hlsl"
            ENDHLSL
        }

        Pass
        {
            Name "DepthNormals"
            Tags { "LightMode" = "DepthNormalsOnly" }
            HLSLPROGRAM
            #pragma target 3.5
            #pragma vertex Vertex
            #pragma fragment DepthNormals
{{keywords}}            #define RELIEF_CAMERA_PASS
            #if defined(SHADER_API_DESKTOP)
            #pragma target 4.5
            #endif
            #if UNITY_VERSION >= 202220
            #include_with_pragmas "Packages/com.unity.render-pipelines.universal/ShaderLibrary/RenderingLayers.hlsl"
            #endif
            #pragma multi_compile_fragment _ _GBUFFER_NORMALS_OCT
{{objectKeywords}}            #include "{{stem}}_urp.hlsl"
            ENDHLSL
        }

        Pass
        {
            // Earlier versions of URP draw the motion vectors of any material themselves.
            PackageRequirements { "com.unity.render-pipelines.universal": "16.0" }
            Name "MotionVectors"
            Tags { "LightMode" = "MotionVectors" }
            ColorMask RG
            HLSLPROGRAM
            #include "Packages/com.unity.render-pipelines.universal/ShaderLibrary/Core.hlsl"
            #include "{{stem}}.hlsl"
            #include_with_pragmas "Packages/com.unity.render-pipelines.universal/ShaderLibrary/ObjectMotionVectors.hlsl"
            ENDHLSL
        }

        Pass
        {
            Name "Meta"
            Tags { "LightMode" = "Meta" }
            Cull Off
            HLSLPROGRAM
            #pragma target 3.5
            #pragma vertex MetaVertex
            #pragma fragment Meta
{{keywords}}            #define RELIEF_META_PASS
            #include "{{stem}}_urp.hlsl"
            ENDHLSL
        }
    }

    SubShader
    {
        Tags { {{tags}} }
        Cull {{cull}}
{{blending}}
        Pass
        {
            Name "ForwardBase"
            Tags { "LightMode" = "ForwardBase" }
            CGPROGRAM
            #pragma target 3.5
            #pragma vertex Vertex
            #pragma fragment Forward
{{keywords}}            #pragma multi_compile_fwdbase nodynlightmap novertexlight
            #pragma multi_compile_fog
            #pragma multi_compile_instancing
            #define RELIEF_BASE_PASS
            #include "{{stem}}_builtin.cginc"
            ENDCG
        }

        Pass
        {
            Name "ForwardAdd"
            Tags { "LightMode" = "ForwardAdd" }
            Blend SrcAlpha One, Zero One
            ZWrite Off
            CGPROGRAM
            #pragma target 3.5
            #pragma vertex Vertex
            #pragma fragment Forward
{{keywords}}            #pragma multi_compile_fwdadd_fullshadows
            #pragma multi_compile_fog
            #pragma multi_compile_instancing
            #include "{{stem}}_builtin.cginc"
            ENDCG
        }

        Pass
        {
            Name "ShadowCaster"
            Tags { "LightMode" = "ShadowCaster" }
            CGPROGRAM
            #pragma target 3.5
            #pragma vertex ShadowVertex
            #pragma fragment Shadow
{{keywords}}            #pragma multi_compile_shadowcaster
            #pragma multi_compile_instancing
            #define RELIEF_SHADOW_PASS
            #include "{{stem}}_builtin.cginc"
            ENDCG
        }

        Pass
        {
            Name "Meta"
            Tags { "LightMode" = "Meta" }
            Cull Off
            CGPROGRAM
            #pragma target 3.5
            #pragma vertex MetaVertex
            #pragma fragment Meta
{{keywords}}            #define RELIEF_META_PASS
            #include "{{stem}}_builtin.cginc"
            ENDCG
        }
    }
{{editor}}}
