package org.parallaxkit.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.parallaxkit.io.UsageException;
import org.parallaxkit.material.MaterialSettings;
import org.parallaxkit.preset.Catalog;
import org.parallaxkit.preset.Presets;
import org.parallaxkit.setting.Setting;
import org.parallaxkit.setting.Settings;
import org.parallaxkit.setting.ValueType;
import org.parallaxkit.shader.ShaderSettings;
import org.parallaxkit.shader.Template;
import org.parallaxkit.shader.VariantSpec;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** A flag for each declared setting, and the preset that the flags are laid over. */
final class SettingFlags {
    private static final Path HERE = Path.of("");

    @Option(
            names = "--preset",
            paramLabel = "NAME|FILE",
            description = "A bundled preset or a TOML file; flags win over it")
    private @Nullable String preset;

    @Option(names = "--shader-dir", paramLabel = "DIR", description = "Your own copy of the shaders/parallax template")
    private @Nullable Path shaderDir;

    private final Map<Setting<?>, OptionSpec> options = new LinkedHashMap<>();

    @Spec(Spec.Target.MIXEE)
    void addTo(CommandSpec command) {
        for (Catalog.Group group : Catalog.GROUPS) {
            CommandLine.Model.ArgGroupSpec.Builder section =
                    CommandLine.Model.ArgGroupSpec.builder().validate(false).heading("%n" + group.title() + "%n");
            for (Setting<?> setting : group.settings()) {
                if (!setting.equals(MaterialSettings.MATERIAL)) {
                    options.put(setting, optionFor(setting));
                    section.addArg(options.get(setting));
                }
            }
            command.addArgGroup(section.build());
        }
    }

    private static OptionSpec optionFor(Setting<?> setting) {
        OptionSpec.Builder option = OptionSpec.builder("--" + setting.name())
                .description(setting.describe().replace("%", "%%"));
        if (setting.type() instanceof ValueType.Flag) {
            return option.type(Boolean.class).build();
        }
        String label =
                setting.equals(ShaderSettings.VARIANT) ? "SPEC" : setting.type().label();
        return option.type(String.class).paramLabel(label).build();
    }

    Template template() {
        return shaderDir == null ? Template.bundled("parallax") : Template.in(shaderDir);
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
        return specs.stream().map(spec -> spec.over(common)).toList();
    }

    /** Each {@code --variant} as it was typed. */
    List<String> specs() {
        return requireNonNull(options.get(ShaderSettings.VARIANT)).originalStringValues();
    }

    /** The flags over the preset, without any {@code --variant}. */
    Settings common(@Nullable String material) {
        Settings flags =
                material == null ? Settings.NONE : Settings.NONE.withParsed(MaterialSettings.MATERIAL, material, HERE);
        for (Map.Entry<Setting<?>, OptionSpec> entry : options.entrySet()) {
            Object value = entry.getValue().getValue();
            if (value != null && !entry.getKey().equals(ShaderSettings.VARIANT)) {
                flags = flags.withParsed(entry.getKey(), value.toString(), HERE);
            }
        }
        check(flags);
        return Catalog.stack(flags, presetFile().map(Presets::read).orElse(Settings.NONE));
    }

    private static void check(Settings layer) {
        Catalog.conflictIn(layer).ifPresent(conflict -> {
            throw new UsageException(conflict.message());
        });
    }
}
