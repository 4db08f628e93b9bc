package org.parallaxkit.internal.config;

/** Where the tangent frame comes from. */
public enum Tangents {
    /** The mesh's tangent attribute. */
    MESH,
    /** Screen derivatives of position and uv, for a mesh without tangents. */
    SCREEN
}
