package org.parallaxkit.internal.material.data;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.parallaxkit.heightfield.HeightField;
import org.parallaxkit.heightfield.Wrap;
import org.parallaxkit.image.Image;
import org.parallaxkit.internal.io.FileStamp;
import org.parallaxkit.internal.material.HeightChannel;
import org.parallaxkit.internal.material.NormalConvention;
import org.parallaxkit.internal.material.Packing;
import org.parallaxkit.internal.material.Remarks;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.material.SurfaceSettings;
import org.parallaxkit.internal.material.pixels.JointGrid;
import org.parallaxkit.internal.mesh.CameraSide;
import org.parallaxkit.internal.mesh.UvPlacement;
import org.parallaxkit.internal.setting.Settings;

/**
 * A material in memory, in one convention: white is high, normals are +Y, and row 0 is the bottom one.
 *
 * @param maps all maps but the heights
 * @param layers the materials that a blend is made of, the base first; empty for a single material
 */
public record LoadedMaterial(
        String name,
        HeightField heights,
        Map<Role, Image> maps,
        MaterialSources sources,
        MapEncoding encoding,
        MaterialTraits traits,
        Remarks remarks,
        List<LoadedMaterial> layers) {

    /** A missing normal map is derived once at this strength, and the shader scales its slopes from there. */
    public static final double NORMALS_DERIVED_AT = 0.1;

    public LoadedMaterial {
        maps = Map.copyOf(maps);
        layers = List.copyOf(layers);
    }

    /** A material that comes from no file, and has nothing but the given heights. */
    public static LoadedMaterial level(String name, Image heights) {
        return new LoadedMaterial(
                name,
                new HeightField(heights, Wrap.REPEAT),
                Map.of(),
                new MaterialSources(
                        new MaterialSources.Origin(Path.of(""), name),
                        Map.of(),
                        Optional.empty(),
                        List.of(),
                        Map::of,
                        List.of(),
                        true,
                        false),
                new MapEncoding(
                        HeightChannel.R,
                        false,
                        false,
                        NormalConvention.OPENGL,
                        false,
                        Optional.empty(),
                        Packing.NONE,
                        Optional.empty()),
                new MaterialTraits(
                        SurfaceSettings.USUAL_STRENGTH,
                        Settings.NONE,
                        CameraSide.FRONT,
                        false,
                        false,
                        false,
                        false,
                        Optional.empty(),
                        UvPlacement.NONE,
                        JointGrid.NONE),
                new Remarks(),
                List.of());
    }

    public LoadedMaterial named(String other) {
        return new LoadedMaterial(other, heights, maps, sources, encoding, traits, remarks, layers);
    }

    /** The same material with some maps added or replaced. */
    public LoadedMaterial withMaps(Map<Role, Image> changed) {
        Map<Role, Image> all = new HashMap<>(maps);
        all.putAll(changed);
        return new LoadedMaterial(name, heights, all, sources, encoding, traits, remarks, layers);
    }

    public Optional<Image> map(Role role) {
        return role == Role.HEIGHT ? Optional.of(heights.image()) : Optional.ofNullable(maps.get(role));
    }

    /** The set's normal map or, without one, that of its heights at the given strength. */
    public Image normalMap(double strength) {
        return map(Role.NORMAL).orElseGet(() -> heights.normalMap(strength));
    }

    public Set<Role> roles() {
        Set<Role> roles = EnumSet.of(Role.HEIGHT);
        roles.addAll(maps.keySet());
        return roles;
    }

    /** Whether there was no height to be had, so that the material is level. */
    public boolean isFlat() {
        return !sources.maps().containsKey(Role.HEIGHT);
    }

    public boolean isBlend() {
        return !layers.isEmpty();
    }

    /** The layers of a blend, or this material alone. */
    public List<LoadedMaterial> layersOrSelf() {
        return isBlend() ? layers : List.of(this);
    }

    /** The heights of each of {@link #layersOrSelf}. */
    public List<HeightField> layerHeights() {
        return layersOrSelf().stream().map(LoadedMaterial::heights).toList();
    }

    /** Every file that was read for the material and its layers, as it was then. */
    public List<FileStamp> files() {
        return layersOrSelf().stream()
                .flatMap(layer -> layer.sources.files().stream())
                .distinct()
                .toList();
    }

    /** Each load gives a material of its own, and the renderer looks materials up for every frame. */
    @Override
    public boolean equals(@Nullable Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return System.identityHashCode(this);
    }
}
