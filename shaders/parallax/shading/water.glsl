// Still water that fills the relief to a level. It takes no texture read, as the hit tells how deep the water is.
// Options: PARALLAX_VERTEX_WATER, under which the host gives the vertex colour as vWeights.

// The water at a hit.
struct Water {
    float cover;   // 1 under water and 0 on land, with a soft shore between
    float wetness; // 1 under water, and falling to 0 a little above it
    float mirrored; // the share of the light that comes from the surface, and not from the ground
    vec3 tint;     // multiplies the ground's colour
};

// The water's surface is not quite a mirror, or the sun would be too small in it to be seen.
const float WATER_ROUGHNESS = 0.07;

// The height of the water's surface, from 0 to 1.
float waterLevel() {
#if defined(PARALLAX_VERTEX_WATER)
    return uWaterLevel * vWeights.b;
#else
    return uWaterLevel;
#endif
}

// ground: the height of the hit. facing: the cosine between the view and the polygon's normal.
Water waterOver(ParallaxSurface surface, float ground, float facing) {
    float depth = waterLevel() - ground;
    // A distant pixel holds both puddles and stones, and knows only their mean height. So the shore widens as tiles shrink.
    float blur = clamp(8.0 / (surface.mapSize.x * surface.texelPixels), 0.03, 0.6);
    Water water;
    // The ground is wet for a fifth of the relief's depth above the water, and dry at level 0.
    water.wetness = clamp(min(1.0 + 5.0 * depth, 16.0 * waterLevel()), 0.0, 1.0);
    water.cover = min(clamp(0.5 + depth / blur, 0.0, 1.0), 16.0 * waterLevel());
    // Schlick's approximation of Fresnel's law.
    float away = (1.0 - facing) * (1.0 - facing);
    water.mirrored = water.cover * (0.02 + 0.98 * away * away * (1.0 - facing));
    // Wet ground is darker, because light is trapped in its film of water (Lekner and Dorf 1988).
    float shown = (1.0 - 0.45 * water.wetness) * (1.0 - water.mirrored);
    water.tint = shown * mix(vec3(1.0), uWaterTint, clamp(3.0 * depth, 0.0, 1.0));
#if defined(PARALLAX_GODOT)
    if (OUTPUT_IS_SRGB) water.tint = pow(water.tint, vec3(1.0 / 2.2));
#endif
    return water;
}

// level: the polygon's normal.
vec3 wetNormal(Water water, vec3 ground, vec3 level) {
    return normalize(mix(ground, level, water.cover));
}

float wetRoughness(Water water, float dry) {
    return mix(dry * (1.0 - 0.6 * water.wetness), WATER_ROUGHNESS, water.cover);
}

// The host's own lighting then mirrors its lights and its environment in the water.
Shading underWater(Shading ground, Water water, vec3 level) {
    // The relief occludes the ground, and not the sky that the water mirrors.
    ground.albedo *= water.tint * mix(1.0, ground.occlusion, water.cover);
    ground.occlusion = mix(ground.occlusion, 1.0, water.cover);
    ground.normal = wetNormal(water, ground.normal, level);
    ground.roughness = wetRoughness(water, ground.roughness);
    ground.metallic *= 1.0 - water.cover;
    return ground;
}
