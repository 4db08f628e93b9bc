// The lit picture.

#if defined(PARALLAX_LIBGDX)
#include "hosts/libgdx-lights.glsl"
#define PARALLAX_COLOUR(hit, share, toEye) allLights(hit, share, toEye)
#else
#define PARALLAX_COLOUR(hit, share, toEye) light(readHit(hit), hit.position, share)
#endif
#define PARALLAX_WRITE(pixel) fragColor = vec4(displayColour(pixel.colour), pixel.coverage);

#include "passes/colour.glsl"
