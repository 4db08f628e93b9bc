// Tiling that does not repeat. Each corner of a grid of equilateral triangles hashes to a shift of the maps, and so names a
// copy of them (Heitz and Neyret 2018; Mikkelsen 2022). One copy alone covers the hexagon around its corner, and the copies
// are blended only in narrow seams between those. The surface is a function of uv alone.
// Options: PARALLAX_GRID_U, PARALLAX_GRID_V.

// A triangle's side, in tiles.
const float PARALLAX_TRIANGLE_SIDE = 0.7;

// A corner has weight where its barycentric coordinate is within this of the greatest.
const float PARALLAX_SEAM = 0.15;

// So no other corner has weight until one of a triangle's coordinates falls under this, well outside the triangle.
const float PARALLAX_TRIANGLE_REACH = (2.0 * PARALLAX_SEAM - 1.0) / 3.0;

struct ParallaxTriangle {
    vec2 scale;  // with the offset, takes a skewed uv to the coordinates of the second and the third corner
    vec2 offset;
    vec3 shiftU; // of each corner's copy
    vec3 shiftV;
};

// The three copies of the maps at one point.
struct ParallaxCopies {
    vec3 weights; // add up to 1, and most are 0
    vec3 u;       // where each copy is read
    vec3 v;
};

// An integer hash, on which all hosts agree at any distance from the origin. Returns two numbers from 0 to 1.
vec2 parallaxHash(uint key) {
    key = (key ^ (key >> 16u)) * 569420461u;
    key = (key ^ (key >> 15u)) * 1935289751u;
    return vec2(float(int(key >> 16u)), float(int(key & 65535u))) / 65536.0;
}

// Shifts snap to a grid of so many cells in a tile, so that the joints of bricks line up. 0 leaves them free.
vec3 parallaxSnapped(vec3 shifts, float cells) {
    return cells > 0.0 ? floor(shifts * cells) / max(cells, 1.0) : shifts;
}

// Shears the uv so that the triangles' sides run along the axes.
vec2 parallaxSkewed(vec2 uv) {
    return vec2(uv.x - uv.y / sqrt(3.0), uv.y);
}

// The triangle that a point lies in.
ParallaxTriangle parallaxTriangle(vec2 uv) {
    vec2 scale = vec2(1.0, 2.0 / sqrt(3.0)) / PARALLAX_TRIANGLE_SIDE;
    vec2 onGrid = parallaxSkewed(uv) * scale;
    vec2 cell = floor(onGrid);
    // A cell holds two triangles. The upper one is the lower one turned by half a turn.
    bool isUpper = onGrid.x - cell.x + onGrid.y - cell.y > 1.0;
    vec2 corner = cell + (isUpper ? 1.0 : 0.0);
    float turn = isUpper ? -1.0 : 1.0;
    uint key = uint(int(corner.x)) * 1597334677u + uint(int(corner.y)) * 1103515245u + 12345u;
    vec2 first = parallaxHash(key);
    vec2 second = parallaxHash(isUpper ? key - 1597334677u : key + 1597334677u);
    vec2 third = parallaxHash(isUpper ? key - 1103515245u : key + 1103515245u);
    ParallaxTriangle made;
    made.scale = turn * scale;
    made.offset = -turn * corner;
    made.shiftU = parallaxSnapped(vec3(first.x, second.x, third.x), float(PARALLAX_GRID_U));
    made.shiftV = parallaxSnapped(vec3(first.y, second.y, third.y), float(PARALLAX_GRID_V));
    return made;
}

vec3 parallaxBarycentric(ParallaxTriangle near, vec2 uv) {
    vec2 others = parallaxSkewed(uv) * near.scale + near.offset;
    return vec3(1.0 - others.x - others.y, others);
}

// The copies at uv. The triangle of a point nearby saves the hashes, unless it turns out to be too far away.
ParallaxCopies parallaxCopiesNear(ParallaxTriangle near, vec2 uv) {
    ParallaxCopies copies;
    vec3 place = parallaxBarycentric(near, uv);
    copies.u = uv.x + near.shiftU;
    copies.v = uv.y + near.shiftV;
    if (min(min(place.x, place.y), place.z) < PARALLAX_TRIANGLE_REACH) {
        ParallaxTriangle own = parallaxTriangle(uv);
        place = parallaxBarycentric(own, uv);
        copies.u = uv.x + own.shiftU;
        copies.v = uv.y + own.shiftV;
    }
    vec3 weights = clamp(place - (max(max(place.x, place.y), place.z) - PARALLAX_SEAM), 0.0, 1.0);
    copies.weights = weights / (weights.x + weights.y + weights.z);
    return copies;
}

// Takes the next copy that has weight out of those that are left. Returns its uv in xy, and its weight in z.
// A loop over these runs as often as a group of pixels needs, whichever of the three copies each pixel has.
vec3 parallaxTakeCopy(inout ParallaxCopies left) {
    bool hasFirst = left.weights.x > 0.0;
    bool hasSecond = left.weights.y > 0.0;
    vec3 later = hasSecond ? vec3(left.u.y, left.v.y, left.weights.y) : vec3(left.u.z, left.v.z, left.weights.z);
    vec3 taken = hasFirst ? vec3(left.u.x, left.v.x, left.weights.x) : later;
    left.weights = vec3(0.0, hasFirst ? left.weights.y : 0.0, hasFirst || hasSecond ? left.weights.z : 0.0);
    return taken;
}

// Whether any copy is left after one has been taken.
bool parallaxHasCopy(ParallaxCopies left) {
    return left.weights.y > 0.0 || left.weights.z > 0.0;
}

// The uv of the copy that has the most weight.
vec2 parallaxMainUv(ParallaxCopies copies) {
    vec3 which = parallaxHeaviest(copies.weights);
    return vec2(dot(copies.u, which), dot(copies.v, which));
}
