package org.parallaxkit.internal.config;

import org.parallaxkit.internal.setting.ValueType;

/** What a complete fragment shader writes. */
public enum RenderPass {
    /** Lit colour. */
    FORWARD,
    /** The hit's depth alone, for a depth prepass or a shadow map. */
    DEPTH,
    /** Albedo; normal and roughness; metalness and occlusion. */
    GBUFFER;

    @Override
    public String toString() {
        return ValueType.nameOf(this);
    }
}
