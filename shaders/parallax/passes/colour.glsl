// What the passes that write one colour share. They define colourOf() first. Every pass defines the struct SurfaceSample,
// sampleOf(), mixSamples() and writePixel(), which sets its outputs.

out vec4 fragColor;

struct SurfaceSample {
    vec3 colour;
    vec3 position;  // of the hit, in world space
    float coverage; // 0 where the ray met nothing, or a hole in the opacity map
};

SurfaceSample mixSamples(SurfaceSample first, SurfaceSample second, float share) {
    second.colour = mix(first.colour, second.colour, share);
    second.position = mix(first.position, second.position, share);
    return second;
}

// Other objects cast their shadows on the surface whose depth is written.
vec3 shadowReceiver(SurfaceHit hit, vec3 polygon) {
#if defined(PARALLAX_DEPTH_OFFSET)
    return hit.position;
#else
    return polygon;
#endif
}

// What a hit shows. position: that of the polygon.
SurfaceSample sampleOf(SurfaceHit hit, vec3 position, vec3 toEye) {
    // The share of the light that reaches the hit.
    float share = 1.0;
#if defined(PARALLAX_SELF_SHADOWS)
    share *= selfShadow(hit, vec4(towardsLight(hit.position), uLight.w));
#endif
#if defined(PARALLAX_SHADOW_MAP)
    share *= castShadow(shadowReceiver(hit, position));
#elif defined(PARALLAX_LIBGDX)
    share *= engineShadow(shadowReceiver(hit, position));
#endif
    return SurfaceSample(colourOf(hit, share, toEye), hit.position, hit.coverage);
}
