#pragma once

// The height at uv, 1 highest whichever way up the map is stored.
float parallaxHeightAt(vec2 uv, PARALLAX_WITH_DATA(float lod, ParallaxData data)) {
#if defined(PARALLAX_INVERT_HEIGHT)
    return 1.0 - parallaxHeight(uv, lod);
#else
    return parallaxHeight(uv, PARALLAX_WITH_DATA(lod, data));
#endif
}
