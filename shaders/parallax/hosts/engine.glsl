// What an engine that does its own lighting calls. The frame comes from screen derivatives, so that any
// mesh will do, with tangents or without. Call these outside any branch.

#include "options.glsl"
#include "generated/uniforms.glsl"
#include "hosts/conventions.glsl"
#include "shading/hit.glsl"

// The position, the normal, the tangent and the uv are the mesh's own. The normal and toEye are unit vectors.
// The position is relative to the camera, as a world position is too coarse to take derivatives of far from the origin.
SurfaceHit traceMesh(vec3 position, vec3 normal, vec3 tangent, vec2 meshUv, vec3 toEye) {
    normal = drawnNormal(normal, dFdx(position), dFdy(position), toEye);
    vec2 uv = tiled(meshUv);
    Lookup at = Lookup(uv, dFdx(uv), dFdy(uv));
    return traceSurface(position, parallaxMeshFrame(position, normal, tangent, at.dx, at.dy), at, toEye);
}

#if defined(PARALLAX_TRIPLANAR)
// The weighted sum of the projections' materials, and the hit of the heaviest.
struct SurfaceSample {
    Shading shading;
    SurfaceHit hit;
};

SurfaceSample addProjection(SurfaceSample sum, vec3 position, Projection projection, vec3 toEye, float weight) {
    SurfaceHit hit = traceSurface(position, projection.frame, projection.at, toEye);
    if (dot(sum.shading.normal, sum.shading.normal) == 0.0) sum.hit = hit;
    sum.shading = addShading(sum.shading, readHit(hit), weight);
    return sum;
}

#include "shading/triplanar-blend.glsl"

// The vectors are in world space. The position, and that of the hit, are relative to origin, which is the camera's.
Shading readMesh(vec3 origin, vec3 position, vec3 normal, vec3 tangent, vec2 meshUv, vec3 toEye, out SurfaceHit hit) {
    normal = drawnNormal(normal, dFdx(position), dFdy(position), toEye);
    SurfaceSample sum;
    sum.shading = noShading();
    sum = addProjections(sum, origin + position, dFdx(position), dFdy(position), normal, toEye);
    hit = sum.hit;
    hit.position -= origin;
    sum.shading.normal = normalize(sum.shading.normal);
    return sum.shading;
}
#else
Shading readMesh(vec3 origin, vec3 position, vec3 normal, vec3 tangent, vec2 meshUv, vec3 toEye, out SurfaceHit hit) {
    hit = traceMesh(position, normal, tangent, meshUv, toEye);
    return readHit(hit);
}
#endif
