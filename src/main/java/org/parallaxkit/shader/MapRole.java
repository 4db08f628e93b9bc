package org.parallaxkit.shader;

import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.setting.ValueType;

/** What one map of a material is for. */
public enum MapRole {
    /** The surface's colour, in sRGB. */
    ALBEDO,
    /** Tangent-space normals, +Y. */
    NORMAL,
    /** The relief. */
    HEIGHT,
    /** Perceptual roughness. */
    ROUGHNESS,
    /** Where the surface is metal. */
    METALLIC,
    /** How much of the sky's light reaches the surface. */
    OCCLUSION,
    /** Where the surface is cut out. */
    OPACITY,
    /** A second colour map with a tiling of its own, in sRGB; mid-grey changes nothing. */
    DETAIL,
    /** The light that the surface gives off, in sRGB. */
    EMISSION;

    /** Returns the name of the sampler that the fragment shader reads this map from. */
    public String uniform() {
        return Role.valueOf(name()).uniform();
    }

    /** Returns whether the map holds sRGB colour, as opposed to linear data. */
    public boolean isColour() {
        return Role.valueOf(name()).isColour();
    }

    @Override
    public String toString() {
        return ValueType.nameOf(this);
    }
}
