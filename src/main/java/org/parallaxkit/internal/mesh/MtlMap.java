package org.parallaxkit.internal.mesh;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.joml.Matrix3x2d;
import org.parallaxkit.internal.mesh.MapPlacement.Addressing;

/**
 * What follows the keyword of a map in an MTL file: options, and then the name of a file, which may hold spaces.
 *
 * @param options the words after each option, by its name without the dash
 */
record MtlMap(String reference, Map<String, List<String>> options) {
    private static final String NUMBER = "[-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?";
    private static final Pattern OPTION = Pattern.compile("(?i)-(?:([ost]|mm|bm|boost|texres)((?:\\s+" + NUMBER
            + "){1,3})|(clamp|blendu|blendv|cc|imfchan|type|colorspace)(\\s+\\w+))\\s+");
    private static final Set<String> APPLIED = Set.of("o", "s", "bm", "clamp", "imfchan");

    /** These values of the other options change nothing. */
    private static final Pattern NEUTRAL =
            Pattern.compile("blend[uv] on|cc off|mm 0(\\.0*)?( 1(\\.0*)?)?|t( 0(\\.0*)?)+");

    static MtlMap parse(String text) {
        Map<String, List<String>> options = new LinkedHashMap<>();
        Matcher option = OPTION.matcher(text);
        int at = 0;
        while (option.region(at, text.length()).lookingAt()) {
            int group = option.group(1) == null ? 3 : 1;
            options.put(
                    option.group(group).toLowerCase(Locale.ROOT),
                    List.of(option.group(group + 1)
                            .strip()
                            .toLowerCase(Locale.ROOT)
                            .split("\\s+", -1)));
            at = option.end();
        }
        return new MtlMap(text.substring(at).replaceAll("^\"(.*)\"$", "$1"), options);
    }

    /** The same map, with a folder put before its path unless that is absolute. */
    MtlMap in(String folder) {
        return reference.matches("([/\\\\]|\\w:).*") ? this : new MtlMap(folder + reference, options);
    }

    private double number(String option, int index, double fallback) {
        List<String> words = options.getOrDefault(option, List.of());
        return index < words.size() ? Double.parseDouble(words.get(index)) : fallback;
    }

    MapPlacement placement() {
        return MapPlacement.of(
                0,
                new Matrix3x2d()
                        .translate(number("o", 0, 0), number("o", 1, 0))
                        .scale(number("s", 0, 1), number("s", 1, 1)),
                List.of("on").equals(options.get("clamp")) ? Addressing.CLAMP : Addressing.REPEAT);
    }

    double bumpMultiplier() {
        return number("bm", 0, 1);
    }

    /** The channel that the map is read from: red, green, blue or matte. */
    OptionalInt channel() {
        int channel = List.of("r", "g", "b", "m")
                .indexOf(options.getOrDefault("imfchan", List.of("")).get(0));
        return channel < 0 ? OptionalInt.empty() : OptionalInt.of(channel);
    }

    /** The options that would change the picture and are not applied. */
    Stream<String> ignored() {
        return options.entrySet().stream()
                .filter(option -> !APPLIED.contains(option.getKey())
                        && !NEUTRAL.matcher(option.getKey() + " " + String.join(" ", option.getValue()))
                                .matches())
                .map(option -> "-" + option.getKey());
    }
}
