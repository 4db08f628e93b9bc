package org.parallaxkit.internal.render;

import org.parallaxkit.internal.config.ShaderOutput;

/** What a frame shows. */
public enum Show {
    /** The lit material. */
    LIT,
    /** The final u and v, and 1 where the surface is. */
    UV,
    /** The shading normal in world space. */
    NORMAL,
    /** The height at the final uv. */
    HEIGHT,
    /** How many texture reads the trace took. */
    FETCHES,
    /** 1 where the light reaches, 0 in shadow. */
    SHADOW,
    /** How many height-map texels the final uv lies from the true first hit. */
    ERROR,
    /** The share of ambient light that arrives. */
    OCCLUSION;

    /** What the shader has to write for this. The error is worked out from the uvs. */
    public ShaderOutput output() {
        return switch (this) {
            case LIT -> ShaderOutput.COLOUR;
            case UV, ERROR -> ShaderOutput.UV;
            case NORMAL -> ShaderOutput.NORMAL;
            case HEIGHT -> ShaderOutput.HEIGHT;
            case FETCHES -> ShaderOutput.FETCHES;
            case SHADOW -> ShaderOutput.SHADOW;
            case OCCLUSION -> ShaderOutput.OCCLUSION;
        };
    }
}
