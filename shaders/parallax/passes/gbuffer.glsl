// The material at the hit, for deferred lighting.

layout(location = 0) out vec4 fragColor;
layout(location = 1) out vec4 fragNormalRoughness;
layout(location = 2) out vec2 fragMetallicOcclusion;
#if defined(PARALLAX_EMISSION_MAP)
layout(location = 3) out vec3 fragEmission;
#endif

struct SurfaceSample {
    Shading shading;
    vec3 position;  // of the hit, in world space
    float coverage; // 0 where the ray met nothing, or a hole in the opacity map
};

SurfaceSample mixSamples(SurfaceSample first, SurfaceSample second, float share) {
    second.shading.albedo = mix(first.shading.albedo, second.shading.albedo, share);
    second.shading.normal = mix(first.shading.normal, second.shading.normal, share);
    second.shading.roughness = mix(first.shading.roughness, second.shading.roughness, share);
    second.shading.metallic = mix(first.shading.metallic, second.shading.metallic, share);
    second.shading.occlusion = mix(first.shading.occlusion, second.shading.occlusion, share);
    second.shading.emission = mix(first.shading.emission, second.shading.emission, share);
    second.position = mix(first.position, second.position, share);
    return second;
}

SurfaceSample sampleOf(SurfaceHit hit, vec3 position, vec3 toEye) {
    return SurfaceSample(readHit(hit), hit.position, hit.coverage);
}

void writePixel(SurfaceSample pixel) {
    Shading shading = pixel.shading;
    fragColor = vec4(shading.albedo, 1.0);
    fragNormalRoughness = vec4(shading.normal, shading.roughness);
    fragMetallicOcclusion = vec2(shading.metallic, shading.occlusion);
#if defined(PARALLAX_EMISSION_MAP)
    fragEmission = shading.emission;
#endif
}
