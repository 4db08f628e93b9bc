package org.parallaxkit.internal.config;

import static java.util.stream.Collectors.joining;
import static org.parallaxkit.internal.config.ShaderSettings.MIN_STEPS;
import static org.parallaxkit.internal.config.ShaderSettings.SEARCH_STEPS;
import static org.parallaxkit.internal.config.ShaderSettings.STEPS;
import static org.parallaxkit.internal.config.ShaderSettings.VARIANT;

import java.nio.file.Path;
import java.util.List;
import org.parallaxkit.internal.io.Spelling;
import org.parallaxkit.internal.io.UsageException;
import org.parallaxkit.internal.setting.Setting;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.internal.setting.ValueType;

/** A variant with settings of its own, written as {@code relief:steps=32,search-steps=5}. */
public final class VariantSpec {
    private VariantSpec() {}

    public static Settings parse(String spec) {
        Path here = Path.of("");
        String[] halves = spec.split(":", 2);
        Settings settings = Settings.NONE.withParsed(VARIANT, halves[0], here);
        if (halves.length == 1) {
            return settings;
        }
        for (String assignment : halves[1].split(",", -1)) {
            String[] sides = assignment.split("=", 2);
            Setting<?> setting = settingNamed(sides[0].strip(), settings.get(VARIANT));
            if (sides.length == 1 && !(setting.type() instanceof ValueType.Flag)) {
                throw new UsageException("variant " + spec + " gives " + setting + " no value; write " + setting + "="
                        + setting.type().label());
            }
            settings = settings.withParsed(setting, sides.length == 1 ? "true" : sides[1], here);
        }
        return settings;
    }

    private static Setting<?> settingNamed(String name, Technique variant) {
        List<String> names =
                ShaderSettings.OF_VARIANT.stream().map(Setting::name).toList();
        int index = names.indexOf(name.replace('_', '-'));
        if (index < 0) {
            throw new UsageException(
                    "variant " + variant + " has no setting '" + name + "'; " + Spelling.suggest(name, names));
        }
        return ShaderSettings.OF_VARIANT.get(index);
    }

    /** The spec of the chosen variant: its step counts, and whatever else departs from its defaults. */
    public static String format(Settings settings) {
        Technique variant = settings.get(VARIANT);
        Settings effective = ShaderSettings.effective(settings);
        Settings defaults = variant.family().defaults();
        String own = ShaderSettings.tunable(variant).stream()
                .filter(setting -> setting.equals(STEPS)
                        || setting.equals(SEARCH_STEPS)
                        || !effective.text(setting).equals(defaults.text(setting)))
                .filter(setting -> !setting.equals(MIN_STEPS) || effective.get(MIN_STEPS) < effective.get(STEPS))
                .map(setting -> setting + "=" + effective.text(setting))
                .collect(joining(","));
        return own.isEmpty() ? variant.toString() : variant + ":" + own;
    }
}
