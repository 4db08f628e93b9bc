// Reads a sprite from the table of a scene. Its rows are 4096 texels long, and its entries name each other by texel.
//
//   sprite   position | offset, motion, look
//   motion   anchor | anchor's extent, z | speed, drift
//   look     shape | tint | extent, period | first frame, frames, ticks a second, ticks in all
//   frame    region in the atlas | the tick that it ends at

#include "place.glsl"
#include "turn.glsl"

struct ScrollDrawn {
    ScrollQuad quad;
    vec4 region;
    vec4 tint;
};

vec4 scrollEntry(int at) {
    return texelFetch(uTable, ivec2(at & 4095, at >> 12), 0);
}

// The region of the frame that is due.
vec4 scrollFrame(vec4 animation) {
    float tick = float(int(uTime * animation.z) % int(animation.w));
    int low = 0;
    int high = int(animation.y) - 1;
    while (low < high) {
        int middle = (low + high) >> 1;
        if (tick < scrollEntry(int(animation.x) + 2 * middle + 1).x) {
            high = middle;
        } else {
            low = middle + 1;
        }
    }
    return scrollEntry(int(animation.x) + 2 * low);
}

// The sprites follow a header of two texels.
ScrollDrawn scrollSprite(int index) {
    vec4 own = scrollEntry(2 * index + 3);
    int motion = int(own.z);
    int look = int(own.w);
    vec4 depth = scrollEntry(motion + 1);
    vec4 pace = scrollEntry(motion + 2);
    vec4 sizes = scrollEntry(look + 2);
    vec4 animation = scrollEntry(look + 3);
#if defined(SCROLL_POINTS)
    // No sprite that repeats is drawn as a point, and saying so spares the work.
    sizes.zw = vec2(0.0);
#endif

    ScrollDrawn drawn;
    drawn.tint = scrollEntry(look + 1);
    drawn.region = scrollEntry(int(animation.x));
    vec2 size = drawn.region.zw;
    drawn.quad = scrollPlace(
        ScrollSprite(scrollEntry(2 * index + 2), own.xy, sizes.xy, scrollEntry(look), size, sizes.zw),
        ScrollMotion(scrollEntry(motion), depth.xy, depth.z, pace.xy, pace.zw),
        ScrollView(scrollUprightSize(), uCamera, uZoom, uFocalLength, uTime, uScaled > 0.0));
    if (animation.y > 1.0) {
        // A frame of another size is stretched to the first one's.
        drawn.region = scrollFrame(animation);
        drawn.quad.axes *= (drawn.region.zw / size).xxyy;
        drawn.quad.start = drawn.quad.start * drawn.region.zwzw / size.xyxy;
    }
    return drawn;
}
