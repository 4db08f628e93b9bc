// The tracer's lookups, for a shader that binds the maps itself.

// The height at uv, 0 lowest to 1 highest, from mip level lod.
float parallaxHeight(vec2 uv, float lod) {
    PARALLAX_RECORD(recordFetch();)
#if defined(PARALLAX_SPLIT_HEIGHT)
    // Two half floats hold a high and a low byte, in a format that every OpenGL ES 3 device can filter.
    return dot(readLevel(uHeightMap, uv, lod).rg, vec2(65536.0, 256.0) / 65535.0);
#else
    return readLevel(uHeightMap, uv, lod).PARALLAX_HEIGHT_CHANNEL;
#endif
}

// One texel of the baked map, counted from its bottom-left corner.
vec4 parallaxBaked(ivec2 texel) {
    PARALLAX_RECORD(recordFetch();)
#if defined(PARALLAX_TOP_DOWN)
    texel.y = textureSize(uBakedMap, 0).y - 1 - texel.y;
#endif
    return texelFetch(uBakedMap, texel, 0);
}

// The nearest texel of the baked map.
vec4 parallaxBakedAt(vec2 uv) {
    PARALLAX_RECORD(recordFetch();)
#if defined(PARALLAX_UNFILTERED_BAKED_MAP)
    // The host has no sampler for this map. The limit keeps a fraction that rounds to 1 inside the texture.
    return texelFetch(uBakedMap, ivec2(min(fract(hostUv(uv)), 0.999999) * vec2(textureSize(uBakedMap, 0))), 0);
#else
    return textureLod(uBakedMap, hostUv(uv), 0.0);
#endif
}

// The height in red, and its two envelopes in green and blue.
vec4 parallaxEnvelopes(vec2 uv, float lod) {
    PARALLAX_RECORD(recordFetch();)
    return readLevel(uEnvelopeMap, uv, lod);
}

#if defined(PARALLAX_OPACITY_MAP) && !defined(PARALLAX_DECAL)
#define PARALLAX_CUT_AWAY

// Whether the opacity map removes the relief at uv.
bool parallaxIsCutAway(vec2 uv, float lod) {
#if defined(PARALLAX_USER_MAPS)
    return textureLod(uAlbedoMap, hostUv(uv), lod).a * uTint.a < uAlphaCutoff;
#elif defined(PARALLAX_FACTORS)
    return textureLod(uOpacityMap, hostUv(uv), lod).r * uTint.a < uAlphaCutoff;
#else
    return textureLod(uOpacityMap, hostUv(uv), lod).r < uAlphaCutoff;
#endif
}
#endif

// The horizons towards +u, +v, -u and -v.
vec4 parallaxAxisHorizons(vec2 uv, float lod) {
    PARALLAX_RECORD(recordFetch();)
    return readLevel(uAxisHorizonMap, uv, lod);
}

// The horizons that lie 45 degrees further round.
vec4 parallaxDiagonalHorizons(vec2 uv, float lod) {
    PARALLAX_RECORD(recordFetch();)
    return readLevel(uDiagonalHorizonMap, uv, lod);
}
