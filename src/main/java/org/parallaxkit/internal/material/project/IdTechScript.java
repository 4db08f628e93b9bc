package org.parallaxkit.internal.material.project;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits a script of an id Tech game into its materials, and each of those into stages and lines of words. */
final class IdTechScript {
    private static final Pattern TOKEN = Pattern.compile(
            "//[^\\n]*+|/\\*|\"[^\"\\n]*+\"|[{}(),\\n]|-?\\d++,\\d++(?=\\s)|(?:[^\\s{}(),\"/]|/(?![/*]))++");

    /** Declarations in the same files that are no materials. */
    private static final Set<String> OTHER_KINDS = Set.of("table", "skin", "particle", "sound", "fx", "guide");

    private IdTechScript() {}

    /** @param stages the lines outside any stage, and then those of each stage */
    record Definition(List<List<List<String>>> stages) {}

    static Map<String, Definition> parse(String text) {
        Map<String, Definition> materials = new LinkedHashMap<>();
        List<String> heading = new ArrayList<>();
        List<List<List<String>>> stages = new ArrayList<>();
        List<String> line = new ArrayList<>();
        int depth = 0;
        Matcher tokens = TOKEN.matcher(text);
        for (int at = 0; tokens.find(at); ) {
            String token = tokens.group();
            at = tokens.end();
            if (token.equals("/*")) {
                int end = text.indexOf("*/", at);
                at = end < 0 ? text.length() : end + 2;
            } else if (token.equals("{") || token.equals("}") || token.equals("\n")) {
                if (depth > 0 && !line.isEmpty()) {
                    stages.get(depth == 1 ? 0 : stages.size() - 1).add(List.copyOf(line));
                } else if (!line.isEmpty()) {
                    heading = List.copyOf(line);
                }
                line.clear();
                if (token.equals("{") && ++depth <= 2) {
                    stages.add(new ArrayList<>());
                } else if (token.equals("}") && depth > 0 && --depth == 0) {
                    if (!heading.isEmpty()
                            && !OTHER_KINDS.contains(heading.get(0).toLowerCase(Locale.ROOT))) {
                        materials.putIfAbsent(heading.get(heading.size() - 1), new Definition(List.copyOf(stages)));
                    }
                    stages.clear();
                }
            } else if (!token.startsWith("//")) {
                line.add(token.replace("\"", ""));
            }
        }
        return materials;
    }
}
