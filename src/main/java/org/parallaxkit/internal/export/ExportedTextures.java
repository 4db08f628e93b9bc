package org.parallaxkit.internal.export;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;
import org.parallaxkit.internal.config.Blending;
import org.parallaxkit.internal.glsl.Variable;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.material.data.LoadedMaterial;
import org.parallaxkit.internal.material.layers.SplatMap;
import org.parallaxkit.internal.setting.ValueType;
import org.parallaxkit.internal.shader.BakedTexture;
import org.parallaxkit.internal.shader.IslandMap;
import org.parallaxkit.internal.shader.MaterialPictures;
import org.parallaxkit.internal.shader.SurfaceInputs;
import org.parallaxkit.internal.shader.TextureBinding;

/** The textures of an export. */
public record ExportedTextures(ExportRequest request) {

    /** Every map of the material, a normal map in any case, the baked maps, the splat map of a blend, and any island map. */
    public List<ExportedTexture> all() {
        LoadedMaterial material = request.material();
        List<ExportedTexture> textures = new ArrayList<>();
        MaterialPictures.of(material, request.config().surface().normalsDerivedAt())
                .forEach((binding, image) -> textures.add(texture(binding, image)));
        Blending blending = request.config().blending();
        if (blending.weights() == Blending.Weights.SPLAT_MAP) {
            textures.add(texture(
                    SurfaceInputs.SPLAT_MAP,
                    () -> SplatMap.of(
                                    request.settings(),
                                    request.values()::ownMesh,
                                    blending.layers().size())
                            .image()));
        }
        if (request.config().mapping().islands()) {
            textures.add(texture(
                    SurfaceInputs.ISLAND_MAP,
                    () -> new IslandMap(material, request.values().ownMesh().orElseThrow()).image()));
        }
        // As in the declarations, the baked maps follow the heights.
        textures.addAll(
                1,
                request.config().bakes().stream()
                        .flatMap(bake -> BakedTexture.of(material, bake, request.baker()).stream())
                        .map(baked -> new ExportedTexture(
                                baked.binding(),
                                request.name() + "_" + baked.suffix(),
                                baked.wrap(),
                                false,
                                1,
                                BakedFiles.notes(material, baked.kind()),
                                baked.image()))
                        .toList());
        textures.removeIf(texture -> texture.is(Role.HEIGHT) && request.config().tracesEnvelopesAlone());
        return textures;
    }

    /** One of the material's own maps. */
    public ExportedTexture of(Role role) {
        return texture(
                SurfaceInputs.bindingOf(role),
                () -> request.material().map(role).orElseThrow());
    }

    private ExportedTexture texture(TextureBinding binding, Supplier<Image> image) {
        SampleType type = binding.content() == TextureBinding.Content.HEIGHT ? SampleType.SHORT : SampleType.BYTE;
        return new ExportedTexture(
                binding,
                request.name() + "_" + binding.title(),
                binding.wrap(request.material()),
                binding.isSharp(request.material()),
                binding.anisotropy(request.material(), request.config()),
                Map.of(),
                () -> converted(image.get(), type));
    }

    private static Image converted(Image image, SampleType type) {
        return image.type() == type
                ? image
                : Image.of(image.width(), image.height(), image.channels(), type, image::get);
    }

    /** Those that some of the given uniforms read. */
    public List<ExportedTexture> readBy(List<Variable> uniforms) {
        Set<String> names = uniforms.stream().map(Variable::name).collect(toSet());
        return all().stream()
                .filter(texture -> names.contains(texture.uniform()))
                .toList();
    }

    /** Adds a texture in the target's format for it, and returns the file's path. */
    public String add(Bundle bundle, String folder, ExportedTexture texture) {
        TextureConventions conventions = request.profile().textures();
        String file = folder + fileOf(texture);
        bundle.add(file, () -> conventions.formatOf(texture.content()).encode(texture, conventions.topDown()));
        return file;
    }

    /** The name of a texture's file. */
    public String fileOf(ExportedTexture texture) {
        return texture.stem() + "."
                + ValueType.nameOf(request.profile().textures().formatOf(texture.content()));
    }
}
