// The tracer's lookups for a blend of up to four layers, whose heights are the channels of one map.

#if defined(PARALLAX_LAYER_3)
const float LAYER_COUNT = 4.0;
#define PARALLAX_IF_LAYER_2(code) code
#define PARALLAX_IF_LAYER_3(code) code
#elif defined(PARALLAX_LAYER_2)
const float LAYER_COUNT = 3.0;
#define PARALLAX_IF_LAYER_2(code) code
#define PARALLAX_IF_LAYER_3(code)
#else
const float LAYER_COUNT = 2.0;
#define PARALLAX_IF_LAYER_2(code)
#define PARALLAX_IF_LAYER_3(code)
#endif

// The dot product with one of these picks a layer's component from a vector.
const vec4 LAYER_0 = vec4(1.0, 0.0, 0.0, 0.0);
const vec4 LAYER_1 = vec4(0.0, 1.0, 0.0, 0.0);
const vec4 LAYER_2 = vec4(0.0, 0.0, 1.0, 0.0);
const vec4 LAYER_3 = vec4(0.0, 0.0, 0.0, 1.0);

// How often a layer repeats within one tile of the base.
vec2 layerTiling(vec4 which) {
    return vec2(dot(uLayerTilingsU, which), dot(uLayerTilingsV, which));
}

// Keeps the components of a vector that belong to a layer.
vec4 layersOf(vec4 values) {
    return values * step(vec4(1.0, 2.0, 3.0, 4.0), vec4(LAYER_COUNT));
}

// The surface along a ray is the weighted sum of the layers' heights, with the weights of the point where the ray enters.
struct ParallaxData {
    vec4 weights; // add up to 1
    vec4 shares;  // each weight times its layer's depth
    float lift;   // the weighted sum of the offsets
#if defined(PARALLAX_LAYER_TILING)
    vec4 levels;  // how many mip levels each layer is read above the base
#endif
#if defined(PARALLAX_BAKED_TIPS)
    // The shares that are above 0 come first here, each with the v at which its layer's baked map starts.
    vec4 tipShares;
    vec4 tipStarts;
#endif
};

// The layers' own baked maps stand on each other. A read keeps a 64th of a texel inside one, which is more than a
// sampler rounds by.
float layerMargin() {
    return 1.0 / (64.0 * uMapSize.y * LAYER_COUNT);
}

ParallaxData withTips(ParallaxData data, float share, float layer) {
    if (share > 0.0) {
        data.tipShares = vec4(share, data.tipShares.xyz);
        data.tipStarts = vec4(layer / LAYER_COUNT + layerMargin(), data.tipStarts.xyz);
    }
    return data;
}

ParallaxData layerBlend(vec4 weights) {
    ParallaxData data;
    data.weights = weights;
    data.shares = weights * uLayerDepths;
    data.lift = dot(weights, uLayerOffsets);
#if defined(PARALLAX_LAYER_TILING)
    data.levels = vec4(0.0);
#endif
#if defined(PARALLAX_BAKED_TIPS)
    data.tipShares = vec4(0.0);
    data.tipStarts = vec4(0.0);
    data = withTips(withTips(data, data.shares.x, 0.0), data.shares.y, 1.0);
    PARALLAX_IF_LAYER_2(data = withTips(data, data.shares.z, 2.0);)
    PARALLAX_IF_LAYER_3(data = withTips(data, data.shares.w, 3.0);)
#endif
    return data;
}

// Reads one layer's heights or envelopes at a uv and a mip level of the base.
vec4 layerLevel(sampler2D map, vec2 uv, float lod, ParallaxData data, vec4 which) {
    PARALLAX_RECORD(recordFetch();)
#if defined(PARALLAX_LAYER_TILING)
    return readLevel(map, uv * layerTiling(which), max(lod + dot(data.levels, which), 0.0));
#else
    return readLevel(map, uv, lod);
#endif
}

// A weighted sum of envelopes lies over the same sum of the heights, and is no steeper than they are.
// A layer that has no weight is not read.
vec4 parallaxEnvelopes(vec2 uv, float lod, ParallaxData data) {
    vec4 sum = vec4(data.lift);
    if (data.shares.x > 0.0) sum += data.shares.x * layerLevel(uEnvelopeMap0, uv, lod, data, LAYER_0);
    if (data.shares.y > 0.0) sum += data.shares.y * layerLevel(uEnvelopeMap1, uv, lod, data, LAYER_1);
    PARALLAX_IF_LAYER_2(if (data.shares.z > 0.0) sum += data.shares.z * layerLevel(uEnvelopeMap2, uv, lod, data, LAYER_2);)
    PARALLAX_IF_LAYER_3(if (data.shares.w > 0.0) sum += data.shares.w * layerLevel(uEnvelopeMap3, uv, lod, data, LAYER_3);)
    return sum;
}

// The height of each layer that has weight. One read of the height map gives them all, if they share their tiling.
vec4 layerHeights(vec2 uv, float lod, ParallaxData data) {
#if defined(PARALLAX_ENVELOPES)
    vec4 heights = vec4(0.0);
    if (data.weights.x > 0.0) heights.x = layerLevel(uEnvelopeMap0, uv, lod, data, LAYER_0).r;
    if (data.weights.y > 0.0) heights.y = layerLevel(uEnvelopeMap1, uv, lod, data, LAYER_1).r;
    PARALLAX_IF_LAYER_2(if (data.weights.z > 0.0) heights.z = layerLevel(uEnvelopeMap2, uv, lod, data, LAYER_2).r;)
    PARALLAX_IF_LAYER_3(if (data.weights.w > 0.0) heights.w = layerLevel(uEnvelopeMap3, uv, lod, data, LAYER_3).r;)
    return heights;
#elif defined(PARALLAX_LAYER_TILING)
    vec4 heights = vec4(0.0);
    if (data.weights.x > 0.0) heights.x = layerLevel(uHeightMap, uv, lod, data, LAYER_0).x;
    if (data.weights.y > 0.0) heights.y = layerLevel(uHeightMap, uv, lod, data, LAYER_1).y;
    PARALLAX_IF_LAYER_2(if (data.weights.z > 0.0) heights.z = layerLevel(uHeightMap, uv, lod, data, LAYER_2).z;)
    PARALLAX_IF_LAYER_3(if (data.weights.w > 0.0) heights.w = layerLevel(uHeightMap, uv, lod, data, LAYER_3).w;)
    return heights;
#else
    return layersOf(layerLevel(uHeightMap, uv, lod, data, LAYER_0));
#endif
}

float parallaxHeight(vec2 uv, float lod, ParallaxData data) {
    return data.lift + dot(layerHeights(uv, lod, data), data.shares);
}

vec4 layerTips(vec2 uv, float start) {
    PARALLAX_RECORD(recordFetch();)
    vec2 stacked = vec2(uv.x, start + fract(uv.y) * (1.0 / LAYER_COUNT - 2.0 * layerMargin()));
    return textureLod(uBakedMap, hostUv(stacked), 0.0);
}

// All cones have the same slopes, so the weighted sum of the layers' tips clears the weighted sum of their heights.
vec4 parallaxBakedAt(vec2 uv, ParallaxData data) {
    vec4 tips = data.lift + data.tipShares.x * layerTips(uv, data.tipStarts.x);
    if (data.tipShares.y > 0.0) {
        tips += data.tipShares.y * layerTips(uv, data.tipStarts.y);
#if defined(PARALLAX_LAYER_2)
        if (data.tipShares.z > 0.0) {
            tips += data.tipShares.z * layerTips(uv, data.tipStarts.z);
            PARALLAX_IF_LAYER_3(if (data.tipShares.w > 0.0) tips += data.tipShares.w * layerTips(uv, data.tipStarts.w);)
        }
#endif
    }
    return tips;
}

// The horizon maps of all layers stand on each other in one texture, two for each layer. These are the side of one, and
// the rows that continue it above and below. Those rows keep the maps apart down to the mip level at which one is left.
const vec2 HORIZON_CELL = vec2(512.0, 64.0);

// The slopes of one layer's horizons, in the units in which they are stored. part: 0 for the axes, and 1 for the diagonals.
vec4 layerHorizons(vec2 uv, float lod, ParallaxData data, vec4 which, float part) {
    PARALLAX_RECORD(recordFetch();)
    vec4 steepness = vec4(dot(data.shares, which));
#if defined(PARALLAX_LAYER_TILING)
    vec2 tiling = layerTiling(which);
    uv *= tiling;
    lod = max(lod + dot(data.levels, which), 0.0);
    steepness *= mix(tiling.xyxy, 0.5 * (tiling.xyxy + tiling.yxyx), part);
#endif
#if defined(PARALLAX_CLAMP_V)
    float v = clamp(uv.y, 0.0, 1.0);
#else
    float v = fract(uv.y);
#endif
    float cell = dot(which, vec4(0.0, 2.0, 4.0, 6.0)) + part;
    float rows = HORIZON_CELL.x + 2.0 * HORIZON_CELL.y;
    vec2 stacked = vec2(uv.x, (cell + (HORIZON_CELL.y + v * HORIZON_CELL.x) / rows) / (2.0 * LAYER_COUNT));
    return steepness / readLevel(uLayerHorizonMap, stacked, min(lod, log2(HORIZON_CELL.y))) - steepness;
}

// The weighted sum of the layers' horizons is that of a layer that has all the weight, and too high where layers mix.
vec4 blendedHorizons(vec2 uv, float lod, ParallaxData data, float part) {
    vec4 sum = vec4(1.0);
    if (data.shares.x > 0.0) sum += layerHorizons(uv, lod, data, LAYER_0, part);
    if (data.shares.y > 0.0) sum += layerHorizons(uv, lod, data, LAYER_1, part);
    PARALLAX_IF_LAYER_2(if (data.shares.z > 0.0) sum += layerHorizons(uv, lod, data, LAYER_2, part);)
    PARALLAX_IF_LAYER_3(if (data.shares.w > 0.0) sum += layerHorizons(uv, lod, data, LAYER_3, part);)
    return 1.0 / sum;
}

vec4 parallaxAxisHorizons(vec2 uv, float lod, ParallaxData data) {
    return blendedHorizons(uv, lod, data, 0.0);
}

vec4 parallaxDiagonalHorizons(vec2 uv, float lod, ParallaxData data) {
    return blendedHorizons(uv, lod, data, 1.0);
}
