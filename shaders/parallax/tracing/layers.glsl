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

// Keeps the components of a vector that belong to a layer.
vec4 layersOf(vec4 values) {
    return values * step(vec4(1.0, 2.0, 3.0, 4.0), vec4(LAYER_COUNT));
}

// The surface along a ray is the weighted sum of the layers' heights, with the weights of the point where the ray enters.
struct ParallaxData {
    vec4 weights; // add up to 1
    vec4 shares;  // each weight times its layer's depth
    float lift;   // the weighted sum of the offsets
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
#if defined(PARALLAX_BAKED_TIPS)
    data.tipShares = vec4(0.0);
    data.tipStarts = vec4(0.0);
    data = withTips(withTips(data, data.shares.x, 0.0), data.shares.y, 1.0);
    PARALLAX_IF_LAYER_2(data = withTips(data, data.shares.z, 2.0);)
    PARALLAX_IF_LAYER_3(data = withTips(data, data.shares.w, 3.0);)
#endif
    return data;
}

vec4 layerEnvelopes(sampler2D map, vec2 uv, float lod) {
    PARALLAX_RECORD(recordFetch();)
    return readLevel(map, uv, lod);
}

// A weighted sum of envelopes lies over the same sum of the heights, and is no steeper than they are.
// A layer that has no weight is not read.
vec4 parallaxEnvelopes(vec2 uv, float lod, ParallaxData data) {
    vec4 sum = vec4(data.lift);
    if (data.shares.x > 0.0) sum += data.shares.x * layerEnvelopes(uEnvelopeMap0, uv, lod);
    if (data.shares.y > 0.0) sum += data.shares.y * layerEnvelopes(uEnvelopeMap1, uv, lod);
    PARALLAX_IF_LAYER_2(if (data.shares.z > 0.0) sum += data.shares.z * layerEnvelopes(uEnvelopeMap2, uv, lod);)
    PARALLAX_IF_LAYER_3(if (data.shares.w > 0.0) sum += data.shares.w * layerEnvelopes(uEnvelopeMap3, uv, lod);)
    return sum;
}

// The height of each layer that has weight.
vec4 layerHeights(vec2 uv, float lod, vec4 weights) {
#if defined(PARALLAX_ENVELOPES)
    vec4 heights = vec4(0.0);
    if (weights.x > 0.0) heights.x = layerEnvelopes(uEnvelopeMap0, uv, lod).r;
    if (weights.y > 0.0) heights.y = layerEnvelopes(uEnvelopeMap1, uv, lod).r;
    PARALLAX_IF_LAYER_2(if (weights.z > 0.0) heights.z = layerEnvelopes(uEnvelopeMap2, uv, lod).r;)
    PARALLAX_IF_LAYER_3(if (weights.w > 0.0) heights.w = layerEnvelopes(uEnvelopeMap3, uv, lod).r;)
    return heights;
#else
    return layersOf(readLevel(uHeightMap, uv, lod));
#endif
}

float parallaxHeight(vec2 uv, float lod, ParallaxData data) {
    PARALLAX_RECORD(recordFetch();)
    return data.lift + dot(layerHeights(uv, lod, data.weights), data.shares);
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

// The slopes of the horizons in one of those maps, in the units in which they are stored.
vec4 layerHorizons(vec2 uv, float lod, float cell) {
    PARALLAX_RECORD(recordFetch();)
#if defined(PARALLAX_CLAMP_V)
    float v = clamp(uv.y, 0.0, 1.0);
#else
    float v = fract(uv.y);
#endif
    float rows = HORIZON_CELL.x + 2.0 * HORIZON_CELL.y;
    vec2 stacked = vec2(uv.x, (cell + (HORIZON_CELL.y + v * HORIZON_CELL.x) / rows) / (2.0 * LAYER_COUNT));
    return 1.0 / readLevel(uLayerHorizonMap, stacked, min(lod, log2(HORIZON_CELL.y))) - 1.0;
}

// The weighted sum of the layers' horizons is that of a layer that has all the weight, and too high where layers mix.
vec4 blendedHorizons(vec2 uv, float lod, vec4 shares, float cell) {
    vec4 sum = vec4(1.0);
    if (shares.x > 0.0) sum += shares.x * layerHorizons(uv, lod, cell);
    if (shares.y > 0.0) sum += shares.y * layerHorizons(uv, lod, cell + 2.0);
    PARALLAX_IF_LAYER_2(if (shares.z > 0.0) sum += shares.z * layerHorizons(uv, lod, cell + 4.0);)
    PARALLAX_IF_LAYER_3(if (shares.w > 0.0) sum += shares.w * layerHorizons(uv, lod, cell + 6.0);)
    return 1.0 / sum;
}

vec4 parallaxAxisHorizons(vec2 uv, float lod, ParallaxData data) {
    return blendedHorizons(uv, lod, data.shares, 0.0);
}

vec4 parallaxDiagonalHorizons(vec2 uv, float lod, ParallaxData data) {
    return blendedHorizons(uv, lod, data.shares, 1.0);
}
