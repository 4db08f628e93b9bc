// Bakes a texture of the horizon map on the GPU, from the envelope map of the same heights.
//
// Each texel is the mean of four points, which lie on a grid that is twice as fine as the result. From each point a search
// steps along that grid, and skips whatever the envelopes show to be under the horizon that it has found so far.

uniform sampler2D uEnvelopes; // repeats, and has linear filtering and mipmaps
uniform vec2 uSize;           // of the result
uniform vec2 uRepeats;        // 1 along each axis on which the heights go on beyond their edges
uniform float uUp;            // 1 if the rows of the textures run up the picture, and otherwise -1
uniform float uIsDiagonal;    // 0 for the first texture, and 1 for the second
uniform float uQuantum;       // the distance between the levels that the heights were rounded to
uniform sampler2D uOpacities; // in its alpha
uniform float uCutoff;        // relief that is less opaque than this casts no shadow
uniform float uTurnsV;        // 1 if the rows of the opacities run against those of the envelopes

// The height at a point of the grid, and its two envelopes.
vec3 envelopesAt(vec2 point, float lod) {
    vec2 grid = 2.0 * uSize;
    vec2 margin = 0.5 * max(grid / vec2(textureSize(uEnvelopes, 0)), 1.0);
    return textureLod(uEnvelopes, mix(clamp(point, margin, grid - margin), point, uRepeats) / grid, lod).rgb;
}

bool isSolid(vec2 point) {
    if (uCutoff == 0.0) return true;
    vec2 grid = 2.0 * uSize;
    vec2 uv = mix(clamp(point, vec2(0.5), grid - 0.5), point, uRepeats) / grid;
    return textureLod(uOpacities, vec2(uv.x, mix(uv.y, 1.0 - uv.y, uTurnsV)), 0.0).a >= uCutoff;
}

// The stored value of the horizon that is seen from a point. way: one step on the grid, with y up the picture.
float horizonFrom(vec2 point, vec2 way, float lod) {
    vec2 stride = vec2(way.x, way.y * uUp);
    float width = 2.0 * uSize.x;
    float height = envelopesAt(point, lod).r;
    // Rounding turns a smooth slope into terraces, which would cast contour lines. So where the surface bends by no more
    // than rounding does, the eye stands one level over it.
    float bend = abs(envelopesAt(point - stride, lod).r - 2.0 * height + envelopesAt(point + stride, lod).r);
    float eye = height + clamp(2.0 * uQuantum - bend, 0.0, uQuantum);
    // The slopes are those that the envelope map is baked with.
    vec2 steepest = vec2(2.0, 10.0) * (abs(way.x) + abs(way.y)) / width;
    float rise = 0.0;
    float steps = 1.0;
    while (steps <= width && eye + rise * steps < 1.0) {
        vec3 above = envelopesAt(point + steps * stride, lod) - eye;
        if (above.r > rise * steps && isSolid(point + steps * stride)) rise = above.r / steps;
        vec2 skips = (rise * steps - above.gb) / max(steepest - rise, 1e-9);
        // On level ground nothing can be skipped, so the steps also grow with the distance.
        steps += 1.0 + floor(max(max(skips.x, skips.y), steps / 64.0));
    }
    return 16.0 / (16.0 + rise * width / length(way));
}

// The colour of the result at the centre of a texel.
vec4 bakeTexel(vec2 texel) {
    float lod = max(log2(float(textureSize(uEnvelopes, 0).x) / (2.0 * uSize.x)), 0.0);
    vec2 way = vec2(1.0, uIsDiagonal);
    vec2 corner = vec2(0.5);
    vec4 sum = vec4(0.0);
    for (int i = 0; i < 16; i++) {
        // Each turn of the loop adds to the next channel, and each fourth turn moves on to the next point.
        sum = vec4(sum.yzw, sum.x + horizonFrom(2.0 * texel + corner, way, lod));
        way = vec2(-way.y, way.x);
        if (i % 4 == 3) corner = vec2(-corner.y, corner.x);
    }
    return max(0.25 * sum, 1.0 / 255.0);
}
