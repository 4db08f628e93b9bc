// Soft shadows and ambient occlusion from a baked horizon map (Max 1988; Sloan and Cohen 2000).
// Call parallaxHorizons() once for a hit, and then parallaxLightShare() for each light. Options: PARALLAX_LIGHT_RADIUS.

// The map stores a horizon of slope s, in heights per tile width, as this number divided by the sum of it and s.
const float PARALLAX_HORIZON_SLOPE = 16.0;

// The map is half as large as the heights, but its longer side stays within these limits.
const vec2 PARALLAX_HORIZON_SIDES = vec2(256.0, 1024.0);

// In a blend of layers, each map is scaled to this side.
const float PARALLAX_HORIZON_CELL_SIDE = 512.0;

// What the relief hides of the sky above one point.
struct ParallaxHorizons {
    vec4 axes;      // the tangent of the horizon towards +u, +v, -u and -v
    vec4 diagonals; // the same, each 45 degrees further round, times the length of a diagonal step
    vec2 skew;      // where the tangent space's y points on the map, which differs from (0, 1) on a stretched tile
    vec2 penumbra;  // its half width is x, plus y times the sum of the sines of the light's and the horizon's elevations
};

// Reads the horizons at a hit. They keep the whole strength where the relief fades, so that a distant floor keeps its tone.
ParallaxHorizons parallaxHorizons(ParallaxSurface surface, ParallaxHit hit) {
    float longer = max(surface.mapSize.x, surface.mapSize.y);
#if defined(PARALLAX_LAYERS)
    float scale = PARALLAX_HORIZON_CELL_SIDE / longer;
#else
    float scale = clamp(0.5 * longer, PARALLAX_HORIZON_SIDES.x, PARALLAX_HORIZON_SIDES.y) / longer;
#endif
    // One mip level takes half the filtering of a blend of two. Its texels are at most a pixel wide, so the change is not seen.
    float lod = log2(surface.footprint * scale);
    float level = max(floor(lod), 0.0);
#if defined(PARALLAX_NO_REPEAT)
    vec4 axes = vec4(0.0);
    vec4 diagonals = vec4(0.0);
    ParallaxCopies copies = hit.copies;
    do {
        vec3 copy = parallaxTakeCopy(copies);
        axes += copy.z * parallaxAxisHorizons(copy.xy, PARALLAX_WITH_DATA(level, surface.data));
        diagonals += copy.z * parallaxDiagonalHorizons(copy.xy, PARALLAX_WITH_DATA(level, surface.data));
    } while (parallaxHasCopy(copies));
#else
    vec2 uv = hit.uv;
#if defined(PARALLAX_COLUMNS)
    // The side of a column takes the horizons of the ground in front of it.
    uv += hit.side / (scale * surface.mapSize);
#endif
    vec4 axes = parallaxAxisHorizons(uv, PARALLAX_WITH_DATA(level, surface.data));
    vec4 diagonals = parallaxDiagonalHorizons(uv, PARALLAX_WITH_DATA(level, surface.data));
#endif
    float unit = PARALLAX_HORIZON_SLOPE * surface.strength;
    ParallaxHorizons horizons;
    horizons.axes = unit / axes - unit;
    unit *= sqrt(2.0);
    horizons.diagonals = unit / diagonals - unit;
    horizons.skew = surface.aspect * vec2(-surface.shear, surface.mapSize.y / surface.mapSize.x);
    // A distant pixel covers many horizons and reads only their mean, so the penumbra widens with the mip level.
    // The numbers were fitted to the true shadows of real height maps.
    float spread = clamp(0.15 + 0.125 * (lod < 0.0 ? lod : level), 0.03, 0.8);
    horizons.penumbra = vec2(radians(float(PARALLAX_LIGHT_RADIUS)) * (1.0 - spread * spread), spread);
    return horizons;
}

// How much of a light stands above the horizons, from 0 to 1. light: a unit vector towards it in tangent space.
float parallaxLightShare(ParallaxHorizons horizons, vec3 light) {
    vec2 along = vec2(light.x + light.y * horizons.skew.x, light.y * horizons.skew.y);
    vec2 size = abs(along);
    float onU = along.x > 0.0 ? horizons.axes.x : horizons.axes.z;
    float onV = along.y > 0.0 ? horizons.axes.y : horizons.axes.w;
    float right = along.y > 0.0 ? horizons.diagonals.x : horizons.diagonals.w;
    float left = along.y > 0.0 ? horizons.diagonals.y : horizons.diagonals.z;
    // The way to the light is a step along an axis plus one along a diagonal, and the horizon rises by the sum of the two.
    // That is exact for a slope and for a straight wall, whichever way they run.
    float rise = abs(size.x - size.y) * (size.x > size.y ? onU : onV) + min(size.x, size.y) * (along.x > 0.0 ? right : left);
    float halfWidth = horizons.penumbra.x + horizons.penumbra.y * (abs(light.z) + rise);
    return smoothstep(-1.0, 1.0, (light.z - rise) / halfWidth);
}

// The share of the light from an even sky that reaches a level point under the horizons.
float parallaxOpenSky(ParallaxHorizons horizons) {
    vec4 open = 1.0 / (1.0 + horizons.axes * horizons.axes) + 2.0 / (2.0 + horizons.diagonals * horizons.diagonals);
    return dot(open, vec4(0.125));
}

// How much of one light reaches the hit, from 0 to 1. light: towards it in tangent space, in xyz and of any length.
float parallaxShadow(ParallaxSurface surface, ParallaxHit hit, vec4 light) {
    return parallaxLightShare(parallaxHorizons(surface, hit), normalize(light.xyz));
}
