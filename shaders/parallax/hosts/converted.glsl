// What Unity and Unreal call: readReliefFrom(), then reliefLit() for each light. All is in the engine's own world
// space. The file that includes this one defines fromEngine(), toEngine() and engineNormal().

#include "hosts/engine.glsl"

SurfaceHit reliefHit;

// Traces the relief and reads the material. Call it outside any branch.
// position: relative to origin. Pass the camera's position as the origin, which keeps the precision far from the world's.
// behind: how far the hit lies behind the polygon, along the view; coverage: 0 where the pixel is cut out.
Shading readReliefFrom(vec3 origin, vec3 position, vec3 normal, vec3 tangent, vec2 uv, vec3 toEye, out float behind, out float coverage) {
    vec3 start = fromEngine(position);
    Shading shading = readMesh(fromEngine(origin), start, normalize(fromEngine(normal)), fromEngine(tangent), uv, normalize(fromEngine(toEye)), reliefHit);
    behind = dot(toEngine(start - reliefHit.position), normalize(toEye));
    coverage = reliefHit.coverage;
    shading.normal = normalize(toEngine(shading.normal));
    return shading;
}

// The same for a caller that has one position. Under triplanar it is the world position, and otherwise best relative to the camera.
Shading readRelief(vec3 position, vec3 normal, vec3 tangent, vec2 uv, vec3 toEye, out float behind, out float coverage) {
    return readReliefFrom(vec3(0.0), position, normal, tangent, uv, toEye, behind, coverage);
}

// How much of a light the relief lets through to the hit.
float reliefLit(vec3 toLight) {
#if defined(PARALLAX_SELF_SHADOWS)
    return selfShadow(reliefHit, vec4(fromEngine(toLight), 0.0));
#else
    return 1.0;
#endif
}
