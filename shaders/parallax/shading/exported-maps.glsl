// Reads the maps as an export writes them: one for each role, with any single value in red.

vec3 readNormal(Lookup at, ParallaxFrame frame) {
#if defined(PARALLAX_UV_RECT)
    at = withinTile(at, vec2(textureSize(uNormalMap, 0)), NORMAL_BORDER);
#endif
#if defined(PARALLAX_ENGINE_NORMALS)
    // The engine compresses a normal map to two channels.
    vec2 lean = engineNormal(readMap(uNormalMap, at));
    vec3 normal = vec3(lean, sqrt(max(1.0 - dot(lean, lean), 0.0)));
#else
    vec3 normal = readMap(uNormalMap, at).xyz * 2.0 - 1.0;
#endif
    float scale = uNormalScale * slopeFactor(strengthOn(frame.width), uNormalStrengths.x, uNormalStrengths.y);
    return mappedNormal(vec3(normal.xy * scale, normal.z), frame);
}

Shading readMaterial(Lookup at, ParallaxFrame frame, ParallaxSurface surface) {
    Shading shading;
    shading.albedo = readMap(uAlbedoMap, at).rgb;
    shading.normal = readNormal(at, frame);
#if defined(PARALLAX_ROUGHNESS_MAP)
    shading.roughness = readMap(uRoughnessMap, at).r;
#else
    shading.roughness = uRoughness;
#endif
    shading.metallic = 0.0;
    shading.occlusion = 1.0;
    shading.emission = vec3(0.0);
#if defined(PARALLAX_METALLIC_MAP)
    shading.metallic = readMap(uMetallicMap, at).r;
#endif
#if defined(PARALLAX_OCCLUSION_MAP)
    shading.occlusion = readMap(uOcclusionMap, at).r;
#endif
#if defined(PARALLAX_EMISSION_MAP)
    shading.emission = readMap(uEmissionMap, at).rgb * uEmission;
#endif
#if defined(PARALLAX_FACTORS)
    shading = withFactors(shading);
#endif
    return shading;
}

float readOpacity(Lookup at) {
#if defined(PARALLAX_FACTORS)
    return readMap(uOpacityMap, at).r * uTint.a;
#else
    return readMap(uOpacityMap, at).r;
#endif
}
