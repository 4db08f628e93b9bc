package org.parallaxkit.internal.glsl;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Settles what is left of the preprocessor in expanded text, for a language that has none. */
final class Constants {
    private static final String NUMBER = "-?[\\d.][\\d.e+-]*";

    private Constants() {}

    /**
     * The declarations that the {@code entries} reach. A define of a number stays, to become a constant, and any other
     * is replaced by its value.
     */
    static List<Declaration> settle(ShaderText text, Set<String> entries) {
        List<Line> lines = withPlainDefines(text);
        List<Line> settled = substituted(Preprocessor.run(unused -> lines, "", new Macros(Map.of(), Set.of())));
        for (Line line : settled) {
            if (!line.directive().isEmpty() && (!line.directive().equals("define") || line.definesParameters())) {
                throw line.error("cannot translate this directive to WGSL, which has no preprocessor");
            }
        }
        List<Declaration> used = Declarations.reachable(Declarations.split(settled), entries);
        return Declarations.split(new ShaderText(used, new TreeSet<>(), new TreeSet<>()).lines());
    }

    /** The same for a plugin's text, whose conditionals and switches stay for the plugin to decide. */
    static List<Declaration> settleValues(ShaderText text) {
        return Declarations.split(substituted(withPlainDefines(text))).stream()
                .filter(each -> each.kind() != Declaration.Kind.MACRO
                        || each.head().macroValue().matches("|" + NUMBER))
                .toList();
    }

    private static List<Line> withPlainDefines(ShaderText text) {
        List<Line> lines = new ArrayList<>();
        for (Declaration declaration : Declarations.split(text.lines())) {
            if (declaration.kind() == Declaration.Kind.DEFAULT) {
                lines.addAll(declaration.commentAbove());
                lines.add(declaration.lines().get(declaration.commentAbove().size() + 1));
            } else if (!declaration.head().directive().equals("version")) {
                lines.addAll(declaration.lines());
            }
        }
        return lines;
    }

    private static List<Line> substituted(List<Line> lines) {
        Map<String, List<Token>> values = new HashMap<>();
        List<Line> settled = new ArrayList<>();
        for (Line line : lines) {
            if (line.directive().equals("define") && !line.macroValue().matches(NUMBER)) {
                values.put(
                        line.macro(), line.operands().subList(1, line.operands().size()));
            }
            settled.add(
                    line.directive().isEmpty()
                            ? line.withTokens(line.tokens().stream()
                                    .flatMap(token -> values.getOrDefault(token.text(), List.of(token)).stream())
                                    .toList())
                            : line);
        }
        return settled;
    }
}
