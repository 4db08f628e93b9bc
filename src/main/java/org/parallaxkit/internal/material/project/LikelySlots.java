package org.parallaxkit.internal.material.project;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.material.files.DescriptionBuilder;
import org.parallaxkit.internal.material.files.MapKind;

/** Works out what the textures of a shader that we do not know are for, from the names of their slots and files. */
final class LikelySlots {
    /** Slots for something other than the surface itself, or for a second layer. */
    private static final Pattern SECONDARY = Pattern.compile(
            "(?i)detail|noise|ramp|dissolve|flow|foam|caustic|outline|lightmap|cube|second|overlay|blend|splat|control|bent|coat|OS$|[2-9]$");

    private static final Pattern MAIN = Pattern.compile("(?i)_?(main|base)_?(tex|texture|map)?|_?tex(ture)?");

    private LikelySlots() {}

    /** What a slot holds, or empty if it is none of our maps. */
    static Optional<MapKind> kindOf(String slot, String fileName) {
        // Shader Graph names a slot by its type and a random number.
        boolean isNamed = !slot.matches("_?(Sample)?Texture2D.*");
        if (isNamed && isSecondary(slot)) {
            return Optional.empty();
        }
        MapKind bySlot = !isNamed
                ? MapKind.BARE
                : MAIN.matcher(slot).matches()
                        ? (MapKind.of(fileName).isPlainHeight() ? MapKind.BARE : MapKind.ALBEDO)
                        : MapKind.of(slot.replaceAll("\\d+$", "").replace('.', '_'));
        MapKind kind = bySlot == MapKind.BARE ? MapKind.of(fileName) : bySlot.refinedBy(fileName);
        return Optional.of(kind).filter(found -> Arrays.stream(Role.values()).anyMatch(found::fills));
    }

    static boolean isSecondary(String name) {
        return SECONDARY.matcher(name).find();
    }

    /** Whether a map of this kind would fill a role that no other slot has named, since a second layer must not stand in for a lost file. */
    static boolean isWanted(MapKind kind, DescriptionBuilder out) {

        return Arrays.stream(Role.values()).anyMatch(role -> kind.fills(role) && !out.names(role));
    }
}
