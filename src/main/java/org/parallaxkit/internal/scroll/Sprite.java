package org.parallaxkit.internal.scroll;

/**
 * One picture in a scene.
 *
 * @param position the point that is projected
 * @param offset from there to the picture's centre, in pixels that distance shrinks only when it shrinks the picture
 */
public record Sprite(Xy position, Xy offset, Motion motion, SpriteStyle style) {}
