// Keeps a ray inside the uv island that it starts in.

// What the island map says of a point.
struct Island {
    float number;   // tells it from its neighbours
    float distance; // to its border, in texels of that map
    vec2 ends;      // 1 along u or v if it ends at the edge of the sheet, and 0 if it goes on into the next repeat
    bool isOpen;    // whether the mesh ends at the nearest border
};

// uv: the mesh's own, before tiling.
Island islandAt(vec2 uv) {
    // The limit keeps a fraction that rounds to 1 inside the texture.
    vec2 onMap = min(fract(hostUv(uv)), 0.999999) * vec2(textureSize(uIslandMap, 0));
    vec3 bytes = floor(texelFetch(uIslandMap, ivec2(onMap), 0).rgb * 255.0 + 0.5);
    // Blue holds one flag in each of its three highest bits.
    vec3 flags = step(0.5, fract(bytes.z / vec3(64.0, 128.0, 256.0)));
    return Island(bytes.x, bytes.y, flags.xy, flags.z > 0.0);
}

// Whether uv lies in the same island as start, and at least some texels from its border.
bool isInIsland(Island island, vec2 start, vec2 uv, float margin) {
    Island there = islandAt(uv);
    return there.number == island.number && there.distance >= margin && dot(abs(floor(uv) - floor(start)), island.ends) == 0.0;
}

// The hit, or the point before it at which the ray reaches the border of its island, as if a wall stood there.
// at: the polygon's. A ray that stays inside costs two reads.
ParallaxHit withinIsland(ParallaxHit hit, ParallaxSurface surface, Lookup at) {
    vec2 start = unplaced(at.uv);
    vec2 end = unplaced(hit.uv);
    Island island = islandAt(start);
    // The wall is set in by the reach of trilinear filtering, so that it has the island's own colours.
    // A ray that starts nearer to the border than that may stay as near.
    vec2 perUv = vec2(textureSize(uIslandMap, 0)) / uTiling;
    float reach = perUv.x / uMapSize.x + 2.0 * max(length(at.dx * perUv), length(at.dy * perUv));
    float margin = min(reach, island.distance);
    if (isInIsland(island, start, end, margin)) return hit;

    // Eight halvings find the wall to within half a pixel, for a shift of up to 128.
    float share = 0.0;
    for (float part = 0.5; part > 0.003; part *= 0.5) {
        if (isInIsland(island, start, mix(start, end, share + part), margin)) share += part;
    }
    // A ray that leaves where the mesh ends meets nothing, which a silhouette shows.
    if (islandAt(mix(start, end, share)).isOpen && !isInIsland(island, start, end, 0.0)) hit.found = false;
    hit.uv = mix(at.uv, hit.uv, share);
    hit.height = mix(surface.level, hit.height, share);
    hit.offset *= share;
    // The ground truth knows of no wall, so this ray is left out of comparisons with it.
    PARALLAX_RECORD(shownRay = vec4(0.0);)
    return hit;
}
