package org.parallaxkit.internal.config;

import static java.util.stream.Collectors.toSet;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.parallaxkit.internal.setting.Setting;

/**
 * The program that runs a shader, and what it asks of that shader.
 *
 * @param unused the settings that cannot reach this host, each with the reason, which follows "because" in a warning
 * @param switches those that the shader leaves to each material; empty for any host but a plugin
 */
public record Host(
        Set<Trait> traits, RenderPass pass, ShaderOutput output, Map<Setting<?>, String> unused, Set<Switch> switches) {
    /** Our own renderer. */
    public static final Host RENDERER = of(Trait.RENDERER, Trait.STORED_HEIGHTS);

    /** A way in which a host differs from a user's own OpenGL program that binds our exported textures. */
    public enum Trait {
        /** It is our own renderer, which has a camera and lights, and draws to an sRGB picture. */
        RENDERER,
        /** It lights the scene with an environment map. */
        ENVIRONMENT,
        /** It shows hits that the CPU has traced, in place of the shader's own. */
        GIVEN_HITS,
        /** It has a splat map for a blend, even if the settings name none. */
        SPLAT_MAP,
        /** Its samplers have no anisotropic filter, so the shader has to take those reads itself. */
        NO_ANISOTROPIC_SAMPLER,
        /** Its height texture has the channel and the sense of the user's own file. */
        STORED_HEIGHTS,
        /** Its height texture holds a high and a low byte in two half floats. */
        SPLIT_HEIGHTS,
        /** Its v, and the rows of its textures, run from the top of the picture. */
        TOP_DOWN,
        /** Its clip depth runs from 0 to 1. */
        DEPTH_ZERO_TO_ONE,
        /** It is an engine, whose meshes and shadow maps have none of our extra attributes and uniforms. */
        ENGINE,
        /** It lights the material and brings the light to the screen itself. */
        ENGINE_LIGHTING,
        /** It compresses normal maps to two channels. */
        ENGINE_NORMALS,
        /** It applies the opacity map itself, unless the maps are projected. */
        ENGINE_CUTOUT,
        /** It gives the shader no normal, from which curvature could be found. */
        NO_CURVATURE,
        /** It reads every map at the mesh's uvs, so it cannot project them. */
        NO_TRIPLANAR,
        /** It has no sampler for an island map. */
        NO_ISLANDS,
        /** It has no sampler with nearest filtering for a baked map. */
        NO_BAKED_SAMPLER,
        /** It is a plugin's one shader for all of a project's materials, so every value of a material is a uniform. */
        PLUGIN,
        /** It reads a project's own maps, which may be packed or missing, and not those that an export writes. */
        USER_MAPS,
        /** A sampler of its either repeats along both axes or is clamped along both. */
        ONE_WRAP_MODE,
        /** It takes nothing from the shader but a shifted uv, and so needs the factors in the maps. */
        SHIFTS_UV_ONLY,
        /** It is Godot, whose Compatibility renderer leaves colour textures in sRGB. */
        GODOT,
        /** It is libGDX, whose lights and skinning the complete shaders take in. */
        LIBGDX,
        /** It reads WGSL, so the examples in the comments are in that language. */
        WGSL
    }

    public Host {
        traits = Set.copyOf(traits);
        unused = Map.copyOf(unused);
        switches = Collections.unmodifiableSet(new TreeSet<>(switches));
    }

    public static Host of(Trait... traits) {
        return new Host(Set.of(traits), RenderPass.FORWARD, ShaderOutput.COLOUR, Map.of(), Set.of());
    }

    public boolean has(Trait trait) {
        return traits.contains(trait);
    }

    public Host with(Trait... more) {
        return new Host(
                Stream.concat(traits.stream(), Stream.of(more)).collect(toSet()), pass, output, unused, switches);
    }

    /** The same host, with a trait if {@code applies}. */
    public Host withIf(boolean applies, Trait trait) {
        return applies ? with(trait) : this;
    }

    public Host in(RenderPass other) {
        return new Host(traits, other, output, unused, switches);
    }

    public Host showing(ShaderOutput other) {
        return new Host(traits, pass, other, unused, switches);
    }

    /** The same host, on which some settings have no effect for a reason. */
    public Host ignoring(Collection<? extends Setting<?>> settings, String reason) {
        Map<Setting<?>, String> more = new HashMap<>(unused);
        settings.forEach(setting -> more.putIfAbsent(setting, reason));
        return new Host(traits, pass, output, more, switches);
    }

    /** The same host as a plugin, which leaves open the switches that all plugins offer and some more. */
    public Host asPlugin(Switch... more) {
        return new Host(
                        traits,
                        pass,
                        output,
                        unused,
                        Stream.concat(Switch.offered().stream(), Stream.of(more))
                                .collect(toSet()))
                .with(Trait.PLUGIN);
    }

    /** The switches that it leaves open and that are on in a configuration. */
    public List<Switch> switchesOnIn(ShaderConfig config) {
        return switches.stream().filter(each -> each.isOnIn(config)).toList();
    }
}
