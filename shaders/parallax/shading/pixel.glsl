// The relief under one pixel of a complete shader. Call samplePixel() outside any branch.

// Adds a sample to a running mean, whose coverage is the weight that it holds so far.
SurfaceSample addSample(SurfaceSample mean, SurfaceSample next, float weight) {
    float added = weight * next.coverage;
    float total = mean.coverage + added;
    if (mean.coverage > 0.0) next = mixSamples(mean, next, added / total);
    next.coverage = total;
    return next;
}

#if defined(PARALLAX_TRIPLANAR)
#include "shading/polygon-triplanar.glsl"
#else
#include "shading/polygon-uv.glsl"
#endif

// Whether an edge of the relief crosses this block of two by two pixels. Each pixel probes the block's
// corner that is nearest to it, so the derivatives span the whole block and no edge slips between two.
bool isOnEdge(Polygon polygon) {
    SurfaceSample probe = samplePolygon(movePolygon(polygon, mod(floor(gl_FragCoord.xy), 2.0) - 0.5));
    float pixel = length(abs(polygon.dx) + abs(polygon.dy));
    // Both derivatives are taken before the test, because they are undefined where only some pixels reach them.
    float jump = length(fwidth(probe.position));
    float change = fwidth(probe.coverage);
    // The probes are two pixels apart, so a jump of three is more than a continuous surface usually makes.
    return jump > 3.0 * pixel || change > 0.0;
}

// Takes four samples on a rotated grid at the relief's edges, which MSAA cannot see, and one sample elsewhere.
SurfaceSample supersample(Polygon polygon) {
    bool onEdge = isOnEdge(polygon);
    float weight = onEdge ? 0.25 : 1.0;
    vec2 offset = onEdge ? vec2(0.375, 0.125) : vec2(0.0);
    SurfaceSample mean;
    mean.coverage = 0.0;
    float taken = 0.0;
    do {
        mean = addSample(mean, samplePolygon(movePolygon(polygon, offset)), weight);
        offset = vec2(-offset.y, offset.x);
        taken += weight;
    } while (taken < 1.0);
    return mean;
}

SurfaceSample samplePixel() {
#if defined(PARALLAX_SUPERSAMPLE)
    return supersample(polygonHere());
#else
    return samplePolygon(polygonHere());
#endif
}
