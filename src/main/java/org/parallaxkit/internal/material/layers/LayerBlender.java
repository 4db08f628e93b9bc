package org.parallaxkit.internal.material.layers;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.parallaxkit.heightfield.Filter;
import org.parallaxkit.heightfield.HeightField;
import org.parallaxkit.heightfield.Wrapping;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;
import org.parallaxkit.internal.material.Remarks;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.material.data.LoadedMaterial;

/** Joins several materials into one blend, whose layers have heights of one size. */
public final class LayerBlender {
    /** Four 16-bit heights of this side take 128 MB, and the baked map is twice as tall. */
    private static final int MAX_SIDE = 4096;

    private LayerBlender() {}

    /** The blend as one material. Its heights have the proportions of the base, and the width of the widest layer. */
    public static LoadedMaterial blend(List<LoadedMaterial> loaded) {
        LoadedMaterial base = loaded.get(0);
        double shape = (double) base.heights().height() / base.heights().width();
        int widest =
                loaded.stream().mapToInt(layer -> layer.heights().width()).max().orElseThrow();
        int width = (int) Math.max(1, Math.min(widest, MAX_SIDE / Math.max(1, shape)));
        int height = (int) Math.max(1, Math.round(width * shape));
        Wrapping wrap = base.heights().wrapping();
        List<LoadedMaterial> layers = loaded.stream()
                .map(layer -> new LoadedMaterial(
                        layer.name(),
                        new HeightField(
                                Resampling.resized(layer.heights().image(), width, height, wrap, SampleType.SHORT),
                                wrap,
                                Filter.LINEAR),
                        layer.maps(),
                        layer.sources(),
                        layer.encoding(),
                        layer.traits(),
                        layer.remarks(),
                        List.of()))
                .toList();
        Map<Role, Image> shared = new EnumMap<>(base.maps());
        shared.keySet().retainAll(Set.of(Role.ALBEDO, Role.DETAIL));
        return new LoadedMaterial(
                base.name() + "_layers",
                layers.get(0).heights(),
                shared,
                base.sources(),
                base.encoding(),
                base.traits(),
                remarksOn(layers),
                layers);
    }

    /** The remarks on each layer, and what the user should hear of how the layers were joined. */
    private static Remarks remarksOn(List<LoadedMaterial> layers) {
        Remarks remarks = new Remarks();
        for (LoadedMaterial layer : layers) {
            remarks.addAll(layer.remarks());
            Stream.of(Role.OPACITY, Role.EMISSION)
                    .filter(layer.roles()::contains)
                    .forEach(role ->
                            remarks.note("a blend of layers leaves out the " + role + " map of " + layer.name()));
        }
        return remarks;
    }
}
