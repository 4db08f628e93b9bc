// The polygon under a pixel, for maps that are projected along the axes.

struct Polygon {
    vec3 position;
    vec3 dx; // the change in position from this pixel to the next ones
    vec3 dy;
    vec3 normal;
};

// All screen derivatives are taken here, because they are undefined in loops.
Polygon polygonHere() {
    vec3 dx = dFdx(vFromEye);
    vec3 dy = dFdy(vFromEye);
    return Polygon(vPosition, dx, dy, normalize(drawnNormal(vNormal, dx, dy, towardsEye(vPosition))));
}

// The polygon at an offset from the pixel's centre, in pixels.
Polygon movePolygon(Polygon polygon, vec2 offset) {
    polygon.position += polygon.dx * offset.x + polygon.dy * offset.y;
    return polygon;
}

SurfaceSample addProjection(SurfaceSample sum, vec3 position, Projection projection, vec3 toEye, float weight) {
    return addSample(sum, sampleOf(traceSurface(position, projection.frame, projection.at, toEye), position, toEye), weight);
}

#include "shading/triplanar-blend.glsl"

SurfaceSample samplePolygon(Polygon polygon) {
    SurfaceSample nothing;
    nothing.coverage = 0.0;
    return addProjections(nothing, polygon.position, polygon.dx, polygon.dy, polygon.normal, towardsEye(polygon.position));
}
