package org.parallaxkit.internal.render;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.parallaxkit.internal.config.Host;
import org.parallaxkit.internal.config.IgnoredSetting;
import org.parallaxkit.internal.config.MaterialDefaults;
import org.parallaxkit.internal.config.Resolver;
import org.parallaxkit.internal.config.ShaderConfig;
import org.parallaxkit.internal.config.ShaderOutput;
import org.parallaxkit.internal.config.Technique;
import org.parallaxkit.internal.heightfield.Bake;
import org.parallaxkit.internal.io.FileStamp;
import org.parallaxkit.internal.material.LayerSettings;
import org.parallaxkit.internal.material.PartSettings;
import org.parallaxkit.internal.material.SurfaceSettings;
import org.parallaxkit.internal.material.data.LoadedMaterial;
import org.parallaxkit.internal.material.layers.SplatMap;
import org.parallaxkit.internal.mesh.Mesh;
import org.parallaxkit.internal.scene.Environment;
import org.parallaxkit.internal.scene.ViewSettings;
import org.parallaxkit.internal.setting.Settings;

/**
 * What a frame needs that is slow to make. It holds no GL object, so any thread can prepare it.
 *
 * @param parts one for a texture set. The first is the one that is measured and inspected
 * @param files the mesh's, the environment's and the splat map's, as they were when they were read
 */
public record Assets(List<Part> parts, Optional<Environment> environment, List<FileStamp> files) {
    /**
     * One material, and the triangles that it is drawn on.
     *
     * @param baked the maps baked so far for this material
     * @param splatMap the weights of its layers, unless the vertex colours are those
     */
    public record Part(
            String name,
            MaterialImages images,
            Mesh mesh,
            Map<Bake, List<BakedImages>> baked,
            Optional<SplatMap> splatMap) {
        public LoadedMaterial material() {
            return images.material();
        }

        /** The settings as this part sees them. */
        public Settings settings(Settings all) {
            return MaterialDefaults.apply(PartSettings.of(all, name), material());
        }

        /** The part's shader under some settings, for our own renderer. */
        public ShaderConfig config(Settings all, Host host) {
            return Resolver.resolve(
                    PartSettings.of(all, name), material(), host.withIf(splatMap.isPresent(), Host.Trait.SPLAT_MAP));
        }

        public Technique technique(Settings all) {
            return Resolver.techniqueFor(PartSettings.of(all, name), material());
        }

        /** The baked maps that the part's shader reads and that it does not have yet. */
        List<Bake> missingBakes(Settings all) {
            return Resolver.bakesFor(PartSettings.of(all, name), material()).stream()
                    .filter(bake -> !baked.containsKey(bake))
                    .toList();
        }

        /** The same part with those maps. */
        Part bakedFor(Settings all, Bake.Baker baker) {
            Map<Bake, List<BakedImages>> more = new HashMap<>(baked);
            missingBakes(all).forEach(bake -> more.put(bake, BakedImages.of(material(), bake, baker)));
            return new Part(name, images, mesh, Map.copyOf(more), splatMap);
        }

        /** A blend needs a splat map unless its weights are those of the mesh. */
        Part weighted(Settings settings, Optional<SplatMap> earlier) {
            List<LayerSettings.Dab> paint = settings.get(LayerSettings.PAINT);
            return new Part(
                    name,
                    images,
                    mesh,
                    baked,
                    Optional.of(material().layers().size())
                            .filter(layers -> layers > 0)
                            .filter(layers -> LayerSettings.hasSplatMap(settings) || !mesh.hasColours())
                            .map(layers -> earlier.flatMap(map -> map.continued(paint, layers))
                                    .orElseGet(() -> SplatMap.of(settings, () -> Optional.of(mesh), layers))));
        }
    }

    public LoadedMaterial material() {
        return parts.get(0).material();
    }

    public Optional<SplatMap> splatMap() {
        return parts.get(0).splatMap();
    }

    public Mesh mesh() {
        return parts.get(0).mesh();
    }

    /** The settings as the first part sees them, with the environment's sun where they place no light. */
    public Settings settings(Settings all) {
        Settings own = parts.get(0).settings(all);
        return environment
                .flatMap(Environment::sun)
                .map(sun -> own.over(Settings.NONE
                        .with(ViewSettings.LIGHT_DIR, sun.direction())
                        .asDefaults()))
                .orElse(own);
    }

    /** The first part's shader under some settings, as the viewer lights it. */
    public ShaderConfig config(Settings all) {
        return parts.get(0).config(all, Host.RENDERER);
    }

    /** The settings that have no effect on any part while the shader writes {@code output}. */
    public List<IgnoredSetting> ignored(Settings all, ShaderOutput output) {
        return IgnoredSetting.across(
                parts.stream()
                        .map(part ->
                                part.config(all, Host.RENDERER.showing(output)).ignored())
                        .toList(),
                parts.stream().map(part -> PartSettings.own(all, part.name)).toList());
    }

    /** What else the settings ask for that is drawn in another way. */
    public List<String> notices(Settings all) {
        return parts.stream()
                .flatMap(part -> part.config(all, Host.RENDERER).notices().stream())
                .distinct()
                .toList();
    }

    /** The settings with each strength that was left to us as a number. */
    public Settings withStrengths(Settings all) {
        Settings settled = all;
        for (Part part : parts) {
            if (PartSettings.of(all, part.name).get(SurfaceSettings.STRENGTH).isEmpty()) {
                Settings strength = part.settings(all).only(SurfaceSettings.OF_DEPTH);
                settled = parts.size() == 1
                        ? strength.over(settled)
                        : PartSettings.with(settled, part.name, strength.over(PartSettings.own(all, part.name)));
            }
        }
        return settled;
    }

    public Assets with(List<Part> other) {
        return new Assets(other, environment, files);
    }

    public Assets withMesh(Mesh other) {
        Part first = parts.get(0);
        Part moved = new Part(first.name, first.images, other, first.baked, first.splatMap);
        return with(List.of(first.splatMap.isPresent() ? moved : moved.weighted(Settings.NONE, Optional.empty())));
    }

    /** The first part, without the others. */
    public Assets alone() {
        return with(parts.subList(0, 1));
    }

    /** The same, with the part of a name first if there is one. */
    public Assets focusedOn(String name) {
        return with(parts.stream()
                .sorted(Comparator.comparing(part -> !part.name.equals(name)))
                .toList());
    }

    /** Every file that these were read from, as it was then. */
    public List<FileStamp> allFiles() {
        return Stream.concat(parts.stream().flatMap(part -> part.material().files().stream()), files.stream())
                .distinct()
                .toList();
    }

    /** Whether each part has the baked maps that its shader reads. */
    public boolean canDraw(Settings settings) {
        return parts.stream().allMatch(part -> part.missingBakes(settings).isEmpty());
    }
}
