package org.parallaxkit.internal.viewer.workbench;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.parallaxkit.internal.material.LayerSettings;
import org.parallaxkit.internal.material.MaterialSettings;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.setting.Setting;
import org.parallaxkit.internal.setting.ValueType;
import org.parallaxkit.internal.viewer.gui.Widgets;

/** Rewrites a message for the window, where the user has the panel's controls and no flags. */
final class ControlNames {
    /** A flag, and the word after it, which may be its value. */
    private static final Pattern FLAG = Pattern.compile("(?<=^|\\s)--([a-z][a-z-]*)(?:([= ])([\\w.]*\\w))?");

    /** What takes the place of advice whose flag has no control of its own. */
    private static final Map<String, String> PHRASES = Map.of(
            "choose one with --set",
            "drop one of its files here",
            "--set chooses one",
            "drop one of its files here to choose it",
            "--set takes a material of its project or a set of images near it, and --albedo-map one image",
            "drop a folder of textures here to put it on the model",
            "name the map with a flag such as --albedo-map",
            "give another file its role in the list under Maps",
            ", or add --force",
            "",
            "--set takes one alone",
            "drop one of its files here to take that one alone",
            " for --set to choose from",
            " to choose from",
            "; choose a smaller --size",
            "; make the window smaller");

    private ControlNames() {}

    static String inPlaceOfFlags(String message) {
        String text = message;
        for (Map.Entry<String, String> phrase : PHRASES.entrySet()) {
            text = text.replace(phrase.getKey(), phrase.getValue());
        }
        return FLAG.matcher(text).replaceAll(flag -> Matcher.quoteReplacement(control(flag)));
    }

    private static String control(MatchResult flag) {
        String name = flag.group(1);
        String value = Objects.requireNonNullElse(flag.group(3), "");
        String after = value.isEmpty() ? "" : flag.group(2) + value;
        if (Arrays.stream(Role.values())
                .anyMatch(role -> MaterialSettings.mapOf(role).name().equals(name))) {
            return value.equals(MaterialSettings.NO_MAP.text())
                    ? "\"" + MapList.UNUSED + "\" in the list under Maps"
                    : "the list under Maps" + after;
        }
        if (name.equals(LayerSettings.SPLAT_MAP.name())) {
            return "the brush under Layers" + after;
        }
        for (PanelSection section : PanelSection.values()) {
            for (Setting<?> setting : section.settings) {
                if (setting.name().equals(name)) {
                    boolean hasValue = isValueOf(setting, value);
                    return "\"" + Widgets.labelOf(setting) + (hasValue ? ": " + value.replace("false", "off") : "")
                            + "\" under " + section.title.replaceFirst("\\d\\. ", "") + (hasValue ? "" : after);
                }
            }
        }
        return "the command line's --" + name + after;
    }

    private static boolean isValueOf(Setting<?> setting, String word) {
        return setting.type() instanceof ValueType.Choice<?> choice
                ? choice.names().contains(word)
                : word.matches("false|\\d[\\d.]*");
    }
}
