package org.parallaxkit.internal.mesh;

import java.util.Arrays;
import java.util.Map;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.material.files.DescriptionBuilder;
import org.parallaxkit.internal.material.files.MapKind;

/** One material of a model's file. */
interface ModelMaterial {
    /** Empty if it has none. */
    String name();

    /** Fills in a description, and returns how each map lies on the mesh. The map that leads comes first. */
    Map<Role, MapPlacement> describe(DescriptionBuilder described);

    /** Records a placement for each role that a map fills, unless an earlier map has filled it. */
    static void place(Map<Role, MapPlacement> placements, MapKind kind, MapPlacement placement) {
        // A transform that squeezes the map into a line cannot be undone, and no artist means it.
        MapPlacement usable = Math.abs(placement.transform().determinant()) > 1e-12
                        && placement.transform().isFinite()
                ? placement
                : MapPlacement.PLAIN;
        Arrays.stream(Role.values()).filter(kind::fills).forEach(role -> placements.putIfAbsent(role, usable));
    }
}
