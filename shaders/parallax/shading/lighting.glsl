// GGX lighting from one light and a sky, in linear colour. Call shade().

const float PI = 3.14159265;

struct Shading {
    vec3 albedo;
    vec3 normal; // in world space
    float roughness;
    float metallic;
    float occlusion;
    vec3 emission;
};

// A weighted sum of materials starts from this.
Shading noShading() {
    return Shading(vec3(0.0), vec3(0.0), 0.0, 0.0, 0.0, vec3(0.0));
}

// Adds one term to a weighted sum of materials: a layer, a copy or a projection. The sum's normal has to be normalised.
Shading addShading(Shading sum, Shading term, float weight) {
    sum.albedo += term.albedo * weight;
    sum.normal += term.normal * weight;
    sum.roughness += term.roughness * weight;
    sum.metallic += term.metallic * weight;
    sum.occlusion += term.occlusion * weight;
    sum.emission += term.emission * weight;
    return sum;
}

// The GGX distribution of microfacet normals (Walter et al. 2007).
float distributionGgx(float nDotH, float alpha) {
    float k = alpha / (1.0 + nDotH * nDotH * (alpha * alpha - 1.0));
    return k * k / PI;
}

// Heitz 2014: height-correlated Smith masking, with the BRDF's denominator folded in.
float visibilitySmith(float nDotV, float nDotL, float alpha) {
    float viewed = nDotL * length(vec2(nDotV, alpha * sqrt(1.0 - nDotV * nDotV)));
    float lighted = nDotV * length(vec2(nDotL, alpha * sqrt(1.0 - nDotL * nDotL)));
    return 0.5 / (viewed + lighted);
}

// Schlick's 1994 approximation of the share of light that a surface mirrors.
vec3 fresnelSchlick(vec3 f0, float vDotH) {
    return f0 + (1.0 - f0) * pow(1.0 - vDotH, 5.0);
}

// The share of a light that is mirrored towards the eye, times the cosine at the surface.
vec3 specularGgx(Shading surface, vec3 toEye, vec3 toLight) {
    // The small offset keeps the half vector defined when the light is dead opposite the eye.
    vec3 halfway = normalize(toEye + toLight + 1e-6 * surface.normal);
    // A mapped normal can face away from the eye.
    float nDotV = clamp(dot(surface.normal, toEye), 1e-3, 1.0);
    float nDotL = clamp(dot(surface.normal, toLight), 0.0, 1.0);
    float nDotH = clamp(dot(surface.normal, halfway), 0.0, 1.0);
    // A perfect mirror would reflect the light into no pixel at all.
    float alpha = max(surface.roughness * surface.roughness, 0.004);
    // A surface that is not metal mirrors about 4% of the light that meets it head-on.
    vec3 f0 = mix(vec3(0.04), surface.albedo, surface.metallic);
    return fresnelSchlick(f0, clamp(dot(toEye, halfway), 0.0, 1.0))
        * distributionGgx(nDotH, alpha) * visibilitySmith(nDotV, nDotL, alpha) * nDotL;
}

// toEye and toLight are unit vectors; light and sky are the colours that arrive.
vec3 shade(Shading surface, vec3 toEye, vec3 toLight, vec3 light, vec3 sky) {
    vec3 diffuse = surface.albedo * (1.0 - surface.metallic) * max(dot(surface.normal, toLight), 0.0) / PI;
    // The sky gives half as much light from below as from above.
    vec3 ambient = sky * (0.75 + 0.25 * surface.normal.y) * surface.occlusion;
    return (diffuse + specularGgx(surface, toEye, toLight)) * light + surface.albedo * ambient + surface.emission;
}

// The transfer function of sRGB, IEC 61966-2-1.
vec3 linearToSrgb(vec3 colour) {
    colour = clamp(colour, 0.0, 1.0);
    return mix(12.92 * colour, 1.055 * pow(colour, vec3(1.0 / 2.4)) - 0.055, step(0.0031308, colour));
}
