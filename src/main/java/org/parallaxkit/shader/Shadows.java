package org.parallaxkit.shader;

/** The shadows that the relief casts on itself. */
public enum Shadows {
    /** None, at no cost. */
    OFF,
    /** From a light of no size. */
    HARD,
    /** With a penumbra that widens away from what casts it. */
    SOFT,
    /** Soft shadows and ambient occlusion from a baked horizon map, in two reads for any number of lights. */
    HORIZON
}
