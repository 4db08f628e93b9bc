package org.parallaxkit.internal.material.layers;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.material.data.LoadedMaterial;

/** The maps of a blend's layers, the base first, packed so that they take few samplers. */
public record LayerTextures(List<LoadedMaterial> materials) {
    /** Each layer's heights in a channel of its own. */
    public Image heights() {
        List<Image> own =
                materials.stream().map(layer -> layer.heights().image()).toList();
        return Image.of(
                own.get(0).width(),
                own.get(0).height(),
                4,
                SampleType.SHORT,
                (x, y, channel) -> channel < own.size() ? own.get(channel).get(x, y, 0) : channel == 3 ? 1 : 0);
    }

    /** A layer's albedo, with its roughness in the alpha; that is 1 if it has no such map. */
    public Image colour(int layer) {
        LoadedMaterial material = materials.get(layer);
        Image albedo = material.map(Role.ALBEDO).orElseThrow();
        List<Image> maps =
                atOneSize(material, albedo, material.map(Role.ROUGHNESS).orElse(plain(1)));
        return Image.of(
                maps.get(0).width(),
                maps.get(0).height(),
                4,
                SampleType.BYTE,
                (x, y, channel) -> channel < 3
                        ? maps.get(0).rgba(x, y, channel)
                        : maps.get(1).get(x, y, 0));
    }

    /** The x and y of a layer's normals, its occlusion, and 1 less its metalness, so that most pictures are opaque. */
    public Image surface(int layer) {
        LoadedMaterial material = materials.get(layer);
        List<Image> maps = atOneSize(
                material,
                material.normalMap(LoadedMaterial.NORMALS_DERIVED_AT),
                material.map(Role.OCCLUSION).orElse(plain(1)),
                material.map(Role.METALLIC).orElse(plain(0)));
        return Image.of(
                maps.get(0).width(),
                maps.get(0).height(),
                4,
                SampleType.BYTE,
                (x, y, channel) -> channel < 2
                        ? maps.get(0).get(x, y, channel)
                        : channel == 2
                                ? maps.get(1).get(x, y, 0)
                                : 1 - maps.get(2).get(x, y, 0));
    }

    private static Image plain(double value) {
        return Image.of(1, 1, 1, SampleType.BYTE, (x, y, channel) -> (float) value);
    }

    private static List<Image> atOneSize(LoadedMaterial material, Image... maps) {
        Image widest = Collections.max(List.of(maps), Comparator.comparingInt(Image::width));
        return Stream.of(maps)
                .map(map -> Resampling.resized(
                        map, widest.width(), widest.height(), material.heights().wrapping(), SampleType.BYTE))
                .toList();
    }
}
