package org.parallaxkit.internal.render;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.parallaxkit.image.Image;
import org.parallaxkit.internal.image.BoxFilter;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.material.data.LoadedMaterial;
import org.parallaxkit.internal.shader.MaterialPictures;
import org.parallaxkit.internal.shader.SurfaceInputs;
import org.parallaxkit.internal.shader.TextureBinding;

/** A material's maps as they go to the GPU, the large ones with their mip levels. Making them is slow, and takes no GL context. */
public record MaterialImages(LoadedMaterial material, Map<TextureBinding, List<Image>> levels) {
    /** For more texels than this, a software driver would hold up every context while it makes the mip levels. */
    private static final long DRIVER_MIPMAPS_UP_TO = 2048 * 2048;

    static MaterialImages of(LoadedMaterial material) {
        Map<TextureBinding, List<Image>> levels = new LinkedHashMap<>();
        texturesOf(material)
                .forEach((binding, pixels) -> levels.put(
                        binding, levelsOf(pixels.get(), binding.content() == TextureBinding.Content.COLOUR)));
        return new MaterialImages(material, levels);
    }

    /** All mip levels of a large picture, or a small one alone. */
    static List<Image> levelsOf(Image image, boolean srgb) {
        return (long) image.width() * image.height() > DRIVER_MIPMAPS_UP_TO
                ? BoxFilter.mipmaps(image, srgb)
                : List.of(image);
    }

    private static Map<TextureBinding, Supplier<Image>> texturesOf(LoadedMaterial material) {
        Map<TextureBinding, Supplier<Image>> images = MaterialPictures.of(material, LoadedMaterial.NORMALS_DERIVED_AT);
        if (material.encoding().heightInverted() && !material.isBlend()) {
            // The shader does the inverting, as it will in the user's engine.
            images.put(
                    SurfaceInputs.bindingOf(Role.HEIGHT),
                    () -> material.heights().inverted().image());
        }
        return images;
    }
}
