// The hit's depth alone.

struct SurfaceSample {
    vec3 position;  // of the hit, in world space
    float coverage; // 0 where the ray met nothing, or a hole in the opacity map
};

SurfaceSample mixSamples(SurfaceSample first, SurfaceSample second, float share) {
    second.position = mix(first.position, second.position, share);
    return second;
}

SurfaceSample sampleOf(SurfaceHit hit, vec3 position, vec3 toEye) {
    return SurfaceSample(hit.position, hit.coverage);
}

// The depth is written by main(), and there is no other output.
void writePixel(SurfaceSample pixel) {
}
