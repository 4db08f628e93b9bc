package org.parallaxkit.internal.shader;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.parallaxkit.image.Image;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.material.data.LoadedMaterial;
import org.parallaxkit.internal.material.layers.LayerTextures;

/** The pictures that a material gives the shader's samplers: all but the baked map and the splat map. */
public final class MaterialPictures {
    private MaterialPictures() {}

    /** Each picture is made only when it is asked for. There is always a normal map, and the maps of a blend are packed. */
    public static Map<TextureBinding, Supplier<Image>> of(LoadedMaterial material, double normalsDerivedAt) {
        Map<TextureBinding, Supplier<Image>> pictures = new LinkedHashMap<>();
        if (!material.isBlend()) {
            SurfaceInputs.TEXTURES.forEach(binding -> binding.role().ifPresent(role -> {
                if (role == Role.NORMAL) {
                    pictures.put(binding, () -> material.normalMap(normalsDerivedAt));
                } else {
                    material.map(role).ifPresent(map -> pictures.put(binding, () -> map));
                }
            }));
            return pictures;
        }
        LayerTextures layers = new LayerTextures(material.layers());
        pictures.put(SurfaceInputs.bindingOf(Role.HEIGHT), layers::heights);
        material.map(Role.DETAIL).ifPresent(detail -> pictures.put(SurfaceInputs.bindingOf(Role.DETAIL), () -> detail));
        IntStream.range(0, material.layers().size()).forEach(layer -> {
            pictures.put(SurfaceInputs.LAYER_COLOURS.get(layer), () -> layers.colour(layer));
            pictures.put(SurfaceInputs.LAYER_SURFACES.get(layer), () -> layers.surface(layer));
        });
        return pictures;
    }
}
