package org.parallaxkit.internal.material;

import org.parallaxkit.internal.setting.ValueType;

/** What one map of a material is for. */
public enum Role {
    /** The surface's colour, in sRGB. */
    ALBEDO("Albedo"),
    /** Tangent-space normals, +Y. */
    NORMAL("Normal"),
    /** The relief. */
    HEIGHT("Height"),
    /** Perceptual roughness. */
    ROUGHNESS("Roughness"),
    /** Where the surface is metal. */
    METALLIC("Metallic"),
    /** How much of the sky's light reaches the surface. */
    OCCLUSION("Occlusion"),
    /** Where the surface is cut out. */
    OPACITY("Opacity"),
    /** A second colour map with a tiling of its own, in sRGB; mid-grey changes nothing. */
    DETAIL("Detail"),
    /** The light that the surface gives off, in sRGB. */
    EMISSION("Emission");

    private final String title;

    Role(String title) {
        this.title = title;
    }

    /** Returns the name of the sampler that the fragment shader reads this map from. */
    public String uniform() {
        return "u" + title + "Map";
    }

    /** Returns whether the map holds sRGB colour, as opposed to linear data. */
    public boolean isColour() {
        return this == ALBEDO || this == DETAIL || this == EMISSION;
    }

    @Override
    public String toString() {
        return ValueType.nameOf(this);
    }
}
