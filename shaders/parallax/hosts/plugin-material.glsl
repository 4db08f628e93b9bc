// Reads an engine's usual maps and values. A map that a material lacks is white.

#if defined(PARALLAX_ENGINE_NORMALS)
#define PARALLAX_LEAN_OF(texel) engineNormal(texel)
#else
#define PARALLAX_LEAN_OF(texel) texel.xy * 2.0 - 1.0
#endif

// The normal of the baked heights. They have 8 bits, so the slope is taken over at least three texels.
vec3 normalOfHeights(Lookup at, ParallaxFrame frame) {
    float texels = max(min(length(at.dx * uMapSize), length(at.dy * uMapSize)), 1.0);
    float lod = log2(texels);
    vec2 across = vec2(1.5 * texels / uMapSize.x, 0.0);
    vec2 up = vec2(0.0, 1.5 * texels / uMapSize.y);
    vec2 fall = vec2(parallaxEnvelopes(at.uv - across, lod).r - parallaxEnvelopes(at.uv + across, lod).r,
                     parallaxEnvelopes(at.uv - up, lod).r - parallaxEnvelopes(at.uv + up, lod).r);
    return mappedNormal(vec3(fall * uStrength / (2.0 * across.x), 1.0), frame);
}

float valueIn(vec4 texel, vec4 channel, vec2 range) {
    return mix(range.x, range.y, dot(texel, channel));
}

Shading readPluginMaterial(Lookup at, ParallaxFrame frame) {
    Shading shading;
    shading.albedo = readMap(uAlbedoMap, at).rgb * uTint.rgb;
    if (uHasNormalMap == 0.0) {
        shading.normal = normalOfHeights(at, frame);
    } else {
        vec2 lean = PARALLAX_LEAN_OF(readMap(uNormalMap, at));
        shading.normal = mappedNormal(vec3(lean * vec2(1.0, uNormalGreen) * uNormalScale, sqrt(max(1.0 - dot(lean, lean), 0.0))), frame);
    }
    shading.roughness = valueIn(readMap(uRoughnessMap, at), uRoughnessChannel, uRoughnessRange);
    shading.metallic = valueIn(readMap(uMetallicMap, at), uMetallicChannel, uMetallicRange);
    shading.occlusion = valueIn(readMap(uOcclusionMap, at), uOcclusionChannel, uOcclusionRange);
    shading.emission = readMap(uEmissionMap, at).rgb * uEmissionTint;
    return shading;
}

#define PARALLAX_READ_MATERIAL(hit) readPluginMaterial(hit.at, hit.frame)
#define PARALLAX_READ_OPACITY(at) readMap(uAlbedoMap, at).a * uTint.a
