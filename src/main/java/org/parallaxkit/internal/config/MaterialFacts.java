package org.parallaxkit.internal.config;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.parallaxkit.heightfield.Filter;
import org.parallaxkit.heightfield.HeightField;
import org.parallaxkit.heightfield.Wrapping;
import org.parallaxkit.internal.material.FilterChoice;
import org.parallaxkit.internal.material.HeightChannel;
import org.parallaxkit.internal.material.MaterialSettings;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.material.data.LoadedMaterial;
import org.parallaxkit.internal.material.pixels.JointGrid;
import org.parallaxkit.internal.material.pixels.SlopeAgreement;
import org.parallaxkit.internal.setting.Settings;

/**
 * What a shader and its uniforms depend on in a material.
 *
 * @param width of the height map, in texels
 * @param matchingStrength the strength at which the heights are as steep as the normal map, if the two clearly agree
 * @param shape the height over the width of the height map as it was read, which a layer is resized from
 * @param jointGrid the cells in a tile, along u and v, of any grid that the heights plainly repeat on
 * @param layers the facts of each layer of a blend, the base first; empty for a single material
 */
public record MaterialFacts(
        Set<Role> roles,
        int width,
        int height,
        Wrapping wrap,
        Filter filter,
        HeightChannel heightChannel,
        boolean heightInverted,
        boolean isFlat,
        boolean isSprite,
        boolean isDecal,
        OptionalDouble matchingStrength,
        double shape,
        List<Double> jointGrid,
        List<MaterialFacts> layers) {

    static MaterialFacts of(LoadedMaterial material) {
        HeightField heights = material.heights();
        return new MaterialFacts(
                material.roles(),
                heights.width(),
                heights.height(),
                heights.wrapping(),
                heights.filter(),
                material.encoding().heightChannel(),
                material.encoding().heightInverted(),
                material.isFlat() && !material.isBlend(),
                material.traits().isSprite(),
                material.traits().isDecal(),
                material.encoding().slopesAsDrawn().stream()
                        .filter(SlopeAgreement::isClear)
                        .mapToDouble(SlopeAgreement::strength)
                        .findFirst(),
                Optional.ofNullable(material.sources().maps().get(Role.HEIGHT))
                        .map(origin -> (double) origin.header().height()
                                / origin.header().width())
                        .orElse((double) heights.height() / heights.width()),
                material.traits().jointGrid(),
                material.layers().stream().map(MaterialFacts::of).toList());
    }

    /** For a shader that is made with no material at hand. The settings then say how the maps will be read. */
    static MaterialFacts assumed(Settings settings, Set<Role> roles) {
        return new MaterialFacts(
                roles,
                1,
                1,
                settings.get(MaterialSettings.WRAP),
                settings.get(MaterialSettings.FILTER) == FilterChoice.NEAREST ? Filter.NEAREST : Filter.LINEAR,
                settings.get(MaterialSettings.HEIGHT_CHANNEL),
                settings.find(MaterialSettings.INVERT_HEIGHT).orElse(false),
                false,
                false,
                settings.get(MaterialSettings.DECAL),
                OptionalDouble.empty(),
                1,
                JointGrid.NONE,
                List.of());
    }

    /** The same material without one of its maps. */
    MaterialFacts without(Role role) {
        Set<Role> rest = new HashSet<>(roles);
        rest.remove(role);
        return new MaterialFacts(
                rest,
                width,
                height,
                wrap,
                filter,
                heightChannel,
                heightInverted,
                isFlat,
                isSprite,
                isDecal,
                matchingStrength,
                shape,
                jointGrid,
                layers);
    }

    /** The layers of a blend, or this material alone. */
    List<MaterialFacts> layersOrSelf() {
        return layers.isEmpty() ? List.of(this) : layers;
    }

    public boolean has(Role role) {
        return roles.contains(role);
    }
}
