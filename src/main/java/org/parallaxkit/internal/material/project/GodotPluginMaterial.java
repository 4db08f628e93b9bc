package org.parallaxkit.internal.material.project;

import java.util.List;
import java.util.OptionalDouble;
import org.parallaxkit.heightfield.Wrapping;
import org.parallaxkit.internal.io.Message;
import org.parallaxkit.internal.material.MaterialSettings;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.material.SurfaceSettings;
import org.parallaxkit.internal.material.files.DescriptionBuilder;
import org.parallaxkit.internal.material.files.MapFactor;
import org.parallaxkit.internal.material.files.MapKind;

/** Reads a material of our own plugin for Godot. */
record GodotPluginMaterial(GodotSlots slots, GodotResource resource, DescriptionBuilder out) {
    /** These choose features of the shader, which a material's description does not hold. */
    private static final List<String> SWITCHES = List.of(
            "horizon_shadows", "shadows", "depth_offset", "silhouette", "triplanar", "decal", "no_repeat", "water");

    void read() {
        slots.whole("albedo_texture", MapKind.ALBEDO);
        out.factor(Role.ALBEDO, slots.colour("albedo_color", 1, 1));
        if (slots.normals("normal_texture", MapKind.NORMAL, true, resource.isOn("normal_flip_green"))) {
            out.set(
                    SurfaceSettings.NORMAL_SCALE,
                    OptionalDouble.of(SurfaceSettings.SCALES.clamp(resource.number("normal_scale", 1))));
        }
        slots.channel("height_texture", MapKind.HEIGHT, channelOf("height")).ifPresent(this::readHeights);
        readScaled("roughness", Role.ROUGHNESS, resource.number("roughness", 1));
        readScaled("metallic", Role.METALLIC, resource.number("metallic", 0));
        readScaled("ao", Role.OCCLUSION, 1);
        MapFactor emission = slots.colour("emission", 0, resource.number("emission_energy", 1));
        if (emission.peak() > 0) {
            slots.whole("emission_texture", MapKind.EMISSION);
            out.factor(Role.EMISSION, emission);
        }
        if (resource.isOn("cutout") || resource.isOn("decal")) {
            out.cutout(resource.number("alpha_cutoff", 0.5));
        }
        Wrapping wrap = Wrapping.repeating(!resource.isOn("clamp_u"), !resource.isOn("clamp_v"));
        if (!wrap.equals(Wrapping.REPEAT)) {
            out.set(MaterialSettings.WRAP, wrap);
        }
        slots.place(
                resource.numbers("uv_scale", 2).orElse(List.of(1.0)),
                resource.numbers("uv_offset", 2).orElse(List.of(0.0)),
                wrap.repeatsV());
        slots.readFilter();
        out.twoSided(resource.isOn("two_sided"));
        SWITCHES.stream()
                .filter(resource::isOn)
                .forEach(name -> out.leaveOut(Message.of(
                        "its switch " + name + ", which ",
                        new Message.Either(
                                "--" + (name.endsWith("shadows") ? "shadows" : name.replace('_', '-')), "the panel"),
                        " gives")));
    }

    /** The range says which heights black and white stand for, so it scales the depth and moves the polygon. */
    private void readHeights(boolean importInverts) {
        List<Double> range = rangeOf("height");
        double span = Math.abs(range.get(1) - range.get(0));
        out.declareHeights(importInverts != (range.get(1) < range.get(0)));
        if (range.stream().allMatch(height -> height >= 0 && height <= 1) && span > 0) {
            out.depth(span * resource.number("strength", 0.05));
            out.midlevel((resource.number("midlevel", 1) - Math.min(range.get(0), range.get(1))) / span);
        } else {
            // Such a range stretches heights that use only a part of black to white.
            out.set(MaterialSettings.NORMALIZE_HEIGHT, true);
            out.depth(resource.number("strength", 0.05));
            out.midlevel(resource.number("midlevel", 1));
        }
        if (resource.number("depth_metres", 0) > 0) {
            out.leaveOut(Message.of(
                    "its depth in metres, which ",
                    new Message.Either("--depth-metres", "a preset's depth-metres"),
                    " gives"));
        }
    }

    private void readScaled(String name, Role role, double factor) {
        List<Double> range = rangeOf(name);
        slots.scaled(name + "_texture", role, channelOf(name), factor * range.get(0), factor * range.get(1));
    }

    private int channelOf(String name) {
        return (int) resource.number(name + "_texture_channel", 0);
    }

    private List<Double> rangeOf(String name) {
        return resource.numbers(name + "_texture_range", 2).orElse(List.of(0.0, 1.0));
    }
}
