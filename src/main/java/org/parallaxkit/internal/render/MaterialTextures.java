package org.parallaxkit.internal.render;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.parallaxkit.internal.config.ShaderConfig;
import org.parallaxkit.internal.gl.Program;
import org.parallaxkit.internal.gl.Texture;
import org.parallaxkit.internal.material.data.LoadedMaterial;
import org.parallaxkit.internal.mesh.Mesh;
import org.parallaxkit.internal.shader.MaterialValues;
import org.parallaxkit.internal.shader.SurfaceInputs;
import org.parallaxkit.internal.shader.TextureBinding;

/** A material's maps on the GPU. */
final class MaterialTextures implements AutoCloseable {
    private final LoadedMaterial material;
    private final Map<TextureBinding, Texture> textures = new LinkedHashMap<>();

    /** @param uploads given the steps that fill the textures, which must all have run before they are bound */
    MaterialTextures(MaterialImages images, Consumer<Runnable> uploads) {
        material = images.material();
        images.levels()
                .forEach((binding, levels) -> textures.put(
                        binding,
                        new Texture(
                                levels,
                                binding.content() == TextureBinding.Content.COLOUR,
                                binding.isSharp(material) ? Texture.Filter.SHARP : Texture.Filter.TRILINEAR,
                                binding.wrap(material),
                                uploads)));
    }

    /** Sets the material's textures and uniforms on the program in use. */
    void bind(Program program, ShaderConfig config, Mesh mesh) {
        textures.forEach((binding, texture) -> {
            program.set(binding.name(), texture, Renderer.unitOf(binding.input()));
            if (binding.content() == TextureBinding.Content.HEIGHT) {
                texture.filter(config.tracing().usesMips() ? Texture.Filter.TRILINEAR : Texture.Filter.LINEAR);
            }
            texture.anisotropy(binding.anisotropy(material, config));
        });
        Renderer.set(program, SurfaceInputs.OF_SURFACE, MaterialValues.on(mesh, config));
    }

    @Override
    public void close() {
        textures.values().forEach(Texture::close);
    }
}
