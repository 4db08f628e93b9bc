package org.parallaxkit.internal.glsl;

/** A version of GLSL that shader source can be written in. */
public enum GlslVersion {
    /** OpenGL 3.3 core. */
    GLSL_330,
    /** OpenGL ES 3.0 and WebGL 2. */
    GLSL_ES_300,
    /** Vulkan: one uniform block, explicit bindings and locations, and clip depth from 0 to 1. */
    GLSL_450
}
