package org.parallaxkit.internal.preset;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.parallaxkit.internal.config.Resolver;
import org.parallaxkit.internal.config.ShaderSettings;
import org.parallaxkit.internal.io.Spelling;
import org.parallaxkit.internal.io.UsageException;
import org.parallaxkit.internal.material.LayerSettings;
import org.parallaxkit.internal.material.MaterialSettings;
import org.parallaxkit.internal.material.PartSettings;
import org.parallaxkit.internal.material.SurfaceSettings;
import org.parallaxkit.internal.scene.ViewSettings;
import org.parallaxkit.internal.setting.Setting;
import org.parallaxkit.internal.setting.Settings;

/** Every setting that a flag or a preset can give, and the rules for stacking them. */
public final class Catalog {
    /** Settings that belong together in help text and docs. */
    public record Group(String title, List<Setting<?>> settings) {}

    public static final List<Group> GROUPS = List.of(
            new Group("Technique", ShaderSettings.TECHNIQUE),
            new Group("Shader features", ShaderSettings.FEATURES),
            new Group("Surface", SurfaceSettings.ALL),
            new Group("Maps", MaterialSettings.ALL),
            new Group("Layers", LayerSettings.ALL),
            new Group("Scene", ViewSettings.ALL),
            new Group("Output", ShaderSettings.OUTPUT));

    public static final List<Setting<?>> ALL =
            GROUPS.stream().flatMap(group -> group.settings().stream()).toList();

    /** The settings of a shader and its uniforms, without the maps and the scene. */
    public static final List<Setting<?>> OF_SHADER = Stream.of(
                    ShaderSettings.OF_VARIANT, ShaderSettings.FEATURES, SurfaceSettings.ALL, ShaderSettings.OUTPUT)
            .flatMap(List::stream)
            .toList();

    /** The settings that each part of a model can have of its own. */
    public static final List<Setting<?>> OF_PART = ALL.stream()
            .filter(setting -> Stream.of(
                            LayerSettings.ALL,
                            ViewSettings.ALL,
                            ShaderSettings.OUTPUT,
                            List.of(MaterialSettings.MATERIAL, MaterialSettings.SET, MaterialSettings.PART))
                    .noneMatch(whole -> whole.contains(setting)))
            .toList();

    private Catalog() {}

    /** Reads values as they would be typed after flags, by the flags' names. */
    public static Settings parse(List<Setting<?>> known, Map<String, String> typed) {
        List<String> names = known.stream().map(Setting::name).toList();
        Settings settings = Settings.NONE;
        for (Map.Entry<String, String> entry : typed.entrySet()) {
            if (!names.contains(entry.getKey())) {
                throw new UsageException("there is no setting '" + entry.getKey() + "' here; "
                        + Spelling.suggest(entry.getKey(), names));
            }
            settings = settings.withParsed(known.get(names.indexOf(entry.getKey())), entry.getValue(), Path.of(""));
        }
        return settings;
    }

    /** {@code upper} over {@code lower}. A material above replaces all the maps below, and a directional light a point one. */
    public static Settings stack(Settings upper, Settings lower) {
        Settings kept = upper.has(MaterialSettings.MATERIAL)
                ? lower.without(MaterialSettings.files()).without(List.of(PartSettings.BY_PART))
                : PartSettings.changed(lower, own -> own.without(upper.given()));
        if (upper.has(LayerSettings.LAYERS)) {
            kept = kept.without(List.of(LayerSettings.LEVELS));
        }
        return upper.over(upper.has(ViewSettings.LIGHT_DIR) ? kept.without(List.of(ViewSettings.LIGHT_POS)) : kept);
    }

    /** A value that is within its range and still cannot be used. */
    public record Conflict(Setting<?> setting, String message) {}

    /**
     * Checks the values of one command line or one preset. Two that contradict each other there are a mistake. Where they
     * come from different places, {@link Resolver} lets one of them win and warns.
     */
    public static Optional<Conflict> conflictIn(Settings layer) {
        if (layer.has(ShaderSettings.STEPS) && layer.get(ShaderSettings.MIN_STEPS) > layer.get(ShaderSettings.STEPS)) {
            return Optional.of(new Conflict(
                    ShaderSettings.MIN_STEPS,
                    "min-steps " + layer.get(ShaderSettings.MIN_STEPS) + " is above steps; the nearest valid value is "
                            + layer.get(ShaderSettings.STEPS)));
        }
        if (layer.get(ShaderSettings.TRIPLANAR)
                && (layer.get(ShaderSettings.SILHOUETTE) || layer.has(ShaderSettings.UV_RECT))) {
            return Optional.of(new Conflict(
                    ShaderSettings.TRIPLANAR,
                    "triplanar maps have no edges, so silhouette and uv-rect cannot go with it"));
        }
        return unusableIn(layer);
    }

    /** Finds a value that nothing could be drawn with. */
    public static Optional<Conflict> unusableIn(Settings layer) {
        if (layer.get(ViewSettings.LIGHT_DIR).stream().allMatch(value -> Math.abs(value) < 1e-6)) {
            return Optional.of(
                    new Conflict(ViewSettings.LIGHT_DIR, "light-dir has no length; give a direction such as 0,0,1"));
        }
        if (layer.get(ViewSettings.MESH_SCALE).stream().anyMatch(value -> Math.abs(value) < 1e-4)) {
            return Optional.of(new Conflict(
                    ViewSettings.MESH_SCALE, "mesh-scale flattens the mesh; the nearest valid value is 0.0001"));
        }
        if (layer.find(ViewSettings.BALL).filter(ball -> ball.get(3) <= 0).isPresent()) {
            return Optional.of(new Conflict(ViewSettings.BALL, "ball takes a radius above 0"));
        }
        if (layer.find(ShaderSettings.UV_RECT)
                .filter(rect -> rect.get(0) >= rect.get(2) || rect.get(1) >= rect.get(3))
                .isPresent()) {
            return Optional.of(new Conflict(
                    ShaderSettings.UV_RECT, "uv-rect takes its bottom-left corner, then its top-right one"));
        }
        return LayerSettings.overflowOf(LayerSettings.levelOf(layer, 0))
                .map(overflow -> new Conflict(LayerSettings.BASE_OFFSET, "the base's " + overflow))
                .or(() -> Resolver.objectionToLayers(layer)
                        .filter(unused -> !layer.get(LayerSettings.LAYERS).isEmpty())
                        .map(objection -> new Conflict(LayerSettings.LAYERS, objection.toString())));
    }
}
