package org.parallaxkit.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.parallaxkit.internal.config.ShaderSettings;
import org.parallaxkit.internal.config.VariantSpec;
import org.parallaxkit.internal.glsl.Template;
import org.parallaxkit.internal.io.UsageException;
import org.parallaxkit.internal.material.LayerSettings;
import org.parallaxkit.internal.material.MaterialSettings;
import org.parallaxkit.internal.preset.Catalog;
import org.parallaxkit.internal.preset.Presets;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.internal.shader.SurfaceShader;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** A flag for each declared setting, and the preset that the flags are laid over. */
final class SettingFlags {

    @Option(
            names = "--preset",
            paramLabel = "NAME|FILE",
            description = "A bundled preset or a TOML file; flags win over it")
    private @Nullable String preset;

    @Option(names = "--shader-dir", paramLabel = "DIR", description = "Your own copy of the shaders/parallax template")
    private @Nullable Path shaderDir;

    @Option(
            names = "--layer",
            paramLabel = "MATERIAL",
            description = "A material to blend over the first one; up to three times")
    private List<String> layers = new ArrayList<>();

    private final DeclaredFlags declared = new DeclaredFlags();
    private final Set<String> presetRemarks = new LinkedHashSet<>();
    private @Nullable Template template;

    @Spec(Spec.Target.MIXEE)
    void addTo(CommandSpec command) {
        Catalog.GROUPS.forEach(group -> declared.addTo(
                command,
                group.title(),
                group.settings().stream()
                        .filter(setting -> !setting.equals(MaterialSettings.MATERIAL))
                        .toList()));
    }

    Template template() {
        if (template == null) {
            template = shaderDir == null ? Template.bundled("parallax") : Template.in(shaderDir);
        }
        return template;
    }

    /** What reading the preset had to say. */
    Set<String> presetRemarks() {
        return presetRemarks;
    }

    Optional<Path> presetFile() {
        return Optional.ofNullable(preset).map(Presets::locate);
    }

    /** The settings for a command that takes one variant. */
    Settings settings(@Nullable String material) {
        List<Settings> each = perVariant(material);
        return each.isEmpty() ? common(material) : each.get(each.size() - 1);
    }

    /** The settings for each {@code --variant}, in the order given. */
    List<Settings> perVariant(@Nullable String material) {
        List<Settings> specs = specs().stream().map(VariantSpec::parse).toList();
        specs.forEach(SettingFlags::check);
        Settings common = specs.isEmpty() ? Settings.NONE : common(material);
        return specs.stream().map(spec -> Catalog.stack(spec, common)).toList();
    }

    /** Each {@code --variant} as it was typed. */
    List<String> specs() {
        return declared.typed(ShaderSettings.VARIANT);
    }

    /** The flags over the preset, without any {@code --variant}. */
    Settings common(@Nullable String material) {
        Settings flags = declared.values(List.of(ShaderSettings.VARIANT));
        if (material != null) {
            flags = flags.withParsed(MaterialSettings.MATERIAL, material, Path.of(""));
        }
        if (layers.size() > LayerSettings.MOST_LAYERS) {
            throw new UsageException(
                    "--layer is given " + layers.size() + " times, over the limit of " + LayerSettings.MOST_LAYERS);
        }
        if (!layers.isEmpty()) {
            flags = flags.with(
                    LayerSettings.LAYERS,
                    layers.stream()
                            .map(layer -> Settings.NONE.withParsed(MaterialSettings.MATERIAL, layer, Path.of("")))
                            .toList());
        }
        check(flags);
        Settings stacked = Catalog.stack(
                flags,
                presetFile().map(file -> Presets.read(file, presetRemarks::add)).orElse(Settings.NONE));
        if (flags.has(LayerSettings.SPLAT_MAP)
                && stacked.get(LayerSettings.LAYERS).isEmpty()) {
            throw new UsageException("--splat-map gives the weights of layers; add one with --layer");
        }
        check(stacked.only(LayerSettings.ALL));
        return SurfaceShader.takesValues(template())
                ? stacked
                : stacked.over(Settings.NONE
                        .with(MaterialSettings.MULTIPLY_FACTORS, true)
                        .asDefaults());
    }

    private static void check(Settings layer) {
        Catalog.conflictIn(layer).ifPresent(conflict -> {
            throw new UsageException(conflict.message());
        });
    }
}
