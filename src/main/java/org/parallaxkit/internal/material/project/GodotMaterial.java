package org.parallaxkit.internal.material.project;

import java.util.List;
import java.util.Optional;
import org.parallaxkit.heightfield.Wrapping;
import org.parallaxkit.internal.io.Message;
import org.parallaxkit.internal.material.MaterialSettings;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.material.files.DescriptionBuilder;
import org.parallaxkit.internal.material.files.MapFactor;
import org.parallaxkit.internal.material.files.MapKind;

/** Reads the slots and values of one of Godot's own materials. Godot leaves out each value that is at its default. */
record GodotMaterial(GodotSlots slots, GodotResource resource, DescriptionBuilder out) {
    /** Godot 4 counts the depth in hundredths of a tile. */
    static final double HEIGHTMAP_UNIT = 0.01;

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
        slots.whole("albedo_texture", MapKind.ALBEDO);
        out.factor(Role.ALBEDO, slots.colour("albedo_color", 1, 1));
        if (resource.isOn("normal_enabled") && slots.normals("normal_texture", MapKind.NORMAL, true, false)) {
            out.normalScale(resource.number("normal_scale", 1));
        }
        readHeights();
        readMetalAndRoughness();
        readEmission();
        readTransparency();
        slots.place(
                resource.numbers("uv1_scale", 2).orElse(List.of(1.0)),
                resource.numbers("uv1_offset", 2).orElse(List.of(0.0)),
                !resource.isOff("texture_repeat"));
        slots.readFilter();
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

    /** Godot 3 reads white as lowest, and Godot 4 as highest. A negative scale turns the relief round, so that it rises out of the polygon. */
    private void readHeights() {
        boolean isDepth = resource.keys().contains("depth_texture");
        String prefix = isDepth ? "depth_" : "heightmap_";
        Optional<Boolean> importInverts = slots.channel(prefix + "texture", MapKind.HEIGHT, 0);
        if (importInverts.isEmpty() || !resource.isOn(prefix + "enabled")) {
            return;
        }
        double depth =
                isDepth ? resource.number("depth_scale", 0.05) : HEIGHTMAP_UNIT * resource.number("heightmap_scale", 5);
        out.declareHeights(isDepth ^ importInverts.get() ^ resource.isOn("heightmap_flip_texture") ^ (depth < 0));
        // Godot turns its parallax off under triplanar mapping.
        if (!resource.isOn("uv1_triplanar")) {
            out.depth(Math.abs(depth));
            out.midlevel(depth < 0 ? 0 : 1);
        }
        if (resource.isOn(prefix + "flip_tangent") || resource.isOn(prefix + "flip_binormal")) {
            out.leaveOut("its flipped tangents, which make up for those of a mesh");
        }
    }

    private void readMetalAndRoughness() {
        boolean isPacked = resource.type().equals("ORMMaterial3D")
                && resource.path("orm_texture").isPresent();
        readChannel("roughness", Role.ROUGHNESS, isPacked, isPacked ? 1 : resource.number("roughness", 1));
        readChannel("metallic", Role.METALLIC, isPacked, isPacked ? 1 : resource.number("metallic", 0));
        if (resource.isOn("ao_enabled")) {
            readChannel("ao", Role.OCCLUSION, isPacked, 1);
        }
    }

    private void readChannel(String name, Role role, boolean isPacked, double factor) {
        int channel = isPacked ? MapKind.ORM.channelOf(role) : (int) resource.number(name + "_texture_channel", 0);
        slots.scaled(isPacked ? "orm_texture" : name + "_texture", role, channel, 0, factor);
    }

    private void readEmission() {
        if (!resource.isOn("emission_enabled")) {
            return;
        }
        double energy = resource.number("emission_energy_multiplier", resource.number("emission_energy", 1));
        MapFactor colour = slots.colour("emission", 0, energy);
        boolean hasMap = slots.whole("emission_texture", MapKind.EMISSION);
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
}
