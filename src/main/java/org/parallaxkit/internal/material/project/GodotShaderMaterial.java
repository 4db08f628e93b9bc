package org.parallaxkit.internal.material.project;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.material.files.DescriptionBuilder;
import org.parallaxkit.internal.material.files.MapFactor;
import org.parallaxkit.internal.material.files.MapKind;

/** Reads a Godot material whose shader is the project's own, as far as that shader's text and the names of its parameters make plain. */
final class GodotShaderMaterial {
    private final GodotSlots slots;
    private final GodotResource resource;
    private final DescriptionBuilder out;
    private final ShaderUsage usage;
    private final String prefix;

    /** The numbers of the parameters that have not been read yet. */
    private final Map<String, List<Double>> values;

    GodotShaderMaterial(MaterialFile file, GodotSlots slots, GodotResource resource, DescriptionBuilder out) {
        this.slots = slots;
        this.resource = resource;
        this.out = out;
        usage = new ShaderUsage(resource.embedded("shader")
                .map(shader -> shader.text("code"))
                .or(() -> resource.path("shader").map(file.tree()::textOrNothing))
                .orElse(""));
        prefix = resource.keys().stream().anyMatch(key -> key.startsWith("shader_param/"))
                ? "shader_param/"
                : "shader_parameter/";
        values = usage.defaults();
        parameters()
                .forEach(name -> resource.numbers(prefix + name, 1).ifPresent(numbers -> values.put(name, numbers)));
    }

    private Stream<String> parameters() {
        return resource.keys().stream()
                .filter(key -> key.startsWith(prefix))
                .map(key -> key.substring(prefix.length()));
    }

    /** The values are sought under the names that Godot gives them when it converts a standard material to a shader. */
    void read() {
        readTextures();
        take(3, "albedo", "albedo_color").ifPresent(colour -> out.factor(Role.ALBEDO, MapFactor.ofSrgb(colour, 1)));
        take(1, "roughness").ifPresent(value -> out.factor(Role.ROUGHNESS, MapFactor.times(value.get(0))));
        take(1, "metallic").ifPresent(value -> out.factor(Role.METALLIC, MapFactor.times(value.get(0))));
        if (out.has(Role.HEIGHT)) {
            take(1, "depth_scale")
                    .map(value -> value.get(0))
                    .or(() -> take(1, "heightmap_scale").map(value -> GodotMaterial.HEIGHTMAP_UNIT * value.get(0)))
                    .ifPresent(depth -> out.depth(Math.abs(depth)));
        }
        slots.place(
                usage.tilingAmong(values.keySet())
                        .flatMap(name -> take(1, name))
                        .orElse(List.of(1.0)),
                take(2, "uv1_offset", "uv_offset").orElse(List.of(0.0)),
                true);
        usage.leaveOutRest(values.keySet(), out);
    }

    private Optional<List<Double>> take(int count, String... names) {
        return Stream.of(names)
                .filter(name -> values.getOrDefault(name, List.of()).size() >= count)
                .findFirst()
                .map(values::remove);
    }

    private void readTextures() {
        List<String> textures = parameters()
                .filter(name -> resource.path(prefix + name).isPresent() || resource.isEmbedded(prefix + name))
                .toList();
        Set<String> used = new HashSet<>();
        for (ShaderUsage.Channel channel : usage.channelsOf(textures)) {
            if (LikelySlots.isWanted(channel.kind(), out)) {
                readChannel(channel.slot(), channel.kind(), channel.index());
                used.add(channel.slot());
            }
        }
        // A slot whose name says nothing must not take the albedo's place from one whose name does.
        for (String name : textures.stream()
                .sorted(Comparator.comparing(each -> likelyKind(each).equals(Optional.of(MapKind.BARE))))
                .toList()) {
            Optional<MapKind> kind = likelyKind(name)
                    .filter(likely -> LikelySlots.isWanted(likely, out))
                    .filter(likely -> !used.contains(name)
                            || (likely != MapKind.BARE && (likely.fills(Role.ALBEDO) || likely.fills(Role.NORMAL))));
            if (kind.isPresent()) {
                readByName(name, kind.get());
            } else if (!used.contains(name)) {
                out.leaveOut("its texture " + name);
            }
        }
    }

    /** A converted shader picks the channel of texture_metallic with the vector metallic_texture_channel. */
    private void readByName(String name, MapKind kind) {
        Optional<List<Double>> mask = take(4, name.replace("texture_", "") + "_texture_channel");
        if (mask.isPresent()) {
            readChannel(name, kind, mask.get().indexOf(Collections.max(mask.get())));
        } else if (kind.fills(Role.NORMAL)) {
            slots.normals(prefix + name, kind, false, false);
        } else {
            slots.whole(prefix + name, kind);
        }
    }

    /** Which way the shader reads its heights is not plain, so their pixels decide that. */
    private void readChannel(String name, MapKind kind, int channel) {
        if (slots.channel(prefix + name, kind, channel).orElse(false) && !kind.fills(Role.HEIGHT)) {
            out.leaveOut("that the import settings invert its " + name);
        }
    }

    private Optional<MapKind> likelyKind(String name) {
        return LikelySlots.kindOf(
                name, FileTree.nameIn(resource.path(prefix + name).orElse("")));
    }
}
