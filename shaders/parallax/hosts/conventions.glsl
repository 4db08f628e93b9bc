// Where hosts differ in how they address a texture and store a depth.

// Our v runs up the picture. This turns a uv of ours into the host's, and one of the host's into ours.
vec2 hostUv(vec2 uv) {
#if defined(PARALLAX_TOP_DOWN)
    return vec2(uv.x, 1.0 - uv.y);
#else
    return uv;
#endif
}

// The value that a depth buffer holds for a position in clip space.
float windowDepth(vec4 clip) {
#if defined(PARALLAX_DEPTH_ZERO_TO_ONE)
    return clip.z / clip.w;
#else
    return 0.5 + 0.5 * clip.z / clip.w;
#endif
}

#if defined(PARALLAX_REPEATING_SAMPLERS) && (defined(PARALLAX_CLAMP_U) || defined(PARALLAX_CLAMP_V))
// This host's samplers repeat along both axes, so a read stays a margin inside each edge that is to be clamped.
#define PARALLAX_CLAMPED_READS
vec2 clampedUv(vec2 uv, vec2 margin) {
    vec2 inside = clamp(uv, min(margin, 0.5), max(1.0 - margin, 0.5));
#if defined(PARALLAX_CLAMP_U)
    uv.x = inside.x;
#endif
#if defined(PARALLAX_CLAMP_V)
    uv.y = inside.y;
#endif
    return uv;
}
#endif

// Reads the heights, or a filtered map that was baked from them, from mip level lod.
vec4 readLevel(sampler2D map, vec2 uv, float lod) {
#if defined(PARALLAX_CLAMPED_READS)
    uv = clampedUv(uv, 0.5 * exp2(ceil(lod)) / vec2(textureSize(map, 0)));
#endif
    return textureLod(map, hostUv(uv), lod);
}
