// The point of the relief that the eye sees, and what is needed to shade it. Call traceSurface().

#if defined(PARALLAX_LAYERS)
#include "shading/layers.glsl"
#else
#include "tracing/lookups.glsl"
#include "shading/material.glsl"
#if defined(PARALLAX_USER_MAPS)
#include "shading/user-maps.glsl"
#else
#include "shading/exported-maps.glsl"
#endif
#endif
#include "shading/islands.glsl"
#include "shading/triplanar.glsl"
#if defined(PARALLAX_WATER)
#include "shading/water.glsl"
#endif

struct SurfaceHit {
    ParallaxSurface surface;
    ParallaxFrame frame;
    ParallaxHit traced;
    Lookup at;
    vec3 position;
    float coverage; // 0 where the ray met nothing, or a hole in the opacity map; a decal's opacity
#if defined(PARALLAX_HORIZON_SHADOWS)
    ParallaxHorizons horizons;
#endif
#if defined(PARALLAX_WATER)
    Water water;
#endif
};

ParallaxSurface surfaceAt(ParallaxFrame frame, Lookup at) {
    ParallaxSurface surface = parallaxFit(parallaxSurfaceGrad(at.dx, at.dy, uMapSize, strengthOn(frame.width)), frame);
#if defined(PARALLAX_BOUNDED)
    surface.bounds = surfaceBounds();
#if defined(PARALLAX_PLUGIN)
    // A plugin's material may lie on any mesh. Where the mesh plainly goes on beyond the bounds, nothing is cut off.
    vec2 beyond = max(surface.bounds.xy - at.uv, at.uv - surface.bounds.zw) - 2.0 * (abs(at.dx) + abs(at.dy));
    if (max(beyond.x, beyond.y) > 0.0) surface.bounds = vec4(at.uv - 1e4, at.uv + 1e4);
#endif
#endif
#if defined(PARALLAX_SHELL)
    surface.level = vShell.z;
    surface.curvature = vShell.xy * frame.width;
#elif defined(PARALLAX_SCREEN_CURVATURE)
    surface.curvature = frame.curvature;
#if !defined(PARALLAX_UV_RECT)
    // A curved mesh is taken to close on itself, so that its seam is no edge. Under 0.05 of a radian
    // for each tile, it counts as flat.
    vec2 closed = step(0.05, abs(frame.curvature)) * 1e4;
    surface.bounds += vec4(-closed, closed);
#endif
#endif
    return surface;
}

// The ray inspector's record of a view ray: where it enters the relief, and the change in uv down to the floor.
vec4 viewRay(ParallaxSurface surface, vec2 uv, vec3 view) {
    vec2 slope = parallaxAlong(surface, view.xy / max(view.z, 1e-4) * surface.depth);
    return vec4(uv + slope * (1.0 - surface.level), slope);
}

// The position, the frame and the lookup are the polygon's, and toEye is in the same space, of any length.
SurfaceHit traceSurface(vec3 position, ParallaxFrame frame, Lookup at, vec3 toEye) {
    SurfaceHit hit;
    hit.surface = surfaceAt(frame, at);
    PARALLAX_IF_DATA(hit.surface = withLayers(hit.surface, layerWeights(at.uv));)
    vec3 view = parallaxView(frame, toEye);
    PARALLAX_RECORD(shownRay = viewRay(hit.surface, at.uv, view);)
    hit.traced = parallaxTrace(hit.surface, at.uv, view);
#if defined(PARALLAX_GIVEN_HITS)
    vec4 given = texelFetch(uGivenHits, ivec2(gl_FragCoord.xy), 0);
    hit.traced.uv = given.a > 0.0 ? given.xy : hit.traced.uv;
    hit.traced.height = given.a > 0.0 ? given.z : hit.traced.height;
#if defined(PARALLAX_COLUMNS)
    hit.traced.side = parallaxColumnSide(hit.surface, -parallaxAlong(hit.surface, view.xy), hit.traced.height, hit.traced.uv);
#endif
#endif
#if defined(PARALLAX_ISLANDS)
    hit.traced = withinIsland(hit.traced, hit.surface, at);
#endif
#if defined(PARALLAX_NO_REPEAT) && (defined(PARALLAX_GIVEN_HITS) || defined(PARALLAX_ISLANDS))
    hit.traced.copies = parallaxShownCopies(parallaxRay(hit.surface, vec3(hit.traced.uv, 0.0), vec3(0.0), 1.0), hit.traced.uv);
#endif
#if defined(PARALLAX_WATER)
    hit.water = waterOver(hit.surface, hit.traced.height, normalize(view).z);
    // Depth, and the shadows of other objects, are those of the point at which the ray enters the water.
    if (hit.traced.height < waterLevel()) {
        hit.traced.offset = vec3(parallaxLateral(view), -1.0) * ((hit.surface.level - waterLevel()) * hit.surface.depth);
        hit.traced.found = true;
    }
#endif
    hit.coverage = 1.0;
#if defined(PARALLAX_SILHOUETTE)
    if (!hit.traced.found) hit.coverage = 0.0;
#endif
#if defined(PARALLAX_SPRITE)
    // A sprite ends with the square of the mesh's uvs that the ray entered, and filtering must not reach beyond it.
    vec2 corner = placed(floor(unplaced(at.uv)));
    vec2 within = clamp(hit.traced.uv, corner, corner + uTiling);
    hit.coverage *= distance(within, hit.traced.uv) == 0.0 ? 1.0 : 0.0;
    hit.traced.uv = clamp(within, corner + 0.5 / uMapSize, corner + uTiling - 0.5 / uMapSize);
#endif
    hit.at = Lookup(hit.traced.uv, at.dx, at.dy);
#if defined(PARALLAX_HORIZON_SHADOWS)
#if defined(PARALLAX_WATER)
    // Less of the relief stands over the water than over the ground under it.
    hit.surface.strength *= min((1.001 - waterLevel()) / (1.001 - hit.traced.height), 1.0);
#endif
    hit.horizons = parallaxHorizons(hit.surface, hit.traced);
#endif
    hit.position = position + parallaxToWorld(frame, hit.traced.offset) * frame.width;
    hit.frame = frame;
#if defined(PARALLAX_CURVED)
    hit.frame = parallaxRoll(frame, hit.surface.curvature * hit.traced.offset.xy);
#endif
#if defined(PARALLAX_OPACITY_MAP)
#if defined(PARALLAX_DECAL)
    hit.coverage *= readOpacity(hit.at);
#elif defined(PARALLAX_NO_REPEAT)
    hit.coverage *= step(uAlphaCutoff, readOpacity(Lookup(parallaxMainUv(hit.traced.copies), at.dx, at.dy)));
#else
    hit.coverage *= step(uAlphaCutoff, readOpacity(hit.at));
#endif
#endif
    return hit;
}

#if defined(PARALLAX_HORIZON_OCCLUSION)
// The share of ambient light that the relief lets through to a hit. The amount is 0 where an occlusion map does this job.
float horizonOcclusion(SurfaceHit hit) {
    float amount = uHorizonOcclusion;
#if defined(PARALLAX_LAYERS)
    amount *= dot(hit.surface.data.weights, uLayerHorizonOcclusions);
#endif
    return mix(1.0, parallaxOpenSky(hit.horizons), amount);
}

#endif
// The material at a hit.
Shading readHit(SurfaceHit hit) {
#if defined(PARALLAX_NO_REPEAT)
    // Every copy has the gradients of the unshifted uv, so no line shows at a seam.
    Shading shading = noShading();
    ParallaxCopies copies = hit.traced.copies;
    do {
        vec3 copy = parallaxTakeCopy(copies);
        shading = addShading(shading, readMaterial(Lookup(copy.xy, hit.at.dx, hit.at.dy), hit.frame, hit.surface), copy.z);
    } while (parallaxHasCopy(copies));
    shading.normal = normalize(shading.normal);
#else
    Shading shading = readMaterial(hit.at, hit.frame, hit.surface);
#endif
#if defined(PARALLAX_HORIZON_OCCLUSION)
    shading.occlusion *= horizonOcclusion(hit);
#endif
#if defined(PARALLAX_DETAIL_MAP)
    shading.albedo *= readDetail(hit.at);
#endif
#if defined(PARALLAX_COLUMNS)
    if (dot(hit.traced.side, hit.traced.side) > 0.0) shading.normal = sideNormal(hit.traced.side, hit.frame);
#endif
#if defined(PARALLAX_WATER)
    shading = underWater(shading, hit.water, hit.frame.normal);
#endif
    return shading;
}

#if defined(PARALLAX_SELF_SHADOWS)
// The share of a light that the relief lets through to a hit.
// toLight: in the frame's space. With w = 0, the direction towards it. With w = 1, from the hit to it.
float selfShadow(SurfaceHit hit, vec4 toLight) {
#if defined(PARALLAX_HORIZON_SHADOWS)
    return parallaxLightShare(hit.horizons, parallaxToTangent(hit.frame, normalize(toLight.xyz)));
#else
    vec3 local = parallaxToTangent(hit.frame, toLight.xyz) / hit.frame.width;
    return parallaxShadow(hit.surface, hit.traced, vec4(local, toLight.w));
#endif
}
#endif
