package org.parallaxkit.shader;

/**
 * The text of one variant.
 *
 * @param vertex a complete vertex shader; its header lists what to bind
 * @param fragment a complete, lit fragment shader; its header lists what to bind
 * @param include the parallax alone, for a fragment shader of your own that supplies the height lookup
 */
public record ShaderSource(String vertex, String fragment, String include) {}
