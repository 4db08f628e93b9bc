package org.parallaxkit.internal.config;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.parallaxkit.internal.io.Message;
import org.parallaxkit.internal.io.Spelling;
import org.parallaxkit.internal.setting.Setting;
import org.parallaxkit.internal.setting.Settings;

/**
 * A setting that the user gave and that has no effect.
 *
 * @param reason follows "because" in the warning
 */
public record IgnoredSetting(Setting<?> setting, Message reason) {
    /** The texts of a value that turns something off. */
    private static final Set<String> OFF = Set.of("false", "off", "0");

    /** Those of some settings that the user has stated. Turning off what is off anyway does not count. */
    public static List<IgnoredSetting> among(Settings given, Collection<? extends Setting<?>> settings, String reason) {
        return among(given, settings, Message.of(reason));
    }

    public static List<IgnoredSetting> among(
            Settings given, Collection<? extends Setting<?>> settings, Message reason) {
        return settings.stream()
                .filter(given::isStated)
                .filter(setting -> !OFF.contains(given.text(setting))
                        || !given.get(setting).equals(setting.fallback()))
                .map(setting -> new IgnoredSetting(setting, reason))
                .toList();
    }

    /**
     * Joins the lists of several shaders that one set of settings leads to, such as those of a model's parts.
     *
     * @param own for each shader, the settings that were given for it alone. Any other setting is reported only if it has
     *     no effect on any of them
     */
    public static List<IgnoredSetting> across(List<List<IgnoredSetting>> lists, List<Settings> own) {
        return IntStream.range(0, lists.size())
                .boxed()
                .flatMap(i -> lists.get(i).stream()
                        .filter(ignored -> own.get(i).has(ignored.setting)
                                || lists.stream()
                                        .allMatch(list -> list.stream()
                                                .anyMatch(other -> other.setting.equals(ignored.setting)))))
                .toList();
    }

    /** One line for each reason. A setting is named once, under the first reason that is given for it. */
    public static List<Message> messages(List<IgnoredSetting> ignored) {
        Set<Setting<?>> named = new HashSet<>();
        Map<Message, List<String>> byReason = new LinkedHashMap<>();
        for (IgnoredSetting each : ignored) {
            if (named.add(each.setting)) {
                byReason.computeIfAbsent(each.reason, unused -> new ArrayList<>())
                        .add(each.setting.name());
            }
        }
        return byReason.entrySet().stream()
                .map(group -> Message.of(
                        Spelling.joined(group.getValue().stream().sorted().toList())
                                + (group.getValue().size() == 1 ? " has" : " have") + " no effect, because ",
                        group.getKey()))
                .toList();
    }

    /** The same lines as the command line words them. */
    public static List<String> warnings(List<IgnoredSetting> ignored) {
        return messages(ignored).stream().map(Message::toString).toList();
    }
}
