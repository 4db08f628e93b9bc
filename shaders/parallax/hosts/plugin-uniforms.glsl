// What a plugin's material has beyond an exported one.

uniform float uStepPixels;   // the length of a ray's steps near the surface, in pixels
uniform vec4 uTint;          // linear; multiplies the albedo and its alpha
uniform vec3 uEmissionTint;  // linear; multiplies the emission map
uniform float uHasNormalMap; // 0 takes the normals from the heights
uniform float uNormalGreen;  // -1 for a normal map whose green points down, and otherwise 1

// Each of these three values is the dot product of its map's texel with the channel, taken from the first number of the
// range at 0 to the second at 1. So one map can serve several, and a smoothness map can give the roughness.
uniform vec4 uRoughnessChannel;
uniform vec2 uRoughnessRange;
uniform vec4 uMetallicChannel;
uniform vec2 uMetallicRange;
uniform vec4 uOcclusionChannel;
uniform vec2 uOcclusionRange;
