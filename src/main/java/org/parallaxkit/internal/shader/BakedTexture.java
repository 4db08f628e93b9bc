package org.parallaxkit.internal.shader;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.parallaxkit.heightfield.BakeKind;
import org.parallaxkit.heightfield.BakedMap;
import org.parallaxkit.heightfield.HeightField;
import org.parallaxkit.heightfield.Wrapping;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;
import org.parallaxkit.internal.material.data.LoadedMaterial;

/**
 * One texture of a material's baked data, and how the shader reads it. The renderer, {@code bake} and every export take
 * their baked maps from here.
 *
 * @param suffix what its file is called after the material's name
 * @param image bakes it
 */
public record BakedTexture(TextureBinding binding, String suffix, Wrapping wrap, Supplier<Image> image) {

    /** The textures for a kind of baked map. {@code baker} makes the map of one height field. */
    public static List<BakedTexture> of(LoadedMaterial material, BakeKind kind, Function<HeightField, BakedMap> baker) {
        List<Supplier<Image>> maps = material.layerHeights().stream()
                .<Supplier<Image>>map(heights -> () -> baker.apply(heights).image())
                .toList();
        Wrapping wrap = material.heights().wrapping();
        return switch (kind) {
            // An atlas is read by texel, and the shader does the wrapping.
            case CONE, EXACT ->
                List.of(new BakedTexture(SurfaceInputs.BAKED_MAP, kind.toString(), Wrapping.CLAMP, maps.get(0)));
            case EDGE ->
                List.of(new BakedTexture(
                        SurfaceInputs.BAKED_MAP, kind.toString(), Wrapping.REPEAT, () -> stacked(maps)));
            // Filtering would mix the layers of a stack, so each has a texture of its own.
            case ENVELOPE ->
                IntStream.range(0, maps.size())
                        .mapToObj(layer -> material.isBlend()
                                ? new BakedTexture(
                                        SurfaceInputs.LAYER_ENVELOPES.get(layer),
                                        kind.toString() + layer,
                                        wrap,
                                        maps.get(layer))
                                : new BakedTexture(SurfaceInputs.ENVELOPE_MAP, kind.toString(), wrap, maps.get(layer)))
                        .toList();
        };
    }

    /** The maps of a blend's layers stand on each other, with that of the base at the bottom. */
    private static Image stacked(List<Supplier<Image>> maps) {
        List<Image> own = maps.stream().map(Supplier::get).toList();
        if (own.size() == 1) {
            return own.get(0);
        }
        Image stacked = new Image(
                own.get(0).width(), own.size() * own.get(0).height(), own.get(0).channels(), SampleType.BYTE);
        ByteBuffer rows = ByteBuffer.wrap(stacked.bytes());
        own.forEach(map -> rows.put(map.bytes()));
        return stacked;
    }

    /** Whether it is filtered and has mipmaps. */
    public boolean isFiltered() {
        return binding.content() != TextureBinding.Content.BAKED;
    }
}
