package org.parallaxkit.internal.shader;

import java.util.stream.Stream;
import org.parallaxkit.image.Image;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.material.data.LoadedMaterial;
import org.parallaxkit.internal.material.pixels.Tiling;
import org.parallaxkit.internal.mesh.IslandBaker;
import org.parallaxkit.internal.mesh.Mesh;

/** The texture that keeps a material's rays inside the uv islands of a mesh. */
public record IslandMap(LoadedMaterial material, Mesh mesh) {
    private static final int LEAST_SIDE = 512;
    private static final int MOST_SIDE = 2048;

    /** Bakes it. */
    public Image image() {
        return IslandBaker.bake(
                mesh,
                side(material.heights().width()),
                side(material.heights().height()),
                repeats(true),
                repeats(false));
    }

    /** The heights' side times a power of two, so that a border between two of their texels stays between two. */
    private static int side(int ofHeights) {
        int side = ofHeights;
        while (side < LEAST_SIDE) {
            side *= 2;
        }
        while (side > MOST_SIDE) {
            side /= 2;
        }
        return side;
    }

    private boolean repeats(boolean sideways) {
        return (sideways
                        ? material.heights().wrapping().repeatsU()
                        : material.heights().wrapping().repeatsV())
                && Stream.of(Role.HEIGHT, Role.ALBEDO)
                        .flatMap(role -> material.map(role).stream())
                        .allMatch(map -> Tiling.repeats(map, sideways));
    }
}
