// What the instruments have recorded of a pixel's rays. PARALLAX_SHOW names one of the functions here.

vec4 showFetches() { return vec4(vec3(float(fetchCount)), 1.0); }
vec4 showRay() { return shownRay; }
vec4 showSample() { return vec4(wantedPoint, float(fetchCount)); }

#define PARALLAX_COLOUR(hit, share, toEye) vec3(share)
#define PARALLAX_WRITE(pixel) fragColor = PARALLAX_SHOW();

#include "passes/colour.glsl"
