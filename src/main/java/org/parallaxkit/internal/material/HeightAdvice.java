package org.parallaxkit.internal.material;

import java.util.Set;

/** The ways to get a height for a set that has none. */
public final class HeightAdvice {
    private HeightAdvice() {}

    /** The end of a message, which offers only what the maps at hand allow. */
    public static String given(Set<Role> maps) {
        return "; name one with --height-map"
                + (maps.contains(Role.NORMAL)
                        ? ", or work it out from the normals with --derive-height"
                        : maps.contains(Role.ALBEDO)
                                ? ", or take the colour's brightness for it with --colour-height"
                                : "");
    }
}
