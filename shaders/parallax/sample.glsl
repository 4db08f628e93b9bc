// One sample of the relief: traced, read and lit. Call sampleRelief().
// Options: PARALLAX_SILHOUETTE, PARALLAX_SHADOWS, and a PARALLAX_SHOW_* switch for each debug view.

uniform float uStrength; // depth from white to black, in widths of one tile
uniform vec4 uBounds;    // the least u and v that a ray may reach, then the greatest

struct Relief {
    vec3 colour;
    vec3 position;  // of the hit, in world space
    float coverage; // 0 where the ray met nothing, or a hole in the opacity map
#if defined(PARALLAX_GBUFFER_PASS)
    vec4 normalRoughness;
    vec2 metallicOcclusion;
#endif
};

#if defined(PARALLAX_SHADOWS)
float selfShadow(ParallaxSurface surface, ParallaxFrame frame, ParallaxHit hit, vec3 position) {
    vec3 toLight = parallaxToTangent(frame, towardsLight(position));
    return parallaxShadow(surface, hit, vec4(toLight / frame.width, uLight.w));
}
#endif

// position, frame and at: the polygon's, under the sample.
Relief sampleRelief(vec3 position, ParallaxFrame frame, Lookup at) {
    ParallaxSurface surface = parallaxFit(parallaxSurfaceGrad(at.dx, at.dy, uMapSize, uStrength), frame);
#if defined(PARALLAX_BOUNDED)
    surface.bounds = uBounds;
#endif
#if defined(PARALLAX_SHELL)
    surface.level = vShell.z;
#endif
#if defined(PARALLAX_CURVED)
    surface.curvature = vShell.xy * frame.width;
#endif
    vec3 view = parallaxToTangent(frame, towardsEye(position));
#if defined(PARALLAX_SHOW_RAY)
    vec2 slope = parallaxAlong(surface, view.xy / max(view.z, 1e-4) * surface.depth);
    shownRay = vec4(at.uv + slope * (1.0 - surface.level), slope);
#endif
    ParallaxHit hit = parallaxTrace(surface, at.uv, view);
    at.uv = hit.uv;

    Relief relief;
    relief.position = position + parallaxToWorld(frame, hit.offset) * frame.width;
#if defined(PARALLAX_SILHOUETTE)
    relief.coverage = hit.found ? 1.0 : 0.0;
#else
    relief.coverage = 1.0;
#endif
#if defined(PARALLAX_OPACITY_MAP)
    relief.coverage *= step(uAlphaCutoff, readMap(uOpacityMap, at).r);
#endif
#if defined(PARALLAX_CURVED)
    frame = parallaxRoll(frame, surface.curvature * hit.offset.xy);
#endif
#if !defined(PARALLAX_DEPTH_PASS) && !defined(PARALLAX_GBUFFER_PASS)

#if defined(PARALLAX_SHADOWS)
    float lit = selfShadow(surface, frame, hit, relief.position);
#else
    float lit = 1.0;
#endif
#if defined(PARALLAX_SHADOW_MAP) && defined(PARALLAX_DEPTH_OFFSET)
    lit *= castShadow(relief.position);
#elif defined(PARALLAX_SHADOW_MAP)
    lit *= castShadow(position);
#endif
#endif
#if defined(PARALLAX_SHOW_UV)
    relief.colour = vec3(hit.uv, 1.0);
#elif defined(PARALLAX_SHOW_HEIGHT)
    relief.colour = vec3(parallaxHeightAt(hit.uv, surface.lod));
#elif defined(PARALLAX_SHOW_NORMAL)
    relief.colour = readNormal(at, frame);
#elif defined(PARALLAX_SHOW_SHADOW)
    relief.colour = vec3(lit);
#elif defined(PARALLAX_DEPTH_PASS) || defined(PARALLAX_INSTRUMENTED)
    relief.colour = vec3(0.0);
#elif defined(PARALLAX_GBUFFER_PASS)
    Shading shading = readMaterial(at, frame);
    relief.colour = shading.albedo;
    relief.normalRoughness = vec4(shading.normal, shading.roughness);
    relief.metallicOcclusion = vec2(shading.metallic, shading.occlusion);
#else
    relief.colour = light(readMaterial(at, frame), relief.position, lit);
#endif
    return relief;
}

// Adds a sample to a running mean, whose coverage is the weight that it holds so far.
Relief blend(Relief mean, Relief next, float weight) {
    float added = weight * next.coverage;
    float total = mean.coverage + added;
    if (mean.coverage > 0.0) {
        next.colour = mix(mean.colour, next.colour, added / total);
        next.position = mix(mean.position, next.position, added / total);
#if defined(PARALLAX_GBUFFER_PASS)
        next.normalRoughness = mix(mean.normalRoughness, next.normalRoughness, added / total);
        next.metallicOcclusion = mix(mean.metallicOcclusion, next.metallicOcclusion, added / total);
#endif
    }
    next.coverage = total;
    return next;
}
