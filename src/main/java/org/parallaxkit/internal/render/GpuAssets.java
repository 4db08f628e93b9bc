package org.parallaxkit.internal.render;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.parallaxkit.heightfield.Wrapping;
import org.parallaxkit.image.Image;
import org.parallaxkit.internal.gl.Geometry;
import org.parallaxkit.internal.gl.Texture;
import org.parallaxkit.internal.mesh.Mesh;
import org.parallaxkit.internal.scene.Environment;
import org.parallaxkit.internal.shader.IslandMap;
import org.parallaxkit.io.ParallaxException;

/** The textures and buffers of the assets that were drawn last, and of those that are on their way. */
final class GpuAssets implements AutoCloseable {
    private final Map<Object, Resident> residents = new HashMap<>();
    private Set<Object> drawn = Set.of();
    private Set<Object> coming = Set.of();

    /** @param uploads the steps that are still to fill it */
    private record Resident(Object value, Runnable closing, Queue<Runnable> uploads) {}

    private static Set<Object> sourcesOf(Assets assets) {
        Set<Object> sources = new LinkedHashSet<>();
        assets.environment().ifPresent(sources::add);
        for (Assets.Part part : assets.parts()) {
            sources.addAll(List.of(part.images(), part.mesh()));
            part.baked().values().forEach(sources::addAll);
            part.splatMap().ifPresent(map -> sources.add(map.image()));
        }
        return sources;
    }

    /** Makes room for assets that are about to be drawn. The rest of a model stays while one of its parts is drawn alone. */
    void use(Assets assets) {
        Set<Object> sources = sourcesOf(assets);
        if (!drawn.containsAll(sources)) {
            drawn = sources;
            coming = sources.containsAll(coming) ? Set.of() : coming;
            release();
        }
    }

    /** Takes one short step towards having all of the assets on the GPU. Returns whether that is done. */
    boolean uploadStep(Assets assets) {
        coming = sourcesOf(assets);
        release();
        Optional<Runnable> step = coming.stream()
                .map(source -> resident(source).uploads.poll())
                .filter(Objects::nonNull)
                .findFirst();
        step.ifPresent(Runnable::run);
        return step.isEmpty();
    }

    private void release() {
        List<Object> unwanted =
                residents.keySet().stream().filter(source -> !isWanted(source)).toList();
        unwanted.forEach(
                source -> requireNonNull(residents.remove(source)).closing.run());
    }

    /** An island map is made only if a shader reads it, and stays as long as its mesh and its material. */
    private boolean isWanted(Object source) {
        return source instanceof IslandMap islands
                ? isWanted(islands.mesh())
                        && Stream.concat(drawn.stream(), coming.stream())
                                .anyMatch(other -> other instanceof MaterialImages images
                                        && images.material().equals(islands.material()))
                : drawn.contains(source) || coming.contains(source);
    }

    /** What has been made of a material's images, a mesh, a baked map, an island map, a splat map or an environment, filled and ready. */
    <T> T of(Object source, Class<T> type) {
        Resident resident = resident(source);
        while (!resident.uploads.isEmpty()) {
            resident.uploads.element().run();
            resident.uploads.remove();
        }
        return type.cast(resident.value);
    }

    private Resident resident(Object source) {
        return residents.computeIfAbsent(source, GpuAssets::make);
    }

    private static Resident make(Object source) {
        Queue<Runnable> uploads = new ArrayDeque<>();
        if (source instanceof MaterialImages images) {
            MaterialTextures textures = new MaterialTextures(images, uploads::add);
            return new Resident(textures, textures::close, uploads);
        }
        if (source instanceof Mesh mesh) {
            Geometry geometry = Renderer.upload(mesh);
            return new Resident(geometry, geometry::close, uploads);
        }
        if (source instanceof IslandMap islands) {
            Texture texture =
                    new Texture(List.of(islands.image()), false, Texture.Filter.NEAREST, Wrapping.CLAMP, uploads::add);
            return new Resident(texture, texture::close, uploads);
        }
        if (source instanceof Image splatMap) {
            Texture texture =
                    new Texture(List.of(splatMap), false, Texture.Filter.LINEAR, Wrapping.CLAMP, uploads::add);
            return new Resident(texture, texture::close, uploads);
        }
        Texture texture = source instanceof BakedImages map
                ? baked(map, uploads::add)
                : new Texture(
                        ((Environment) source).levels(),
                        false,
                        Texture.Filter.TRILINEAR,
                        Wrapping.repeating(true, false),
                        uploads::add);
        return new Resident(texture, texture::close, uploads);
    }

    private static Texture baked(BakedImages baked, Consumer<Runnable> uploads) {
        Image map = baked.levels().get(0);
        if (Math.max(map.width(), map.height()) > Texture.sizeLimit()) {
            throw new ParallaxException("the baked map for " + baked.texture().suffix() + " is " + map.width() + "x"
                    + map.height() + ", over the graphics driver's limit of " + Texture.sizeLimit()
                    + " a side; use a smaller height map, or cone");
        }
        return new Texture(
                baked.levels(),
                false,
                baked.texture().isFiltered() ? Texture.Filter.TRILINEAR : Texture.Filter.NEAREST,
                baked.texture().wrap(),
                uploads);
    }

    @Override
    public void close() {
        drawn = Set.of();
        coming = Set.of();
        release();
    }
}
