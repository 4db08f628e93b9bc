// A camera that rolls. Sprites are placed and snapped in an upright frame that covers the turned viewport, and that
// frame is then turned as a whole. So pieces that touch stay joined at every angle.

// The cosine and sine of the roll. A host that never sets the uniform gets no roll.
vec2 scrollTurn() {
    return dot(uTurn, uTurn) > 0.0 ? uTurn : vec2(1.0, 0.0);
}

// The size of the upright frame. It grows by whole pixels on both sides, which keeps its centre on the same grid.
vec2 scrollUprightSize() {
    vec2 turn = abs(scrollTurn());
    vec2 nearest = turn.x >= turn.y ? uViewport : uViewport.yx;
    return nearest + 2.0 * ceil(0.5 * (turn.x * uViewport + turn.y * uViewport.yx - nearest) - 0.01);
}

// Where a point of the upright frame lies in the viewport.
vec2 scrollToViewport(vec2 pixel) {
    vec2 turn = scrollTurn();
    vec2 spoke = pixel - 0.5 * scrollUprightSize();
    return 0.5 * uViewport + vec2(dot(turn, spoke), turn.x * spoke.y - turn.y * spoke.x);
}

// A corner of a quad, moved inwards by a little, so that rounding never puts a pixel on its edge outside the sprite.
vec2 scrollInside(vec2 corner, vec2 span) {
    return corner * span + (0.5 - corner) / 256.0;
}
