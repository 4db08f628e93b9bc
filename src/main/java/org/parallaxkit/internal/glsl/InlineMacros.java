package org.parallaxkit.internal.glsl;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The template's own macros with parameters, whose names start with {@code PARALLAX_}. They are written out where they
 * are used, so that the expanded text reads as plain code and needs no preprocessor in another language.
 */
final class InlineMacros {
    private static final int MAX_NESTING = 16;

    private final Map<String, Macro> macros = new HashMap<>();

    private record Macro(List<String> parameters, List<Token> body) {}

    /** Follows a {@code #define} or an {@code #undef}. Returns whether it is of such a macro, and so leaves the text. */
    boolean follow(Line line) {
        if (line.directive().equals("undef")) {
            return macros.remove(line.macro()) != null;
        }
        if (!line.macro().startsWith("PARALLAX_")
                || !line.definesParameters()
                || line.macroValue().contains("#")) {
            return false;
        }
        String[] halves = line.macroValue().split("\\)", 2);
        if (halves.length < 2) {
            throw line.error("the parameters of " + line.macro() + " are never closed");
        }
        macros.put(
                line.macro(),
                new Macro(
                        Stream.of(halves[0].substring(1).split(",", -1))
                                .map(String::strip)
                                .toList(),
                        line.replacedBy(halves[1].strip()).get(0).tokens()));
        return true;
    }

    /** The line with each call written out; empty if that leaves no code in it. */
    Optional<Line> expand(Line line) {
        if (line.tokens().stream().noneMatch(token -> macros.containsKey(token.text()))) {
            return Optional.of(line);
        }
        Line expanded = line.withTokens(expand(line.tokens(), line, 0));
        return Optional.of(expanded).filter(result -> !result.code().isEmpty());
    }

    private List<Token> expand(List<Token> tokens, Line line, int nesting) {
        if (nesting > MAX_NESTING) {
            throw line.error("a macro here calls itself");
        }
        List<Token> result = new ArrayList<>();
        int at = 0;
        while (at < tokens.size()) {
            Token token = tokens.get(at++);
            Macro macro = macros.get(token.text());
            if (macro == null) {
                result.add(token);
                continue;
            }
            List<List<Token>> arguments = new ArrayList<>();
            at = readArguments(tokens, at, arguments);
            if (at < 0 || arguments.size() != macro.parameters.size()) {
                throw line.error(
                        token.text() + " takes (" + String.join(", ", macro.parameters) + "), all on one line");
            }
            List<Token> filled = new ArrayList<>();
            for (Token part : macro.body) {
                int index = macro.parameters.indexOf(part.text());
                filled.addAll(index < 0 ? List.of(part) : arguments.get(index));
            }
            result.addAll(expand(filled, line, nesting + 1));
        }
        return result;
    }

    /** Reads from an opening bracket at {@code from}. Returns the place after the closing one, or -1 if there is none. */
    private static int readArguments(List<Token> tokens, int from, List<List<Token>> arguments) {
        if (from == tokens.size() || !tokens.get(from).is("(")) {
            return -1;
        }
        int start = from + 1;
        for (int at = start, depth = 0; at < tokens.size(); at++) {
            Token token = tokens.get(at);
            if (depth == 0 && (token.is(",") || token.is(")"))) {
                arguments.add(tokens.subList(start, at).stream()
                        .dropWhile(Token::isTrivia)
                        .toList());
                start = at + 1;
                if (token.is(")")) {
                    return start;
                }
            }
            depth += Declaration.nesting(token);
        }
        return -1;
    }
}
