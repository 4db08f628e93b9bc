package org.parallaxkit.internal.glsl;

import java.util.Set;

/**
 * The exceptions to the usual order of a uniform block, which keep each member at the offset that programs already use.
 *
 * @param placedByFragment uniforms that take their place among those of the fragment shader, though the vertex shader reads them too
 * @param appended uniforms that come after all others
 */
public record UniformOrder(Set<String> placedByFragment, Set<String> appended) {
    public static final UniformOrder USUAL = new UniformOrder(Set.of(), Set.of());
}
