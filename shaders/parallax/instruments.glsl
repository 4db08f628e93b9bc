// Counts the tracer's texture reads. Compiled in only under PARALLAX_INSTRUMENTED, never when timing.

int fetchCount = 0;

void recordFetch(vec2 uv) {
    fetchCount++;
}
