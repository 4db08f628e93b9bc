// Counts the tracer's texture reads. Compiled in only under PARALLAX_INSTRUMENTED, never when timing.

int fetchCount = 0;
vec4 shownRay = vec4(0.0);

void recordFetch(vec2 uv) {
    fetchCount++;
}
