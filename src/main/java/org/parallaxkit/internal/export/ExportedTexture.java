package org.parallaxkit.internal.export;

import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.parallaxkit.heightfield.Wrapping;
import org.parallaxkit.image.Image;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.shader.TextureBinding;

/**
 * One texture of an export.
 *
 * @param stem its file's name without the extension
 * @param sharp whether it is magnified with nearest filtering
 * @param anisotropy the most samples of anisotropic filtering
 * @param notes text for a format that can hold some
 */
public record ExportedTexture(
        TextureBinding binding,
        String stem,
        Wrapping wrap,
        boolean sharp,
        int anisotropy,
        Map<String, String> notes,
        Supplier<Image> image) {

    public String uniform() {
        return binding.name();
    }

    public TextureBinding.Content content() {
        return binding.content();
    }

    public boolean is(Role role) {
        return binding.role().equals(Optional.of(role));
    }

    public boolean isColour() {
        return content() == TextureBinding.Content.COLOUR;
    }

    public boolean isBaked() {
        return content() == TextureBinding.Content.BAKED;
    }

    /** The same texture with other pixels, and with a suffix on its file's name. */
    public ExportedTexture changed(String suffix, UnaryOperator<Image> change) {
        return new ExportedTexture(
                binding, stem + suffix, wrap, sharp, anisotropy, notes, () -> change.apply(image.get()));
    }

    /** This normal map in DirectX's convention. */
    public ExportedTexture withGreenDown() {
        return changed(
                "_directx",
                normals -> Image.of(
                        normals.width(),
                        normals.height(),
                        3,
                        normals.type(),
                        (x, y, channel) -> channel == 1 ? 1 - normals.get(x, y, 1) : normals.get(x, y, channel)));
    }
}
