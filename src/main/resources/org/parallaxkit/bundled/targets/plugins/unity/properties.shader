        [Header(Parallax)]
        [NoScaleOffset] _HeightMap ("Height Map", 2D) = "white" {}
        [Enum(Red, 0, Green, 1, Blue, 2, Alpha, 3)] _HeightMapChannel ("Height Channel", Float) = 0
        _HeightMapRange ("Height at Black and White", Vector) = (0, 1, 0, 0)
        _Strength ("Strength", Range(0, 0.25)) = 0.05
        _StepPixels ("Step in Pixels", Range(0.25, 2)) = 0.56
        _DepthMetres ("Depth in Metres, 0 for Strength", Float) = 0
        _Midlevel ("Mid Level", Range(0, 1)) = 1
{{toggles}}        _LightRadius ("Light Radius in Degrees", Range(0.1, 45)) = 6
        _HorizonOcclusionAmount ("Occlusion by the Horizon", Range(0, 1)) = 1
        _RepeatGrid ("Grid of No Repeat, 0 for None", Vector) = (0, 0, 0, 0)
        _WaterLevel ("Water Level", Range(0, 1)) = 0.4
        _WaterTint ("Water Tint", Color) = (0.735, 0.798, 0.767, 1)
        _Bounds ("UV Bounds of the Silhouette", Vector) = (0, 0, 1, 1)

        [Header(Surface)]
        [MainTexture] _AlbedoMap ("Albedo", 2D) = "white" {}
        [MainColor] _Tint ("Tint", Color) = (1, 1, 1, 1)
        [Toggle(PARALLAX_CUTOUT)] _CUTOUT ("Cutout", Float) = 0
        _AlphaCutoff ("Alpha Cutoff", Range(0, 1)) = 0.5
        [Enum(Front, 2, Both, 0)] _Cull ("Faces", Float) = 2
        [NoScaleOffset] [Normal] _NormalMap ("Normal Map", 2D) = "bump" {}
        _NormalScale ("Normal Scale", Range(0, 4)) = 1
        _NormalGreen ("Normal Green, -1 for DirectX", Range(-1, 1)) = 1
        _Roughness ("Roughness", Range(0, 1)) = 1
        [NoScaleOffset] _RoughnessMap ("Roughness Map", 2D) = "white" {}
        [Enum(Red, 0, Green, 1, Blue, 2, Alpha, 3)] _RoughnessMapChannel ("Roughness Channel", Float) = 0
        _RoughnessMapRange ("Roughness at Black and White", Vector) = (0, 1, 0, 0)
        _Metallic ("Metallic", Range(0, 1)) = 0
        [NoScaleOffset] _MetallicMap ("Metallic Map", 2D) = "white" {}
        [Enum(Red, 0, Green, 1, Blue, 2, Alpha, 3)] _MetallicMapChannel ("Metallic Channel", Float) = 0
        _MetallicMapRange ("Metallic at Black and White", Vector) = (0, 1, 0, 0)
        [NoScaleOffset] _OcclusionMap ("Occlusion Map", 2D) = "white" {}
        [Enum(Red, 0, Green, 1, Blue, 2, Alpha, 3)] _OcclusionMapChannel ("Occlusion Channel", Float) = 0
        _OcclusionMapRange ("Occlusion at Black and White", Vector) = (0, 1, 0, 0)
        [NoScaleOffset] _EmissionMap ("Emission Map", 2D) = "white" {}
        [HDR] _EmissionTint ("Emission", Color) = (0, 0, 0, 1)

        // The editor keeps these up to date.
        [HideInInspector] [NoScaleOffset] _EnvelopeMap ("Envelope Map", 2D) = "white" {}
        [HideInInspector] [NoScaleOffset] _AxisHorizonMap ("Axis Horizon Map", 2D) = "white" {}
        [HideInInspector] [NoScaleOffset] _DiagonalHorizonMap ("Diagonal Horizon Map", 2D) = "white" {}
        [HideInInspector] _HasOcclusionMap ("Has Occlusion Map", Float) = 0
        [HideInInspector] _HasNormalMap ("Has Normal Map", Float) = 0
        [HideInInspector] _RAISED ("Raised", Float) = 0
        [HideInInspector] _SrcBlend ("Source Blend", Float) = 1
        [HideInInspector] _DstBlend ("Destination Blend", Float) = 0
        [HideInInspector] _ZWrite ("Depth Write", Float) = 1
        [HideInInspector] _OffsetFactor ("Offset Factor", Float) = 0
        [HideInInspector] _OffsetUnits ("Offset Units", Float) = 0
        [HideInInspector] _Format ("Format of the Material", Float) = {{format}}
