// Envelope stepping. PARALLAX_FUNCTION parallaxEnvelope; reads the map baked for envelope.

#define PARALLAX_CONES

// The map holds the heights in red, and their envelopes in green and blue. The envelope of a slope is the lowest surface
// over the heights that is nowhere steeper than that along u or v. These are the two slopes, in heights per tile width.
// The gentle one allows long steps, and the steep one lies close to the heights.
const vec2 PARALLAX_ENVELOPE_SLOPES = vec2(2.0, 10.0);

// What a ray needs to step over the envelopes.
struct ParallaxCells {
    vec2 reach;   // the t gained for each unit of height above each envelope
    float texels; // the ray's length along u plus its length along v
    float pixels; // the same on screen, for a ray that runs across the view; never more than texels
    float level;  // the mip level that is read
};

ParallaxCells parallaxCells(ParallaxRay ray) {
    ParallaxCells cells;
    float across = abs(ray.delta.x) + abs(ray.delta.y) * ray.mapSize.y / ray.mapSize.x;
#if defined(PARALLAX_LAYER_TILING)
    vec2 closing = PARALLAX_ENVELOPE_SLOPES * (across * ray.steepness) - ray.delta.z;
#else
    vec2 closing = PARALLAX_ENVELOPE_SLOPES * across - ray.delta.z;
#endif
    // A ray that climbs faster than an envelope can rise never meets it. For a view ray the compiler drops this line.
    if (ray.delta.z > -1e-9) closing = max(closing, 1e-9);
    cells.reach = 1.0 / closing;
    cells.texels = across * ray.mapSize.x;
    cells.pixels = cells.texels * min(ray.texelPixels, 1.0);
    // One level takes half the filtering of a blend of two. Its texels are under a pixel wide, so the change is not seen.
    cells.level = floor(ray.lod);
    return cells;
}

// How far the ray's point t is above the surface, in x, and above the two envelopes, in y and z.
vec3 parallaxClearance(ParallaxRay ray, ParallaxCells cells, float t) {
    vec3 at = parallaxPoint(ray, t);
#if defined(PARALLAX_NO_REPEAT)
    // A seam can be a little steeper than the copies' envelopes, which the search at the hit makes up for.
    // Three branches take a GPU fewer instructions than a loop over the copies does.
    ParallaxCopies copies = parallaxCopiesNear(ray.near, at.xy);
    vec3 clearance = vec3(at.z);
    if (copies.weights.x > 0.0) clearance -= copies.weights.x * parallaxEnvelopes(vec2(copies.u.x, copies.v.x), PARALLAX_WITH_DATA(cells.level, ray.data)).rgb;
    if (copies.weights.y > 0.0) clearance -= copies.weights.y * parallaxEnvelopes(vec2(copies.u.y, copies.v.y), PARALLAX_WITH_DATA(cells.level, ray.data)).rgb;
    if (copies.weights.z > 0.0) clearance -= copies.weights.z * parallaxEnvelopes(vec2(copies.u.z, copies.v.z), PARALLAX_WITH_DATA(cells.level, ray.data)).rgb;
    return clearance;
#else
    return at.z - parallaxEnvelopes(at.xy, PARALLAX_WITH_DATA(cells.level, ray.data)).rgb;
#endif
}

// The t that the ray can advance from a point with that clearance, and still be over the surface.
float parallaxSafeStep(ParallaxCells cells, vec3 clearance) {
    return max(max(clearance.y * cells.reach.x, clearance.z * cells.reach.y), 0.0);
}

// The length in t of a step near the surface.
float parallaxViewStride(ParallaxRay ray, ParallaxCells cells) {
    // A ray appears shorter by its cosine with the normal. The factors were tuned on real height maps for the fewest
    // pixels off at a given cost: steps are a little longer than that in steep views, and shorter in grazing ones.
    // In a close-up a step is still about a texel long, since the surface has no finer detail.
    float steps = cells.texels * min((0.48 * ray.facing + 0.1) * ray.texelPixels, 0.8);
    // Twelve steps keep the hit's height right in a head-on view, and the upper limit bounds the loop.
    return float(PARALLAX_STEP_PIXELS) / clamp(steps, 12.0, 512.0);
}

// Envelope stepping finds the hit to within about a pixel. It is cone stepping (Dummer 2006) with cones of fixed slopes,
// whose tips form the envelopes. Wherever the ray is above an envelope, it cannot meet the surface before it meets that
// slope, so it jumps there, and then one short step further. One read gives the height and both jumps. A weighted mean
// of envelopes is an envelope too, so the map stays right under filtering, mipmaps and resizing.
float parallaxEnvelope(ParallaxRay ray) {
    ParallaxCells cells = parallaxCells(ray);
    float stride = parallaxViewStride(ray, cells);
    // A short step can pass through a crest. Counting a twentieth of a step above the surface as a hit finds many of
    // those. More would thicken every outline.
    float near = 0.05 * stride * abs(ray.delta.z);
    // A ray that goes down to height 0 always hits, and the compiler then drops the tests of its end.
    bool endsAbove = ray.start.z + ray.delta.z > 0.0;
    float t = 0.0;
    float taken = 0.0;
    float gapBefore = 0.0;
    float gap;
    while (true) {
        vec3 clearance = parallaxClearance(ray, cells, t);
        gap = clearance.x;
        if (!(gap > near) || (endsAbove && t >= 1.0)) break;
        taken = parallaxSafeStep(cells, clearance) + stride;
        t += taken;
        gapBefore = gap;
    }
    if (endsAbove && gap > near) return PARALLAX_MISS;
    // The surface is taken to be straight through the last two reads, for up to one step further.
    t += min(taken * gap / max(gapBefore - gap, 1e-9), stride);
#if defined(PARALLAX_FULL_HEIGHTS)
    // The map's 8 bits turn gentle slopes into terraces. One read of the full heights moves the hit by up to two grey
    // levels, as if the surface were level there.
    t += clamp(parallaxGap(ray, t), -2.0 / 255.0, 2.0 / 255.0) / max(abs(ray.delta.z), 0.1);
#endif
    return t;
}

// The length in t of a step towards the light. It is 2.5 times that of a view ray, because a shadow's edge is less
// closely watched than an outline, and even a short ray takes a few.
float parallaxStride(ParallaxCells cells) {
    return 2.5 * float(PARALLAX_STEP_PIXELS) / clamp(cells.pixels, 8.0, 512.0);
}

// The t that the ray can safely advance from a height over its point t. The envelopes are raised by the slope over one
// texel, which is how far a column of pixel art reaches beyond the smooth surface.
float parallaxSkipAt(ParallaxRay ray, ParallaxCells cells, float t, float height) {
    vec3 clearance = parallaxClearance(ray, cells, t) + (height - parallaxPoint(ray, t).z);
    return parallaxSafeStep(cells, clearance - vec3(0.0, PARALLAX_ENVELOPE_SLOPES * exp2(cells.level) / ray.mapSize.x));
}

// Whether a ray that starts on the surface and climbs away from it meets it again.
bool parallaxEnvelopeBlocks(ParallaxRay ray) {
    ParallaxCells cells = parallaxCells(ray);
    float stride = parallaxStride(cells);
    float t = 0.0;
    vec3 clearance = vec3(0.0);
    do {
        // The last read is at the ray's end, where the top of a tall thing casts the end of its shadow.
        t = min(t + parallaxSafeStep(cells, clearance) + stride, 1.0);
        clearance = parallaxClearance(ray, cells, t);
    } while (clearance.x > 0.0 && t + parallaxSafeStep(cells, clearance) < 1.0);
    return clearance.x <= 0.0;
}

// A light ray starts one grey level over the surface, so that the terraces of 8 bits cast no shadows.
const float PARALLAX_ENVELOPE_LIFT = 1.0 / 255.0;

// How far the ray is above the surface at t, for the search of the horizon.
float parallaxCellGap(ParallaxRay ray, ParallaxCells cells, float t) {
    return parallaxClearance(ray, cells, t).x;
}
