// The tangent frame, and the shape of one texture tile within it.
// Build it with parallaxFrame(), and give the surface its shape with parallaxFit().

struct ParallaxFrame {
    vec3 tangent;
    vec3 bitangent;
    vec3 normal;
    vec3 face;    // the polygon's own normal, of any length and on either side; zero if it is not known
    float width;  // of one tile, in the units of the vectors it was built from
    float aspect; // that width over the tile's height
    float shear;  // how far v leans along u, in tile widths
#if defined(PARALLAX_SCREEN_CURVATURE)
    vec2 curvature; // along u and along v: a tile's width over the radius
#endif
};

// alongU, alongV: the edges of one tile. They may be stretched, sheared or mirrored.
ParallaxFrame parallaxFrame(vec3 normal, vec3 alongU, vec3 alongV) {
    ParallaxFrame frame;
    frame.normal = normalize(normal);
    frame.face = vec3(0.0);
    vec3 edge = alongU - frame.normal * dot(frame.normal, alongU);
    // The lower limits prevent a division by zero where degenerate uvs give a tile no size.
    float squared = dot(edge, edge) + 1e-24;
    float perWidth = inversesqrt(squared);
    frame.width = squared * perWidth;
    frame.tangent = edge * perWidth;
    vec3 across = cross(frame.normal, frame.tangent);
    float height = dot(across, alongV);
    frame.bitangent = height < 0.0 ? -across : across;
    frame.aspect = 1.0 / max(abs(height) * perWidth, 1e-3);
    frame.shear = clamp(dot(frame.tangent, alongV) * perWidth, -1e3, 1e3);
    return frame;
}

// The frame of a mesh without tangents, from the screen derivatives of its position and its uv (Schueler 2006).
ParallaxFrame parallaxScreenFrame(vec3 normal, vec3 dx, vec3 dy, vec2 uvDx, vec2 uvDy) {
    float area = uvDx.x * uvDy.y - uvDx.y * uvDy.x;
    float perArea = abs(area) > 1e-20 ? 1.0 / area : 0.0;
    ParallaxFrame frame = parallaxFrame(normal, (dx * uvDy.y - dy * uvDx.y) * perArea, (dy * uvDx.x - dx * uvDy.x) * perArea);
    frame.face = cross(dx, dy);
    return frame;
}

// The frame of an engine's mesh. It takes screen derivatives, so call it outside any branch.
// position: relative to the camera, as a world position is too coarse far from the origin.
// normal: a unit vector. tangent: the mesh's, along u, or zero if it has none.
ParallaxFrame parallaxMeshFrame(vec3 position, vec3 normal, vec3 tangent, vec2 uvDx, vec2 uvDy) {
    ParallaxFrame frame = parallaxScreenFrame(normal, dFdx(position), dFdy(position), uvDx, uvDy);
#if defined(PARALLAX_ENGINE_TANGENTS)
    // The mesh's tangent turns smoothly from one triangle to the next. One that is more than 25 degrees off,
    // where the cosine is 0.9, is a placeholder or belongs to another set of uvs.
    vec3 along = tangent - frame.normal * dot(frame.normal, tangent);
    if (dot(along, frame.tangent) > 0.9 * length(along)) {
        frame.tangent = normalize(along);
        frame.bitangent = normalize(frame.bitangent - frame.tangent * dot(frame.tangent, frame.bitangent));
    }
#endif
#if defined(PARALLAX_SCREEN_CURVATURE)
    // The curvature is how far the normal turns over one tile.
    float area = uvDx.x * uvDy.y - uvDx.y * uvDy.x;
    float perArea = abs(area) > 1e-20 ? 1.0 / area : 0.0;
    vec3 perU = (dFdx(normal) * uvDy.y - dFdy(normal) * uvDx.y) * perArea;
    vec3 perV = (dFdy(normal) * uvDx.x - dFdx(normal) * uvDy.x) * perArea;
    frame.curvature = vec2(dot(perU, frame.tangent), dot(perV - perU * frame.shear, frame.bitangent) * frame.aspect);
#endif
    return frame;
}

// The normal on the side of the polygon that the eye is on. dx, dy: the screen derivatives of the position.
vec3 parallaxFacing(vec3 normal, vec3 dx, vec3 dy, vec3 toEye) {
    vec3 face = cross(dx, dy);
    return dot(face, normal) * dot(face, toEye) < 0.0 ? -normal : normal;
}

// The normal of the side that is drawn.
vec3 drawnNormal(vec3 normal, vec3 dx, vec3 dy, vec3 toEye) {
#if defined(PARALLAX_TWO_SIDED)
    return parallaxFacing(normal, dx, dy, toEye);
#else
    return normal;
#endif
}

vec3 parallaxToTangent(ParallaxFrame frame, vec3 world) {
    return vec3(dot(frame.tangent, world), dot(frame.bitangent, world), dot(frame.normal, world));
}

// The direction to the eye in tangent space. On a low-poly mesh a smooth normal can face away from the eye while its
// polygon is in plain view, and the ray would then run on without end. So the ray descends at least three quarters as
// steeply as it would on the flat polygon. The margin leaves a finely divided mesh alone, where the limit would show facets.
vec3 parallaxView(ParallaxFrame frame, vec3 toEye) {
    vec3 view = parallaxToTangent(frame, toEye);
    float onFace = abs(dot(frame.face, toEye)) * inversesqrt(dot(frame.face, frame.face) + 1e-36);
    return vec3(view.xy, max(view.z, 0.75 * onFace));
}

vec3 parallaxToWorld(ParallaxFrame frame, vec3 local) {
    return frame.tangent * local.x + frame.bitangent * local.y + frame.normal * local.z;
}

// Keeps the relief equally deep from every side on a tile of any shape.
ParallaxSurface parallaxFit(ParallaxSurface surface, ParallaxFrame frame) {
    surface.aspect = frame.aspect;
    surface.shear = frame.shear;
    return surface;
}

// The frame further along a curved surface, where the normal leans by the given slopes.
ParallaxFrame parallaxRoll(ParallaxFrame frame, vec2 slopes) {
    frame.normal = normalize(parallaxToWorld(frame, vec3(slopes, 1.0)));
    frame.tangent = normalize(frame.tangent - frame.normal * dot(frame.normal, frame.tangent));
    frame.bitangent = normalize(frame.bitangent - frame.normal * dot(frame.normal, frame.bitangent));
    return frame;
}
