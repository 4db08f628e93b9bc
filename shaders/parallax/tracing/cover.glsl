// What layers and copies share. Each is a term of a weighted sum: its heights are summed by the weights, and its colours
// by its cover.

#pragma once

// How much of each term shows. With more sharpness the higher term counts for more, and the lesser ones drop out.
vec4 parallaxCover(vec4 weights, vec4 heights, float sharpness) {
    // At full sharpness the top of the relief counts 64 times as much as its floor, and a term shows only if it is
    // within a tenth of the best. A cut at exactly the best would leave nothing.
    vec4 score = weights * exp2(6.0 * sharpness * heights);
    vec4 cover = max(score - 0.9 * sharpness * max(max(score.x, score.y), max(score.z, score.w)), 0.0);
    return cover / (cover.x + cover.y + cover.z + cover.w);
}

// 1 for the greatest of three weights, and 0 for the others.
vec3 parallaxHeaviest(vec3 weights) {
    if (weights.x >= max(weights.y, weights.z)) return vec3(1.0, 0.0, 0.0);
    return weights.y >= weights.z ? vec3(0.0, 1.0, 0.0) : vec3(0.0, 0.0, 1.0);
}
