// What an engine that does its own lighting calls. The frame comes from screen derivatives, so that any
// mesh will do, with tangents or without. Call these outside any branch.

#include "options.glsl"
#include "lookups.glsl"
#include "tracer.glsl"
#include "spot.glsl"

// position, normal and uv: the mesh's own. toEye: a unit vector.
Spot traceMesh(vec3 position, vec3 normal, vec2 meshUv, vec3 toEye) {
    vec2 uv = tiled(meshUv);
    Lookup at = Lookup(uv, dFdx(uv), dFdy(uv));
    return traceSpot(position, parallaxScreenFrame(normal, dFdx(position), dFdy(position), at.dx, at.dy), at, toEye);
}

#if defined(PARALLAX_TRIPLANAR)
// Blends the projections that carry weight, in world space. The spot is that of the heaviest.
Shading readMesh(vec3 position, vec3 normal, vec2 meshUv, vec3 toEye, out Spot spot) {
    vec3 dx = dFdx(position);
    vec3 dy = dFdy(position);
    vec3 weights = triplanarWeights(normal);
    Shading mean = Shading(vec3(0.0), vec3(0.0), 0.0, 0.0, 0.0);
    do {
        vec3 axis = heaviestAxis(weights);
        float weight = dot(weights, axis);
        Projection projection = projectAlong(axis, position, dx, dy, normal);
        Spot next = traceSpot(position, projection.frame, projection.at, toEye);
        if (mean.normal == vec3(0.0)) spot = next;
        Shading shading = readMaterial(next.at, next.frame);
        mean.albedo += shading.albedo * weight;
        mean.normal += shading.normal * weight;
        mean.roughness += shading.roughness * weight;
        mean.metallic += shading.metallic * weight;
        mean.occlusion += shading.occlusion * weight;
        weights *= 1.0 - axis;
    } while (weights.x + weights.y + weights.z > 0.0);
    mean.normal = normalize(mean.normal);
    return mean;
}
#else
Shading readMesh(vec3 position, vec3 normal, vec2 meshUv, vec3 toEye, out Spot spot) {
    spot = traceMesh(position, normal, meshUv, toEye);
    return readMaterial(spot.at, spot.frame);
}
#endif
