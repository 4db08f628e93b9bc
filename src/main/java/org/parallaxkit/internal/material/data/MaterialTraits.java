package org.parallaxkit.internal.material.data;

import java.util.List;
import java.util.Optional;
import org.parallaxkit.internal.mesh.CameraSide;
import org.parallaxkit.internal.mesh.Mesh;
import org.parallaxkit.internal.mesh.UvPlacement;
import org.parallaxkit.internal.setting.Settings;

/**
 * How a material asks to be drawn, where the user's settings do not say.
 *
 * @param strength the depth that suits its heights
 * @param surface the values that a model's file gives, such as the roughness
 * @param side the side that its model is first seen from
 * @param isSprite whether it is a cutout that does not tile
 * @param isDecal whether it lies on another surface
 * @param isSheet whether it is a model's part whose maps do not tile
 * @param mesh the triangles of a model's part
 * @param meshPlacement the model's own tiling and offset, which the uvs of those triangles have been given
 * @param jointGrid the cells in a tile, along u and v, of any grid that the heights plainly repeat on; 0 for none
 */
public record MaterialTraits(
        double strength,
        Settings surface,
        CameraSide side,
        boolean isTwoSided,
        boolean isSprite,
        boolean isDecal,
        boolean isSheet,
        Optional<Mesh> mesh,
        UvPlacement meshPlacement,
        List<Double> jointGrid) {}
