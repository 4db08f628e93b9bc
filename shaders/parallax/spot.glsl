// The point of the relief that the eye sees, and what is needed to shade it. Call traceSpot().
// Options: PARALLAX_SILHOUETTE, PARALLAX_OPACITY_MAP, PARALLAX_SHELL.

#include "frame.glsl"
#include "tiling.glsl"
#include "lighting.glsl"
#include "material.glsl"
#if defined(PARALLAX_TRIPLANAR)
#include "triplanar.glsl"
#endif

uniform float uStrength; // depth from white to black, in widths of one tile
uniform vec4 uBounds;    // the least u and v that a ray may reach, then the greatest

uniform sampler2D uGivenHits; // for each pixel, the uv that the CPU found, to be shown in place of the traced one

struct Spot {
    ParallaxSurface surface;
    ParallaxFrame frame;
    ParallaxHit hit;
    Lookup at;
    vec3 position;
    float coverage; // 0 where the ray met nothing, or a hole in the opacity map
};

ParallaxSurface surfaceAt(ParallaxFrame frame, Lookup at) {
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
    return surface;
}

// position, frame and at: the polygon's. toEye: a unit vector in the frame's space.
Spot traceSpot(vec3 position, ParallaxFrame frame, Lookup at, vec3 toEye) {
    Spot spot;
    spot.surface = surfaceAt(frame, at);
    vec3 view = parallaxToTangent(frame, toEye);
#if defined(PARALLAX_SHOW_RAY)
    vec2 slope = parallaxAlong(spot.surface, view.xy / max(view.z, 1e-4) * spot.surface.depth);
    shownRay = vec4(at.uv + slope * (1.0 - spot.surface.level), slope);
#endif
    spot.hit = parallaxTrace(spot.surface, at.uv, view);
#if defined(PARALLAX_GIVEN_HITS)
    vec4 given = texelFetch(uGivenHits, ivec2(gl_FragCoord.xy), 0);
    spot.hit.uv = given.a > 0.0 ? given.xy : spot.hit.uv;
#endif
    spot.at = Lookup(spot.hit.uv, at.dx, at.dy);
    spot.position = position + parallaxToWorld(frame, spot.hit.offset) * frame.width;
#if defined(PARALLAX_CURVED)
    spot.frame = parallaxRoll(frame, spot.surface.curvature * spot.hit.offset.xy);
#else
    spot.frame = frame;
#endif
#if defined(PARALLAX_SILHOUETTE)
    spot.coverage = spot.hit.found ? 1.0 : 0.0;
#else
    spot.coverage = 1.0;
#endif
#if defined(PARALLAX_OPACITY_MAP)
    spot.coverage *= step(uAlphaCutoff, readMap(uOpacityMap, spot.at).r);
#endif
    return spot;
}

#if defined(PARALLAX_SHADOWS)
// toLight: in the frame's space. With w = 0, the direction towards it. With w = 1, from the spot to it.
float selfShadow(Spot spot, vec4 toLight) {
    vec3 local = parallaxToTangent(spot.frame, toLight.xyz) / spot.frame.width;
    return parallaxShadow(spot.surface, spot.hit, vec4(local, toLight.w));
}
#endif
