// The polygon under a pixel, for maps that lie on the mesh's uvs.

struct Polygon {
    vec3 position;
    vec3 fromEye; // the same position, as precise as it is near
    vec3 dx; // the change in position from this pixel to the next ones
    vec3 dy;
    ParallaxFrame frame;
    Lookup at;
};

// All screen derivatives are taken here, because they are undefined in loops.
Polygon polygonHere() {
    Polygon polygon;
    polygon.position = vPosition;
    polygon.fromEye = vFromEye;
    polygon.dx = dFdx(vFromEye);
    polygon.dy = dFdy(vFromEye);
    polygon.at = Lookup(vUv, dFdx(vUv), dFdy(vUv));
    vec3 normal = drawnNormal(vNormal, polygon.dx, polygon.dy, wayToEye(vFromEye));
#if defined(PARALLAX_MESH_TANGENTS)
    polygon.frame = parallaxFrame(normal, vAlongU, vAlongV);
    polygon.frame.face = cross(polygon.dx, polygon.dy);
#if defined(PARALLAX_DEPTH_METRES) && !defined(PARALLAX_SHELL)
    // Most meshes have no attribute that gives the size of a tile, so it is measured on the screen.
    polygon.frame.width = parallaxScreenFrame(normal, polygon.dx, polygon.dy, polygon.at.dx, polygon.at.dy).width;
#endif
#elif defined(PARALLAX_ENGINE_TANGENTS)
    polygon.frame = parallaxMeshFrame(vFromEye, normalize(normal), vTangent, polygon.at.dx, polygon.at.dy);
#else
    polygon.frame = parallaxScreenFrame(normal, polygon.dx, polygon.dy, polygon.at.dx, polygon.at.dy);
#endif
#if defined(PARALLAX_SHELL)
    // The sides of a slab stand across the surface, and say nothing of how steeply it is seen.
    polygon.frame.face *= step(0.9999, vShell.z);
#endif
    return polygon;
}

// The polygon at an offset from the pixel's centre, in pixels.
Polygon movePolygon(Polygon polygon, vec2 offset) {
    polygon.position += polygon.dx * offset.x + polygon.dy * offset.y;
    polygon.fromEye += polygon.dx * offset.x + polygon.dy * offset.y;
    polygon.at.uv += polygon.at.dx * offset.x + polygon.at.dy * offset.y;
    return polygon;
}

SurfaceSample samplePolygon(Polygon polygon) {
    vec3 toEye = wayToEye(polygon.fromEye);
    return sampleOf(traceSurface(polygon.position, polygon.frame, polygon.at, toEye), polygon.position, normalize(toEye));
}
