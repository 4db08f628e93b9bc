package org.parallaxkit.internal.render;

import java.util.List;
import org.parallaxkit.image.Image;
import org.parallaxkit.internal.heightfield.Bake;
import org.parallaxkit.internal.material.data.LoadedMaterial;
import org.parallaxkit.internal.shader.BakedTexture;

/** A baked texture as it goes to the GPU. Making it is slow, and takes no GL context. */
public record BakedImages(BakedTexture texture, List<Image> levels) {

    static List<BakedImages> of(LoadedMaterial material, Bake bake, Bake.Baker baker) {
        return BakedTexture.of(material, bake, baker).stream()
                .map(texture -> new BakedImages(
                        texture,
                        texture.isFiltered()
                                ? MaterialImages.levelsOf(texture.image().get(), false)
                                : List.of(texture.image().get())))
                .toList();
    }
}
