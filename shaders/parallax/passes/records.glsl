// What the instruments have recorded of a pixel's rays. PARALLAX_SHOW names one of the functions here.

vec4 showFetches() { return vec4(vec3(float(fetchCount)), 1.0); }
vec4 showRay() { return shownRay; }
vec4 showSample() { return vec4(wantedPoint, float(fetchCount)); }

vec3 colourOf(SurfaceHit hit, float share, vec3 toEye) {
    return vec3(share);
}

#include "passes/colour.glsl"

void writePixel(SurfaceSample pixel) {
    fragColor = PARALLAX_SHOW();
}
