// Reads the maps as a user's project holds them. A map that a material lacks is white.
// A plugin that compiles a shader for each material can define NO_ROUGHNESS_MAP and the like, which saves those reads.

uniform float uHasNormalMap; // 0 takes the normals from the heights
uniform float uNormalGreen;  // -1 for a normal map whose green points down, and otherwise 1

// Each of these three values is the dot product of its map's texel with the channel, so one map can serve several.
uniform vec4 uRoughnessChannel;
uniform vec4 uMetallicChannel;
uniform vec4 uOcclusionChannel;

// The normal of the baked heights. They have 8 bits, so the slope is taken over at least three texels.
vec3 normalOfHeights(Lookup at, ParallaxFrame frame) {
    float texels = max(min(length(at.dx * uMapSize), length(at.dy * uMapSize)), 1.0);
    float lod = log2(texels);
    vec2 across = vec2(1.5 * texels / uMapSize.x, 0.0);
    vec2 up = vec2(0.0, 1.5 * texels / uMapSize.y);
    vec2 fall = vec2(parallaxEnvelopes(at.uv - across, lod).r - parallaxEnvelopes(at.uv + across, lod).r,
                     parallaxEnvelopes(at.uv - up, lod).r - parallaxEnvelopes(at.uv + up, lod).r);
    return mappedNormal(vec3(fall * strengthOn(frame.width) / (2.0 * across.x), 1.0), frame);
}

vec3 normalOfMap(Lookup at, ParallaxFrame frame) {
#if defined(PARALLAX_ENGINE_NORMALS)
    vec2 lean = engineNormal(readMap(uNormalMap, at));
#else
    vec2 lean = readMap(uNormalMap, at).xy * 2.0 - 1.0;
#endif
    vec3 normal = vec3(lean.x, lean.y * uNormalGreen, sqrt(max(1.0 - dot(lean, lean), 0.0)));
#if defined(PARALLAX_GODOT)
# ifdef STANDARD_SHADING
    return normalize(mix(frame.normal, parallaxToWorld(frame, normal), uNormalScale));
# endif
#endif
    return mappedNormal(vec3(normal.xy * uNormalScale, normal.z), frame);
}

Shading readMaterial(Lookup at, ParallaxFrame frame, ParallaxSurface surface) {
    Shading shading = Shading(readMap(uAlbedoMap, at).rgb, frame.normal, 1.0, 1.0, 1.0, vec3(1.0));
# if defined(HAS_NORMAL_MAP)
    shading.normal = normalOfMap(at, frame);
# elif defined(NO_NORMAL_MAP)
    shading.normal = normalOfHeights(at, frame);
# else
    if (uHasNormalMap == 0.0) shading.normal = normalOfHeights(at, frame);
    else shading.normal = normalOfMap(at, frame);
# endif
# ifndef NO_ROUGHNESS_MAP
    shading.roughness = dot(readMap(uRoughnessMap, at), uRoughnessChannel);
# endif
# ifndef NO_METALLIC_MAP
    shading.metallic = dot(readMap(uMetallicMap, at), uMetallicChannel);
# endif
# ifndef NO_OCCLUSION_MAP
    shading.occlusion = dot(readMap(uOcclusionMap, at), uOcclusionChannel);
# endif
# ifndef NO_EMISSION_MAP
    shading.emission = readMap(uEmissionMap, at).rgb;
# endif
    return withFactors(shading);
}

float readOpacity(Lookup at) {
    return readMap(uAlbedoMap, at).a * uTint.a;
}
