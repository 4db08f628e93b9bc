package org.parallaxkit.internal.config;

/** How light of any brightness becomes a colour on screen. */
public enum ToneMap {
    /** Khronos PBR Neutral, which keeps a material's own colours. */
    NEUTRAL,
    /** A fit of the ACES film curve, with more contrast. */
    ACES,
    /** All above white is cut off. */
    NONE
}
