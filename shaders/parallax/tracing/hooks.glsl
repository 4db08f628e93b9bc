// The lookups that the tracer leaves to its caller. An include declares only those that its technique reads.

// Supplied by the caller: the height at uv, 0 lowest to 1 highest, from mip level lod. Implicit derivatives are
// undefined inside the tracer's loops, so read it with textureLod:
//
//     float parallaxHeight(vec2 uv, float lod) { return textureLod(heightMap, uv, lod).r; }
float parallaxHeight(vec2 uv, float lod);

// Supplied by the caller: one texel of the baked map, counted from its bottom-left corner. The texture must be
// linear, uncompressed and not premultiplied:
//
//     vec4 parallaxBaked(ivec2 texel) { return texelFetch(bakedMap, texel, 0); }
vec4 parallaxBaked(ivec2 texel);

// Supplied by the caller: the baked map at uv. The texture must repeat, have nearest filtering, and be linear,
// uncompressed and not premultiplied:
//
//     vec4 parallaxBakedAt(vec2 uv) { return textureLod(bakedMap, uv, 0.0); }
vec4 parallaxBakedAt(vec2 uv);

// Supplied by the caller: the envelope map at uv, from mip level lod. It is an ordinary linear texture with mipmaps and
// trilinear filtering, which wraps as the material's other maps do:
//
//     vec4 parallaxEnvelopes(vec2 uv, float lod) { return textureLod(envelopeMap, uv, lod); }
vec4 parallaxEnvelopes(vec2 uv, float lod);

// Supplied by the caller: the first texture of the horizon map at uv, from mip level lod. It is sampled like an envelope
// map, and its alpha must not be premultiplied:
//
//     vec4 parallaxAxisHorizons(vec2 uv, float lod) { return textureLod(axisHorizonMap, uv, lod); }
vec4 parallaxAxisHorizons(vec2 uv, float lod);

// Supplied by the caller: the same for the second texture:
//
//     vec4 parallaxDiagonalHorizons(vec2 uv, float lod) { return textureLod(diagonalHorizonMap, uv, lod); }
vec4 parallaxDiagonalHorizons(vec2 uv, float lod);
