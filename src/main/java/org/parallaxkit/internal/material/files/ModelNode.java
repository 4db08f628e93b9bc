package org.parallaxkit.internal.material.files;

import java.util.List;

/**
 * A node of a model that has triangles.
 *
 * @param parts the names of its parts in the order of its submeshes, which is that of an engine's material slots
 */
public record ModelNode(String name, List<String> parts) {}
