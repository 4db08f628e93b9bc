package org.parallaxkit.internal.material;

import java.util.Set;
import org.parallaxkit.internal.io.Message;

/** The ways to get a height for a set that has none. */
public final class HeightAdvice {
    private HeightAdvice() {}

    /** The end of a message, which offers only what the maps at hand allow. */
    public static Message given(Set<Role> maps) {
        return Message.of(
                "; name one with ",
                MaterialSettings.mapOf(Role.HEIGHT).advice(),
                maps.contains(Role.NORMAL)
                        ? Message.of(", or work it out from the normals with ", MaterialSettings.DERIVE_HEIGHT.advice())
                        : maps.contains(Role.ALBEDO)
                                ? Message.of(
                                        ", or take the colour's brightness for it with ",
                                        MaterialSettings.COLOUR_HEIGHT.advice())
                                : Message.EMPTY);
    }
}
