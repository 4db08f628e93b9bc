package org.parallaxkit.internal.config;

/** What a complete shader writes in its forward pass. All but the first are for the viewer and for measurements. */
public enum ShaderOutput {
    /** The lit material. */
    COLOUR,
    UV,
    NORMAL,
    HEIGHT,
    SHADOW,
    OCCLUSION,
    /** The weights of layers 1 to 3. */
    WEIGHTS,
    /** How many texture reads the trace took. */
    FETCHES,
    /** The start and the slope of the pixel's ray. */
    RAY,
    /** The point of the ray that one of its reads was for. */
    SAMPLE;

    /** Whether the shader has to record its texture reads. */
    public boolean isInstrumented() {
        return this == FETCHES || this == RAY || this == SAMPLE;
    }
}
