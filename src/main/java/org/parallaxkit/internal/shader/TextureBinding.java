package org.parallaxkit.internal.shader;

import java.util.Locale;
import java.util.Optional;
import org.parallaxkit.heightfield.Filter;
import org.parallaxkit.heightfield.Wrapping;
import org.parallaxkit.internal.config.ShaderConfig;
import org.parallaxkit.internal.glsl.GlslType;
import org.parallaxkit.internal.glsl.Input;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.material.data.LoadedMaterial;

/**
 * A sampler, the material's map that it reads, and how it is sampled.
 *
 * @param role empty for a texture that is not one map of a material
 */
public record TextureBinding(Input input, Optional<Role> role, Content content) {
    /** What a texture holds, which decides how it has to be stored and read. */
    public enum Content {
        /** 8-bit sRGB. */
        COLOUR,
        /** 8-bit linear. */
        LINEAR,
        /** Data that is laid over the mesh's own uvs, such as the weights of layers, and must not be compressed. */
        MESH_DATA,
        /** 16-bit heights. */
        HEIGHT,
        /** Four bytes a texel that must arrive bit for bit, and are never filtered. */
        BAKED,
        /** 8-bit linear heights and envelopes, which are filtered like any picture and read by mip level. */
        ENVELOPES,
        /** 8-bit linear horizons, which are read in the same way. Their alpha is data too. */
        HORIZONS
    }

    static TextureBinding of(Role role, String meaning) {
        return new TextureBinding(
                Input.of(GlslType.SAMPLER_2D, role.uniform(), meaning),
                Optional.of(role),
                role == Role.HEIGHT ? Content.HEIGHT : role.isColour() ? Content.COLOUR : Content.LINEAR);
    }

    public static TextureBinding of(String name, Content content, String meaning) {
        return new TextureBinding(Input.of(GlslType.SAMPLER_2D, name, meaning), Optional.empty(), content);
    }

    TextureBinding under(String define, String meaning) {
        return new TextureBinding(input.under(define, meaning), role, content);
    }

    public String name() {
        return input.name();
    }

    /** What its file is called after the material's name, such as albedo. */
    public String title() {
        return name().substring(1).replace("Map", "").toLowerCase(Locale.ROOT);
    }

    /** A detail map has a tiling of its own, and so repeats on any material. */
    public Wrapping wrap(LoadedMaterial material) {
        if (content == Content.BAKED || content == Content.MESH_DATA) {
            return Wrapping.CLAMP;
        }
        return role.equals(Optional.of(Role.DETAIL))
                ? Wrapping.REPEAT
                : material.heights().wrapping();
    }

    /** Whether the texture is magnified with nearest filtering. The shader sees to that itself for heights. */
    public boolean isSharp(LoadedMaterial material) {
        return material.heights().filter() == Filter.NEAREST
                && role.filter(map -> map != Role.HEIGHT && map != Role.DETAIL).isPresent();
    }

    /** The most samples of anisotropic filtering. Heights are read by level, and some drivers would blur a sharp map. */
    public int anisotropy(LoadedMaterial material, ShaderConfig config) {
        return (content != Content.COLOUR && content != Content.LINEAR) || isSharp(material)
                ? 1
                : config.surface().anisotropy();
    }
}
