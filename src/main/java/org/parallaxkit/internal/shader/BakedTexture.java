package org.parallaxkit.internal.shader;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.parallaxkit.heightfield.BakeKind;
import org.parallaxkit.heightfield.HeightField;
import org.parallaxkit.heightfield.Wrapping;
import org.parallaxkit.image.Image;
import org.parallaxkit.internal.heightfield.Bake;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.material.data.LoadedMaterial;
import org.parallaxkit.internal.material.layers.LayerStack;

/**
 * One texture of a material's baked data, and how the shader reads it. The renderer, {@code bake} and every export take
 * their baked maps from here.
 *
 * @param suffix what its file is called after the material's name
 * @param image bakes it
 */
public record BakedTexture(TextureBinding binding, BakeKind kind, String suffix, Wrapping wrap, Supplier<Image> image) {

    /** The textures of one baked map. Each layer is baked when the first of its textures is asked for. */
    public static List<BakedTexture> of(LoadedMaterial material, Bake bake, Bake.Baker baker) {
        Map<HeightField, List<Image>> done = new HashMap<>();
        IntFunction<List<Image>> ofLayer = layer -> {
            synchronized (done) {
                return done.computeIfAbsent(
                        material.layerHeights().get(layer),
                        heights -> bake.images(heights, material.map(Role.OPACITY), baker));
            }
        };
        int layers = material.layerHeights().size();
        Supplier<List<Image>> all = () -> IntStream.range(0, layers)
                .mapToObj(ofLayer)
                .flatMap(List::stream)
                .toList();
        Wrapping wrap = material.heights().wrapping();
        BakeKind kind = bake.kind();
        String name = kind.toString();
        return switch (kind) {
            // An atlas is read by texel, and the shader does the wrapping.
            case CONE, EXACT ->
                List.of(new BakedTexture(
                        SurfaceInputs.BAKED_MAP,
                        kind,
                        name,
                        Wrapping.CLAMP,
                        () -> all.get().get(0)));
            case EDGE ->
                List.of(new BakedTexture(
                        SurfaceInputs.BAKED_MAP, kind, name, Wrapping.REPEAT, () -> LayerStack.of(all.get())));
            // Filtering would mix the layers of a stack, so each has a texture of its own.
            case ENVELOPE ->
                IntStream.range(0, layers)
                        .mapToObj(layer -> new BakedTexture(
                                material.isBlend()
                                        ? SurfaceInputs.LAYER_ENVELOPES.get(layer)
                                        : SurfaceInputs.ENVELOPE_MAP,
                                kind,
                                name + (material.isBlend() ? layer : ""),
                                wrap,
                                () -> ofLayer.apply(layer).get(0)))
                        .toList();
            // A blend has only one sampler left.
            case HORIZON ->
                material.isBlend()
                        ? List.of(new BakedTexture(
                                SurfaceInputs.LAYER_HORIZONS,
                                kind,
                                name + "_layers",
                                wrap,
                                () -> LayerStack.withGutters(all.get(), wrap)))
                        : List.of(
                                new BakedTexture(
                                        SurfaceInputs.AXIS_HORIZONS,
                                        kind,
                                        name + "_axes",
                                        wrap,
                                        () -> all.get().get(0)),
                                new BakedTexture(
                                        SurfaceInputs.DIAGONAL_HORIZONS,
                                        kind,
                                        name + "_diagonals",
                                        wrap,
                                        () -> all.get().get(1)));
        };
    }

    /** Whether it is filtered and has mipmaps. */
    public boolean isFiltered() {
        return binding.content() != TextureBinding.Content.BAKED;
    }
}
