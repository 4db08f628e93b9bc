package org.parallaxkit.internal.glsl;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * All that the shaders of one template can be given. The template includes their declarations from
 * {@code generated/attributes.glsl} and {@code generated/uniforms.glsl}, and each shader keeps those that it uses.
 *
 * @param attributes in the order of their locations
 */
public record ShaderInterface(List<Input> attributes, List<Input> uniforms) {
    private static final int HEADER_WIDTH = 110;

    /** The text of the two includes, by their paths. */
    public Map<String, String> includes() {
        return Map.of(
                "generated/attributes.glsl",
                IntStream.range(0, attributes.size())
                        .mapToObj(i -> "layout(location = " + i + ") in " + declaration(attributes.get(i)))
                        .collect(joining()),
                "generated/uniforms.glsl",
                uniforms.stream().map(input -> "uniform " + declaration(input)).collect(joining()));
    }

    private static String declaration(Input input) {
        return input.type() + " " + input.name() + ";\n";
    }

    /** The floats in each attribute. */
    public List<Integer> layout() {
        return attributes.stream().map(input -> input.type().components()).toList();
    }

    /** Puts a comment on top of a shader: its title, what to bind, and which defines can be changed. */
    public ShaderText describe(ShaderText text, List<String> title, Set<String> defines) {
        List<String> header = new ArrayList<>(title);
        Set<String> used = Stream.concat(text.variables("in").stream(), text.variables("uniform").stream())
                .map(Variable::name)
                .collect(toSet());
        List<Input> inputs = Stream.concat(attributes.stream(), uniforms.stream())
                .filter(input -> used.contains(input.name()))
                .toList();
        if (!inputs.isEmpty()) {
            header.addAll(List.of("", "Bind:"));
            int width = inputs.stream()
                    .mapToInt(input -> input.name().length())
                    .max()
                    .orElseThrow();
            inputs.forEach(input -> header.add(
                    String.format("  %-9s %-" + width + "s  %s", input.type(), input.name(), input.meaning(defines))));
        }
        addList(header, "Tunable, by defining one first or by removing one that has no value:", text.tunableDefines());
        addList(
                header,
                "Fixed, so that defining one here changes nothing; export again to change them:",
                text.fixedDefines());
        return text.withHeader(header);
    }

    /** A header without its lists of defines, for a language that has had them compiled in. */
    public static String withoutDefines(String header) {
        return header.replaceFirst("//\n// (Tunable|Fixed),.*\n(//\n// Fixed,.*\n|//  .*\n)*", "");
    }

    private static void addList(List<String> header, String heading, Set<String> names) {
        if (names.isEmpty()) {
            return;
        }
        header.addAll(List.of("", heading, " "));
        for (String name : names) {
            if (header.get(header.size() - 1).length() + name.length() > HEADER_WIDTH) {
                header.add(" ");
            }
            header.set(header.size() - 1, header.get(header.size() - 1) + " " + name);
        }
    }
}
