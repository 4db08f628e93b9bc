package org.parallaxkit.shader;

/** The channel of an image that holds the height. */
public enum HeightChannel {
    /** Red, or the only channel of a grey image. */
    R,
    /** Green. */
    G,
    /** Blue. */
    B,
    /** Alpha. */
    A
}
