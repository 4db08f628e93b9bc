// From linear light to the colour on screen. Call displayColour().
// Options: PARALLAX_TONEMAP_NEUTRAL or PARALLAX_TONEMAP_ACES; PARALLAX_LINEAR_OUTPUT.

// Khronos PBR Neutral, 2024: leaves colours alone up to 0.76, then bends them towards white. The numbers are its own.
vec3 toneMapNeutral(vec3 colour) {
    float darkest = min(min(colour.r, colour.g), min(colour.b, 0.08));
    // This takes out the 4% that a dielectric mirrors, so that evenly lit paint shows its own colour.
    colour -= darkest * (1.0 - darkest / 0.16);
    float peak = max(max(colour.r, colour.g), max(colour.b, 0.76));
    float bent = 1.0 - 0.24 * 0.24 / (peak - 0.52);
    return mix(vec3(bent), colour * bent / peak, 1.0 / (1.0 + 0.15 * (peak - bent)));
}

// Narkowicz 2016: a fit of the ACES film curve. The factor 0.6 undoes the exposure that is built into the fit.
vec3 toneMapAces(vec3 colour) {
    colour *= 0.6;
    return colour * (2.51 * colour + 0.03) / (colour * (2.43 * colour + 0.59) + 0.14);
}

vec3 displayColour(vec3 light) {
    light *= exp2(uExposure);
#if defined(PARALLAX_TONEMAP_NEUTRAL)
    light = toneMapNeutral(light);
#elif defined(PARALLAX_TONEMAP_ACES)
    light = toneMapAces(light);
#endif
#if defined(PARALLAX_LINEAR_OUTPUT)
    return light;
#else
    return linearToSrgb(light);
#endif
}
