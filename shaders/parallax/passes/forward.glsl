// The lit picture.

#if defined(PARALLAX_LIBGDX)
#include "hosts/libgdx-lights.glsl"
#endif

vec3 colourOf(SurfaceHit hit, float share, vec3 toEye) {
#if defined(PARALLAX_WATER) && !defined(PARALLAX_ENVIRONMENT)
    // Without an environment map only the water mirrors the sky, which has one colour.
    vec3 mirrored = uSkyColor * hit.water.mirrored;
#if defined(PARALLAX_LIBGDX)
    return allLights(hit, share, toEye) + mirrored;
#else
    return light(readHit(hit), hit.position, share) + mirrored;
#endif
#elif defined(PARALLAX_LIBGDX)
    return allLights(hit, share, toEye);
#else
    return light(readHit(hit), hit.position, share);
#endif
}

#include "passes/colour.glsl"

void writePixel(SurfaceSample pixel) {
    fragColor = vec4(displayColour(pixel.colour), pixel.coverage);
}
