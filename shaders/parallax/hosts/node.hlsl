// Call ParallaxUV_float() or Parallax_float() from a Unity Custom Function, ParallaxUnreal() from an Unreal Custom node, or
// parallaxNode() from any HLSL pixel shader. They are at the end of this file.

#include "options.glsl"

struct ParallaxMaps {
    Texture2D heightMap;
    SamplerState heightSampler;
    Texture2D bakedMap;
#if defined(PARALLAX_HORIZON_SHADOWS)
    Texture2D axisHorizons;
    Texture2D diagonalHorizons;
#endif
    bool topDown; // whether v, and the rows of a texture, run from the picture's top
};

float parallaxHeight(vec2 uv, float lod) {
    return maps.heightMap.SampleLevel(maps.heightSampler, vec2(uv.x, maps.topDown ? 1.0 - uv.y : uv.y), lod).r;
}

vec4 parallaxBaked(ivec2 texel) {
    uint columns, rows;
    maps.bakedMap.GetDimensions(columns, rows);
    return maps.bakedMap.Load(ivec3(texel.x, maps.topDown ? int(rows) - 1 - texel.y : texel.y, 0));
}

// The node has one sampler, which filters, so the nearest texel is worked out here.
vec4 parallaxBakedAt(vec2 uv) {
    uint columns, rows;
    maps.bakedMap.GetDimensions(columns, rows);
    return parallaxBaked(ivec2(min(fract(uv), 0.999999) * vec2(columns, rows)));
}

vec4 parallaxEnvelopes(vec2 uv, float lod) {
    return maps.bakedMap.SampleLevel(maps.heightSampler, vec2(uv.x, maps.topDown ? 1.0 - uv.y : uv.y), lod);
}

vec4 parallaxAxisHorizons(vec2 uv, float lod) {
    return maps.axisHorizons.SampleLevel(maps.heightSampler, vec2(uv.x, maps.topDown ? 1.0 - uv.y : uv.y), lod);
}

vec4 parallaxDiagonalHorizons(vec2 uv, float lod) {
    return maps.diagonalHorizons.SampleLevel(maps.heightSampler, vec2(uv.x, maps.topDown ? 1.0 - uv.y : uv.y), lod);
}

#include "tracing/tracer.glsl"

// xy is the shifted uv; z how far the hit lies behind the polygon along the view, in tile widths;
// w how much of the light reaches it, or -1 where the ray met nothing and the pixel should be clipped.
// toEye, toLight: in tangent space, with x along u, y along v and z out.
// aspect: one tile's width over its height, as it lies on the mesh.
#if defined(PARALLAX_HORIZON_SHADOWS)
// occlusion: the share of ambient light that reaches the hit.
vec4 parallaxNode(vec2 uv, vec3 toEye, vec3 toLight, vec2 mapSize, float strength, float aspect, vec4 bounds, out float occlusion) {
#else
vec4 parallaxNode(vec2 uv, vec3 toEye, vec3 toLight, vec2 mapSize, float strength, float aspect, vec4 bounds) {
#endif
    if (maps.topDown) {
        uv.y = 1.0 - uv.y;
        toEye.y = -toEye.y;
        toLight.y = -toLight.y;
    }
    ParallaxSurface surface = parallaxSurface(uv, mapSize, strength);
    surface.aspect = aspect;
#if defined(PARALLAX_BOUNDED)
    surface.bounds = bounds;
#endif
    ParallaxHit hit = parallaxTrace(surface, uv, parallaxLimitedView(toEye, uv, vec2(aspect, 1.0) * mapSize.y));
#if defined(PARALLAX_HORIZON_SHADOWS)
    ParallaxHorizons horizons = parallaxHorizons(surface, hit);
    float share = parallaxLightShare(horizons, normalize(toLight));
    occlusion = parallaxOpenSky(horizons);
#elif defined(PARALLAX_SHADOWS)
    float share = parallaxShadow(surface, hit, vec4(toLight, 0.0));
#else
    float share = 1.0;
#endif
#if defined(PARALLAX_SILHOUETTE)
    share = hit.found ? share : -1.0;
#endif
#if defined(PARALLAX_NO_REPEAT)
    hit.uv = parallaxMainUv(hit.copies);
#endif
    return vec4(hit.uv.x, maps.topDown ? 1.0 - hit.uv.y : hit.uv.y, -dot(hit.offset, normalize(toEye)), share);
}

ParallaxMaps parallaxMaps(Texture2D heightMap, SamplerState heightSampler, Texture2D bakedMap, bool topDown) {
    ParallaxMaps made;
    made.heightMap = heightMap;
    made.heightSampler = heightSampler;
    made.bakedMap = bakedMap;
#if defined(PARALLAX_HORIZON_SHADOWS)
    made.axisHorizons = bakedMap;
    made.diagonalHorizons = bakedMap;
#endif
    made.topDown = topDown;
    return made;
}

#if defined(PARALLAX_HORIZON_SHADOWS)
void Parallax_float(Texture2D HeightMap, SamplerState Sampler, Texture2D BakedMap, vec2 UV, vec3 ToEye, vec3 ToLight,
        vec2 MapSize, float Strength, float Aspect, vec4 Bounds, Texture2D AxisHorizons, Texture2D DiagonalHorizons,
        out vec4 Result, out float Occlusion) {
    ParallaxMaps maps = parallaxMaps(HeightMap, Sampler, BakedMap, false);
    maps.axisHorizons = AxisHorizons;
    maps.diagonalHorizons = DiagonalHorizons;
    Result = parallaxNode(UV, ToEye, ToLight, MapSize, Strength, Aspect, Bounds, Occlusion);
}

vec4 ParallaxUnreal(Texture2D HeightMap, SamplerState Sampler, Texture2D BakedMap, vec2 UV, vec3 ToEye, vec3 ToLight,
        vec2 MapSize, float Strength, float Aspect, vec4 Bounds, Texture2D AxisHorizons, Texture2D DiagonalHorizons,
        out float Occlusion) {
    ParallaxMaps maps = parallaxMaps(HeightMap, Sampler, BakedMap, true);
    maps.axisHorizons = AxisHorizons;
    maps.diagonalHorizons = DiagonalHorizons;
    return parallaxNode(UV, ToEye, ToLight, MapSize, Strength, Aspect, Bounds, Occlusion);
}
#else
void Parallax_float(Texture2D HeightMap, SamplerState Sampler, Texture2D BakedMap, vec2 UV, vec3 ToEye, vec3 ToLight,
        vec2 MapSize, float Strength, float Aspect, vec4 Bounds, out vec4 Result) {
    ParallaxMaps maps = parallaxMaps(HeightMap, Sampler, BakedMap, false);
    Result = parallaxNode(UV, ToEye, ToLight, MapSize, Strength, Aspect, Bounds);
}

vec4 ParallaxUnreal(Texture2D HeightMap, SamplerState Sampler, Texture2D BakedMap, vec2 UV, vec3 ToEye, vec3 ToLight,
        vec2 MapSize, float Strength, float Aspect, vec4 Bounds) {
    ParallaxMaps maps = parallaxMaps(HeightMap, Sampler, BakedMap, true);
    return parallaxNode(UV, ToEye, ToLight, MapSize, Strength, Aspect, Bounds);
}
#endif

// The shifted uv alone, for a mesh that has the map's proportions.
void ParallaxUV_float(Texture2D HeightMap, SamplerState Sampler, Texture2D BakedMap, vec2 UV, vec3 ToEye, float Strength, out vec2 Shifted) {
    ParallaxMaps maps = parallaxMaps(HeightMap, Sampler, BakedMap, false);
    uint columns, rows;
    HeightMap.GetDimensions(columns, rows);
    vec2 mapSize = vec2(columns, rows);
#if defined(PARALLAX_HORIZON_SHADOWS)
    float unused;
    Shifted = parallaxNode(UV, ToEye, vec3(0.0, 0.0, 1.0), mapSize, Strength, mapSize.x / mapSize.y, vec4(-1e6, -1e6, 1e6, 1e6), unused).xy;
#else
    Shifted = parallaxNode(UV, ToEye, vec3(0.0, 0.0, 1.0), mapSize, Strength, mapSize.x / mapSize.y, vec4(-1e6, -1e6, 1e6, 1e6)).xy;
#endif
}
