// The raw values that the viewer and the measurements ask for. PARALLAX_SHOW names one of the functions here.

vec3 showUv(SurfaceHit hit, float share) { return vec3(hit.at.uv, 1.0); }
vec3 showHeight(SurfaceHit hit, float share) { return vec3(parallaxHeightOf(hit.surface, hit.at.uv, hit.surface.lod)); }
vec3 showWeights(SurfaceHit hit, float share) { return hit.surface.data.weights.yzw; }
vec3 showNormal(SurfaceHit hit, float share) { return readHit(hit).normal; }
vec3 showShadow(SurfaceHit hit, float share) { return vec3(share); }
vec3 showOcclusion(SurfaceHit hit, float share) { return vec3(readHit(hit).occlusion); }

vec3 colourOf(SurfaceHit hit, float share, vec3 toEye) {
    return PARALLAX_SHOW(hit, share);
}

#include "passes/colour.glsl"

void writePixel(SurfaceSample pixel) {
    fragColor = vec4(pixel.colour, 1.0);
}
