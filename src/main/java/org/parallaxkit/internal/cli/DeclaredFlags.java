package org.parallaxkit.internal.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.parallaxkit.internal.config.ShaderSettings;
import org.parallaxkit.internal.setting.Setting;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.internal.setting.ValueType;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Gives a command a flag for each of some declared settings, and reads back the ones that were given. */
final class DeclaredFlags {
    private final Map<Setting<?>, OptionSpec> options = new LinkedHashMap<>();

    void addTo(CommandSpec command, String heading, List<Setting<?>> settings) {
        CommandLine.Model.ArgGroupSpec.Builder section =
                CommandLine.Model.ArgGroupSpec.builder().validate(false).heading("%n" + heading + "%n");
        for (Setting<?> setting : settings) {
            OptionSpec option = optionFor(setting);
            options.put(setting, option);
            section.addArg(option);
        }
        command.addArgGroup(section.build());
    }

    private static OptionSpec optionFor(Setting<?> setting) {
        OptionSpec.Builder option = OptionSpec.builder("--" + setting.name())
                .description(setting.describe().replace("%", "%%"));
        if (setting.type() instanceof ValueType.Flag) {
            return option.type(Boolean.class).build();
        }
        option.type(String.class).paramLabel(setting.type().label());
        if (setting.type() instanceof ValueType.Named<?> choice) {
            // picocli's completion script files each list under its label, so no two choices may share one.
            option.completionCandidates(choice.names())
                    .paramLabel(setting.equals(ShaderSettings.VARIANT) ? "SPEC" : String.join("|", choice.names()));
        }
        return option.build();
    }

    /** The last value given for each flag, but for those that the caller reads through {@link #typed}. */
    Settings values(List<Setting<?>> except) {
        Settings values = Settings.NONE;
        for (Map.Entry<Setting<?>, OptionSpec> entry : options.entrySet()) {
            Object value = entry.getValue().getValue();
            if (value != null && !except.contains(entry.getKey())) {
                values = values.withParsed(entry.getKey(), value.toString(), Path.of(""));
            }
        }
        return values;
    }

    /** Every value given for one flag, as it was typed. */
    List<String> typed(Setting<?> setting) {
        return requireNonNull(options.get(setting)).originalStringValues();
    }
}
