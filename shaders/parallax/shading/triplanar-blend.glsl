// The loop over the triplanar projections. The file that includes this one defines what is summed, as the
// struct SurfaceSample, and how one projection is added to it, as addProjection().

// Traces only the projections that carry weight, the heaviest first. On most of a surface there is just one.
SurfaceSample addProjections(SurfaceSample sum, vec3 position, vec3 dx, vec3 dy, vec3 normal, vec3 toEye) {
    vec3 weights = triplanarWeights(normal);
    do {
        vec3 axis = parallaxHeaviest(weights);
        sum = addProjection(sum, position, projectAlong(axis, position, dx, dy, normal), toEye, dot(weights, axis));
        weights *= 1.0 - axis;
    } while (weights.x + weights.y + weights.z > 0.0);
    return sum;
}
