// Counts the tracer's texture reads, and keeps the point of the ray that one of them was for.
// Only PARALLAX_RECORD() reaches any of this.

int fetchCount = 0;
vec4 shownRay = vec4(0.0);
vec3 lastPoint = vec3(0.0);
vec3 wantedPoint = vec3(0.0);

void recordFetch() {
    wantedPoint = fetchCount == uWantedFetch ? lastPoint : wantedPoint;
    fetchCount++;
}
