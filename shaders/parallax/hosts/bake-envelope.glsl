// Bakes the envelope map on the GPU, in a few passes over 8-bit targets of the height map's size.
//
// An envelope is the highest of all heights, each lowered in proportion to its distance. A pass takes the highest of
// seven texels along one axis, and the next one spaces its seven four times as widely, so n passes reach 4^n - 1 texels.

uniform sampler2D uHeights;
uniform sampler2D uPrevious; // what the last pass wrote
uniform vec4 uHeightChannel; // its dot product with a texel is the stored height
uniform vec2 uHeightRange;   // the heights at a stored 0 and at a stored 1; (1, 0) reads a depth map
uniform vec2 uSpacing;       // from one of the seven texels to the next
uniform vec2 uRepeats;       // 1 along each axis on which the map goes on beyond its edges
uniform float uIsFirst;
uniform float uIsLast;

// In grey levels.
float heightAt(vec2 texel) {
    float stored = dot(texelFetch(uHeights, ivec2(texel), 0), uHeightChannel);
    return floor(255.0 * clamp(mix(uHeightRange.x, uHeightRange.y, stored), 0.0, 1.0) + 0.5);
}

// Between passes each envelope keeps four bits of a fraction, so that rounding errors do not add up. Both fractions are
// in blue, because Godot's copy of the last pass has no alpha.
vec2 envelopesAt(vec2 texel) {
    if (uIsFirst == 1.0) return vec2(heightAt(texel));
    vec3 bytes = floor(255.0 * texelFetch(uPrevious, ivec2(texel), 0).rgb + 0.5);
    return bytes.rg + vec2(floor(bytes.b / 16.0), mod(bytes.b, 16.0)) / 16.0;
}

// The colour that this pass writes at the centre of a texel.
vec4 bakeTexel(vec2 texel) {
    vec2 size = vec2(textureSize(uHeights, 0));
    // The slopes are those that envelope stepping takes the map to have.
    vec2 fall = vec2(2.0, 10.0) * 255.0 * (uSpacing.x + uSpacing.y) / size.x;
    vec2 highest = vec2(0.0);
    for (float i = -3.0; i <= 3.0; i += 1.0) {
        vec2 other = texel + i * uSpacing;
        other = mix(clamp(other, vec2(0.5), size - 0.5), mod(other, size), uRepeats);
        highest = max(highest, envelopesAt(other) - abs(i) * fall);
    }
    if (uIsLast == 1.0) return vec4(heightAt(texel), ceil(highest), 255.0) / 255.0;
    vec2 sixteenths = floor(16.0 * highest + 0.5);
    return vec4(floor(sixteenths / 16.0), dot(mod(sixteenths, 16.0), vec2(16.0, 1.0)), 255.0) / 255.0;
}
