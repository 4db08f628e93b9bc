package org.parallaxkit.internal.material.project;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.parallaxkit.internal.io.Spelling;
import org.parallaxkit.internal.material.files.DescriptionBuilder;
import org.parallaxkit.internal.material.files.MapKind;

/** What the text of a project's own shader makes plain, in Godot's language, in HLSL or in a Shader Graph. It is matched, not parsed. */
final class ShaderUsage {
    private static final Pattern COMMENT = Pattern.compile("//[^\\n]*+|/\\*(?:[^*]++|\\*(?!/))*+\\*/");
    private static final Pattern ASSIGNMENT = Pattern.compile("(?<![\\w.])([\\w.]++)\\s*+[*]?=(?!=)([^;{}]{1,400}+);");
    private static final Pattern WORD = Pattern.compile("(?<![\\w.])\\w++");
    private static final Pattern ONE_MINUS = Pattern.compile("\\b1(\\.0*)?f?\\s*-");
    private static final Pattern UNIFORM =
            Pattern.compile("uniform\\s++(?:\\w++\\s++){1,2}(\\w++)\\s*+(?::[^=;]*+)?=([^;]++);");
    private static final Pattern UV_FACTOR = Pattern.compile(
            "(?i)\\b\\w*?(?:uv|texcoord)\\w*+(?:\\.xy)?\\s*+\\*=?\\s*+(?:vec2\\(|float2\\()?(\\w++)|\\b(\\w++)(?:\\.xy)?\\s*+\\*\\s*+(?:\\w++\\.)?(?:uv|texcoord)\\w*+");
    private static final Pattern GRAPH_PROPERTY = Pattern.compile(
            "\"m_Name\": \"([^\"]*)\"[^{}]{0,400}?\"m_DefaultReferenceName\": \"(\\w*)\",\\s*\"m_OverrideReferenceName\": \"(\\w*)\"");
    private static final Pattern TILING_NAME = Pattern.compile(
            "(?i)_?((main|base)?_?(uv1?|tex|texture)_?(scale|til(e|es|ing)|repeats?)|til(es|ing)(_?(scale|factor|amount))?|repeats?)");

    /** The outputs of one value, in the words of both engines. */
    private static final Map<String, MapKind> OUTPUTS = Map.of(
            "roughness", MapKind.ROUGHNESS,
            "smoothness", MapKind.SMOOTHNESS,
            "metallic", MapKind.METALLIC,
            "ao", MapKind.OCCLUSION,
            "occlusion", MapKind.OCCLUSION,
            "height", MapKind.HEIGHT);

    private final String code;
    private final Map<String, String> titles = new HashMap<>();

    /** One channel of a texture, and what the shader takes it for. */
    record Channel(String slot, int index, MapKind kind) {}

    /** What a variable holds: some channels of a texture, or one minus those. */
    private record Read(String slot, String channels, boolean isInverted) {}

    /** @param source empty if the shader cannot be read */
    ShaderUsage(String source) {
        GRAPH_PROPERTY
                .matcher(source)
                .results()
                .forEach(found -> titles.put(
                        found.group(found.group(3).isEmpty() ? 2 : 3),
                        found.group(1).replace(' ', '_')));
        code = titles.isEmpty() ? COMMENT.matcher(source).replaceAll(" ") : "";
    }

    /** What the inspector calls a property. A Shader Graph's own name for it is often a random number. */
    String titleOf(String property) {
        return titles.getOrDefault(property, property);
    }

    /** The values that a Godot shader gives its uniforms, which a material leaves out unless it changes them. */
    Map<String, List<Double>> defaults() {
        Map<String, List<Double>> values = new TreeMap<>();
        UNIFORM.matcher(code)
                .results()
                .forEach(found -> values.put(found.group(1), MaterialFile.numbers(found.group(2))));
        values.values().removeIf(List::isEmpty);
        return values;
    }

    /** The channels of the given textures that go, alone, into a roughness, a metalness, an occlusion or a height. Secondary textures are left out. */
    List<Channel> channelsOf(Collection<String> slots) {
        Map<String, Read> variables = new HashMap<>();
        slots.forEach(slot -> variables.put(slot, new Read(slot, "rgba", false)));
        List<Channel> channels = new ArrayList<>();
        for (MatchResult assignment : ASSIGNMENT.matcher(code).results().toList()) {
            String target = assignment.group(1);
            readIn(assignment.group(2), slots, variables).ifPresent(read -> {
                variables.put(target, read);
                channelInto(target, read).ifPresent(channels::add);
            });
        }
        return channels;
    }

    /** What an assignment makes of a read, if its target is an output of one value. Only roughness and smoothness may be inverted. */
    private static Optional<Channel> channelInto(String target, Read read) {
        MapKind kind = OUTPUTS.get(target.substring(target.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT));
        if (kind == null || read.channels.length() != 1 || LikelySlots.isSecondary(read.slot)) {
            return Optional.empty();
        }
        int index = "rgba".indexOf(read.channels);
        if (!read.isInverted) {
            return Optional.of(new Channel(read.slot, index, kind));
        }
        return switch (kind) {
            case ROUGHNESS -> Optional.of(new Channel(read.slot, index, MapKind.SMOOTHNESS));
            case SMOOTHNESS -> Optional.of(new Channel(read.slot, index, MapKind.ROUGHNESS));
            default -> Optional.empty();
        };
    }

    /** What an expression reads, if it samples one texture or uses one variable that holds a sample. */
    private static Optional<Read> readIn(String expression, Collection<String> slots, Map<String, Read> variables) {
        List<MatchResult> known = WORD.matcher(expression)
                .results()
                .filter(word -> variables.containsKey(word.group()))
                .toList();
        List<MatchResult> sampled =
                known.stream().filter(word -> slots.contains(word.group())).toList();
        // The uv of a sample may come from other samples, as it does under parallax.
        List<MatchResult> sources = sampled.isEmpty() ? known : sampled;
        if (sources.size() != 1) {
            return Optional.empty();
        }
        MatchResult source = sources.get(0);
        Read whole = requireNonNull(variables.get(source.group()));
        String rest = expression.substring(sampled.isEmpty() ? source.end() : endOfCall(expression, source.end()));
        String swizzle = rest.matches("(?s)\\.([rgba]{1,4}|[xyzw]{1,4})\\b.*") ? rest.split("\\W", 3)[1] : "";
        String channels = swizzle.chars()
                .map(letter -> "rgbaxyzw".indexOf(letter) % 4)
                .filter(index -> index < whole.channels.length())
                .mapToObj(index -> whole.channels.substring(index, index + 1))
                .collect(joining());
        boolean inverts =
                ONE_MINUS.matcher(expression.substring(0, source.start())).find();
        return Optional.of(
                new Read(whole.slot, swizzle.isEmpty() ? whole.channels : channels, whole.isInverted != inverts));
    }

    /** Where the call ends that a texture is an argument of, or whose method it is. */
    private static int endOfCall(String expression, int from) {
        int depth = expression.startsWith(".", from) ? 0 : 1;
        for (int at = from; at < expression.length(); at++) {
            depth += expression.charAt(at) == '(' ? 1 : 0;
            if (expression.charAt(at) == ')' && --depth == 0) {
                return at + 1;
            }
        }
        return expression.length();
    }

    /** The value that tiles the maps: one that is named so, or else the only one that the uvs are multiplied by. */
    Optional<String> tilingAmong(Collection<String> values) {
        List<String> factors = UV_FACTOR
                .matcher(code)
                .results()
                .map(found -> Objects.requireNonNullElse(found.group(1), found.group(2)))
                .filter(name -> values.contains(name)
                        && !LikelySlots.isSecondary(name)
                        && !name.matches("(?i).*(height|depth|parallax|speed).*"))
                .distinct()
                .toList();
        return values.stream()
                .filter(name -> TILING_NAME.matcher(titleOf(name)).matches())
                .findFirst()
                .or(() -> factors.stream().findFirst().filter(only -> factors.size() == 1));
    }

    /** Names the values of a material that nothing was made of. */
    void leaveOutRest(Collection<String> unused, DescriptionBuilder out) {
        out.leaveOut("whatever else its own shader does"
                + (unused.isEmpty()
                        ? ""
                        : ", with its values "
                                + Spelling.listed(
                                        unused.stream().map(this::titleOf).toList(), 8)));
    }
}
