package org.parallaxkit.internal.material.project;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.parallaxkit.heightfield.Wrapping;
import org.parallaxkit.internal.io.Message;
import org.parallaxkit.internal.material.FilterChoice;
import org.parallaxkit.internal.material.MaterialSettings;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.material.SurfaceSettings;
import org.parallaxkit.internal.material.files.DescriptionBuilder;
import org.parallaxkit.internal.material.files.MapFactor;
import org.parallaxkit.internal.material.files.MapKind;

/** Reads the slots and values of one Godot material. Godot leaves out each value that is at its default. */
record GodotMaterial(MaterialFile file, GodotResource resource, DescriptionBuilder out) {
    /** Godot 4 counts the depth in hundredths of a tile. */
    private static final double HEIGHTMAP_UNIT = 0.01;

    /** The features that are not drawn, each under the key that turns it on. */
    private static final List<String> OTHER_FEATURES = List.of(
            "detail",
            "rim",
            "clearcoat",
            "anisotropy",
            "subsurf_scatter",
            "backlight",
            "transmission",
            "refraction",
            "bent_normal");

    void read() {
        if (resource.type().equals("ShaderMaterial")) {
            readShaderParameters();
            return;
        }
        slot("albedo_texture", MapKind.ALBEDO);
        out.factor(
                Role.ALBEDO,
                MapFactor.ofSrgb(resource.numbers("albedo_color", 3).orElse(List.of(1.0, 1.0, 1.0)), 1));
        if (resource.isOn("normal_enabled") && slot("normal_texture", MapKind.NORMAL)) {
            out.normalScale(resource.number("normal_scale", 1));
        }
        readHeights();
        readMetalAndRoughness();
        readEmission();
        readTransparency();
        readPlacement("uv1_");
        // The filters 0, 2 and 4 are nearest, without and with mipmaps.
        if (resource.number("texture_filter", 3) % 2 == 0) {
            out.set(MaterialSettings.FILTER, FilterChoice.NEAREST);
        }
        if (resource.isOff("texture_repeat")) {
            out.set(MaterialSettings.WRAP, Wrapping.CLAMP);
        }
        out.twoSided(resource.number("cull_mode", resource.number("params_cull_mode", 0)) == 2);
        if (resource.isOn("uv1_triplanar")) {
            out.leaveOut(Message.of(
                    "its triplanar mapping, which ",
                    new Message.Either("--triplanar", "\"triplanar\" under Advanced"),
                    " gives"));
        }
        OTHER_FEATURES.stream()
                .filter(feature -> resource.isOn(feature + "_enabled"))
                .forEach(feature -> out.leaveOut("its " + feature));
    }

    /** Godot 3 reads white as lowest, and Godot 4 as highest. People turn either round with a negative scale. */
    private void readHeights() {
        boolean isDepth = resource.keys().contains("depth_texture");
        String prefix = isDepth ? "depth_" : "heightmap_";
        if (!slot(prefix + "texture", MapKind.HEIGHT, OptionalInt.of(0)) || !resource.isOn(prefix + "enabled")) {
            return;
        }
        double depth =
                isDepth ? resource.number("depth_scale", 0.05) : HEIGHTMAP_UNIT * resource.number("heightmap_scale", 5);
        boolean isInverted = isDepth ^ resource.isOn("heightmap_flip_texture") ^ (depth < 0);
        if (isInverted || isDepth) {
            out.set(MaterialSettings.INVERT_HEIGHT, isInverted);
        }
        // Godot turns its parallax off under triplanar mapping.
        if (!resource.isOn("uv1_triplanar")) {
            out.depth(Math.abs(depth));
        }
    }

    private void readMetalAndRoughness() {
        if (resource.type().equals("ORMMaterial3D")
                && slot("orm_texture", resource.isOn("ao_enabled") ? MapKind.ORM : MapKind.METALLIC_ROUGHNESS)) {
            return;
        }
        channel("roughness", MapKind.ROUGHNESS);
        out.factor(Role.ROUGHNESS, MapFactor.times(resource.number("roughness", 1)));
        if (channel("metallic", MapKind.METALLIC)
                || resource.path("metallic_texture").isEmpty()) {
            out.factor(Role.METALLIC, MapFactor.times(resource.number("metallic", 0)));
        }
        if (resource.isOn("ao_enabled")) {
            channel("ao", MapKind.OCCLUSION);
        }
    }

    /** The channels 0 to 3 are red to alpha. 4 is the mean of the colours, for which green stands. */
    private boolean channel(String name, MapKind kind) {
        int channel = (int) resource.number(name + "_texture_channel", 0);
        return slot(name + "_texture", kind, OptionalInt.of(channel >= 0 && channel <= 3 ? channel : 1));
    }

    private void readEmission() {
        if (!resource.isOn("emission_enabled")) {
            return;
        }
        double energy = resource.number("emission_energy_multiplier", resource.number("emission_energy", 1));
        MapFactor colour = MapFactor.ofSrgb(resource.numbers("emission", 3).orElse(List.of(0.0, 0.0, 0.0)), energy);
        boolean hasMap = slot("emission_texture", MapKind.EMISSION);
        // The colour is added to the map, unless the operator is 1, which multiplies them.
        boolean isAdded = hasMap && resource.number("emission_operator", 0) == 0;
        if (isAdded && colour.peak() > 0) {
            out.leaveOut("the colour that is added to its emission map");
        }
        out.factor(Role.EMISSION, isAdded ? MapFactor.times(energy) : colour);
    }

    private void readTransparency() {
        double mode = resource.number("transparency", 0);
        if (mode == 2 || resource.isOn("params_use_alpha_scissor")) {
            out.cutout(
                    resource.number("alpha_scissor_threshold", resource.number("params_alpha_scissor_threshold", 0.5)));
        } else if (mode > 0 || resource.isOn("flags_transparent")) {
            out.blended();
        }
    }

    private void readPlacement(String prefix) {
        List<Double> scale = resource.numbers(prefix + "scale", 2).orElse(List.of(1.0, 1.0));
        List<Double> offset = resource.numbers(prefix + "offset", 2).orElse(List.of(0.0, 0.0));
        out.tiling(SurfaceSettings.TILING, scale.get(0), scale.get(1));
        // Godot tiles from the top of the picture, and we do from its bottom. Whole repeats make no difference.
        double fromBottom = 1 - Math.abs(scale.get(1)) - offset.get(1);
        out.offset(offset.get(0), resource.isOff("texture_repeat") ? fromBottom : fromBottom - Math.floor(fromBottom));
    }

    /** The values have the names that Godot gives them when it converts a standard material to a shader. */
    private void readShaderParameters() {
        String prefix = resource.keys().stream().anyMatch(key -> key.startsWith("shader_param/"))
                ? "shader_param/"
                : "shader_parameter/";
        // A slot whose name says nothing must not take the albedo's place from one whose name does.
        resource.keys().stream()
                .filter(key -> key.startsWith(prefix) && (resource.path(key).isPresent() || resource.isEmbedded(key)))
                .sorted(Comparator.comparing(key -> likelyKind(key, prefix).equals(Optional.of(MapKind.BARE))))
                .forEach(key -> likelyKind(key, prefix)
                        .filter(kind -> LikelySlots.isWanted(kind, out))
                        .ifPresentOrElse(
                                kind -> slot(key, kind, maskedChannel(key, prefix)),
                                () -> out.leaveOut("its texture " + key.substring(prefix.length()))));
        resource.numbers(prefix + "albedo", 3)
                .or(() -> resource.numbers(prefix + "albedo_color", 3))
                .ifPresent(colour -> out.factor(Role.ALBEDO, MapFactor.ofSrgb(colour, 1)));
        resource.numbers(prefix + "roughness", 1)
                .ifPresent(value -> out.factor(Role.ROUGHNESS, MapFactor.times(value.get(0))));
        resource.numbers(prefix + "metallic", 1)
                .ifPresent(value -> out.factor(Role.METALLIC, MapFactor.times(value.get(0))));
        out.depth(Math.abs(resource.number(
                prefix + "depth_scale", HEIGHTMAP_UNIT * resource.number(prefix + "heightmap_scale", 0))));
        readPlacement(prefix + "uv1_");
        out.leaveOut("whatever else its own shader does");
    }

    private Optional<MapKind> likelyKind(String key, String prefix) {
        return LikelySlots.kindOf(
                key.substring(prefix.length()),
                FileTree.nameIn(resource.path(key).orElse("")));
    }

    /** A converted shader picks the channel of texture_metallic with the vector metallic_texture_channel. */
    private OptionalInt maskedChannel(String key, String prefix) {
        return resource
                .numbers(prefix + key.substring(prefix.length()).replace("texture_", "") + "_texture_channel", 4)
                .stream()
                .mapToInt(mask -> mask.subList(0, 4).indexOf(Collections.max(mask.subList(0, 4))))
                .findFirst();
    }

    private boolean slot(String key, MapKind kind) {
        return slot(key, kind, OptionalInt.empty());
    }

    private boolean slot(String key, MapKind kind, OptionalInt channel) {
        Optional<String> reference = resource.path(key);
        if (resource.isEmbedded(key)
                || reference.filter(path -> path.matches(".*\\.t?res")).isPresent()) {
            out.leaveOut("its " + FileTree.nameIn(key) + ", which Godot generates");
            return false;
        }
        return reference.isPresent()
                && out.map(
                        reference.get(),
                        file.imageAt(GodotResource.resolve(file.tree(), file.path(), reference.get()))
                                .flatMap(file.tree()::open),
                        kind,
                        channel);
    }
}
