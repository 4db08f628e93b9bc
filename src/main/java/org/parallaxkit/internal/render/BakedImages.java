package org.parallaxkit.internal.render;

import java.util.List;
import java.util.function.Function;
import org.parallaxkit.heightfield.BakeKind;
import org.parallaxkit.heightfield.BakedMap;
import org.parallaxkit.heightfield.HeightField;
import org.parallaxkit.image.Image;
import org.parallaxkit.internal.material.data.LoadedMaterial;
import org.parallaxkit.internal.shader.BakedTexture;

/** A baked texture as it goes to the GPU. Making it is slow, and takes no GL context. */
public record BakedImages(BakedTexture texture, List<Image> levels) {

    /** {@code baker} makes the map of one height field. */
    static List<BakedImages> of(LoadedMaterial material, BakeKind kind, Function<HeightField, BakedMap> baker) {
        return BakedTexture.of(material, kind, baker).stream()
                .map(texture -> new BakedImages(
                        texture,
                        texture.isFiltered()
                                ? MaterialImages.levelsOf(texture.image().get(), false)
                                : List.of(texture.image().get())))
                .toList();
    }
}
