package org.parallaxkit.internal.material.project;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.parallaxkit.internal.material.FilterChoice;
import org.parallaxkit.internal.material.MaterialSettings;
import org.parallaxkit.internal.material.NormalConvention;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.material.SurfaceSettings;
import org.parallaxkit.internal.material.files.DescriptionBuilder;
import org.parallaxkit.internal.material.files.MapFactor;
import org.parallaxkit.internal.material.files.MapKind;

/** Fills a description from the textures and the uv values of a Godot material of any kind, as its importer leaves them. */
record GodotSlots(MaterialFile file, GodotResource resource, DescriptionBuilder out) {
    private GodotImport importOf(String key) {
        return new GodotImport(resource.path(key)
                .flatMap(file::imageAt)
                .map(path -> file.tree().textOrNothing(path + ".import"))
                .orElse(""));
    }

    /** Takes all of a texture, and returns whether it is there. */
    boolean whole(String key, MapKind kind) {
        GodotImport imported = importOf(key);
        if (IntStream.range(0, 3).anyMatch(channel -> imported.inverts(channel) || imported.replaces(channel))
                || imported.premultiplies()) {
            leaveOutImport(key);
        }
        return take(key, kind, OptionalInt.empty());
    }

    /** @param isDeclared whether the material is known to read the map as Godot's own do, with green up unless it flips that */
    boolean normals(String key, MapKind kind, boolean isDeclared, boolean flipsGreen) {
        GodotImport imported = importOf(key);
        boolean isThere = take(key, kind, OptionalInt.empty());
        if (isThere && (isDeclared || imported.inverts(1))) {
            out.declareNormals(
                    imported.inverts(1) != flipsGreen ? NormalConvention.DIRECTX : NormalConvention.OPENGL,
                    imported.inverts(0));
        }
        if (imported.replaces(0) || imported.replaces(1)) {
            leaveOutImport(key);
        }
        return isThere;
    }

    /**
     * Takes one channel of a texture. The channels 0 to 3 are red to alpha, and 4 is the mean of the colours, for which green stands.
     *
     * @return whether the importer inverts it; empty if there is no such texture
     */
    Optional<Boolean> channel(String key, MapKind kind, int number) {
        GodotImport imported = importOf(key);
        int channel = number >= 0 && number <= 3 ? number : 1;
        if (imported.isConstant(channel)) {
            leaveOutImport(key);
        }
        return Optional.of(imported.inverts(channel))
                .filter(inverts -> take(key, kind, OptionalInt.of(imported.channelOf(channel))));
    }

    /** The same for a role that has a factor. A material without the texture has the value at white. */
    void scaled(String key, Role role, int channel, double atBlack, double atWhite) {
        Optional<Boolean> inverts = channel(key, MapKind.valueOf(role.name()), channel);
        // A texture that is named but lost would otherwise turn the whole surface to metal.
        if (inverts.isPresent() || role != Role.METALLIC || resource.path(key).isEmpty()) {
            out.factor(
                    role,
                    inverts.orElse(false) ? MapFactor.between(atWhite, atBlack) : MapFactor.between(atBlack, atWhite));
        }
    }

    private void leaveOutImport(String key) {
        out.leaveOut("what the import settings of its " + FileTree.nameIn(key) + " do to the colours");
    }

    private boolean take(String key, MapKind kind, OptionalInt channel) {
        Optional<String> path = resource.path(key);
        if (resource.isEmbedded(key)
                || path.filter(found -> found.matches(".*\\.t?res")).isPresent()) {
            out.leaveOut("its " + FileTree.nameIn(key) + ", which Godot generates");
            return false;
        }
        return path.isPresent()
                && out.map(path.get(), file.imageAt(path.get()).flatMap(file.tree()::open), kind, channel);
    }

    /** A scale or an offset of one number holds for both axes. */
    void place(List<Double> scale, List<Double> offset, boolean repeatsV) {
        double up = scale.get(1 % scale.size());
        out.tiling(SurfaceSettings.TILING, scale.get(0), up);
        // Godot tiles from the top of the picture, and we do from its bottom. Whole repeats make no difference.
        double fromBottom = 1 - Math.abs(up) - offset.get(1 % offset.size());
        out.offset(offset.get(0), repeatsV ? fromBottom - Math.floor(fromBottom) : fromBottom);
    }

    /** The filters 0, 2 and 4 are nearest, without and with mipmaps. */
    void readFilter() {
        if (resource.number("texture_filter", 3) % 2 == 0) {
            out.set(MaterialSettings.FILTER, FilterChoice.NEAREST);
        }
    }

    /** The factor of a colour, which is a grey of the given level if the material leaves it out. */
    MapFactor colour(String key, double fallback, double brightness) {
        return MapFactor.ofSrgb(resource.numbers(key, 3).orElse(List.of(fallback, fallback, fallback)), brightness);
    }
}
