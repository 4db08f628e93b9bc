package org.parallaxkit.internal.glsl;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * A top-level piece of shader text with the comment above it. Only its head is parsed, so that a body may hold whatever
 * the compiler takes.
 *
 * @param names what it declares; none for text that must stay whether or not anything refers to it
 */
record Declaration(Kind kind, List<String> names, List<Variable> variables, List<Line> lines) {
    static final Set<String> STORAGE = Set.of("uniform", "const", "in", "out", "inout", "varying", "attribute");
    static final Set<String> QUALIFIERS =
            Set.of("highp", "mediump", "lowp", "flat", "smooth", "noperspective", "centroid", "invariant");

    /** The words of GLSL and of Godot that start a line which looks like a variable's, and declares nothing. */
    private static final Set<String> STATEMENTS = Set.of("precision", "shader_type", "render_mode");

    enum Kind {
        FUNCTION,
        STRUCT,
        VARIABLES,
        MACRO,
        /** A macro within {@code #ifndef}, which the reader may define first. */
        DEFAULT,
        /** Any other directive, a blank line, or a comment that stands alone. */
        OTHER
    }

    static boolean isDefault(List<Line> lines, int index) {
        return index + 2 < lines.size()
                && lines.get(index).directive().equals("ifndef")
                && lines.get(index + 1).directive().equals("define")
                && lines.get(index + 2).directive().equals("endif")
                && lines.get(index + 1).macro().equals(lines.get(index).macro())
                && lines.get(index + 1).operands().size() > 1
                && !lines.get(index + 1).definesParameters();
    }

    static Declaration of(List<Line> lines) {
        int first =
                (int) lines.stream().takeWhile(line -> line.code().isEmpty()).count();
        if (first == lines.size()) {
            return unnamed(lines);
        }
        Line head = lines.get(first);
        if (isDefault(lines, first)) {
            return named(Kind.DEFAULT, head.macro(), lines);
        }
        return switch (head.directive()) {
            // A space after the hash marks a macro that an engine's own code reads.
            case "define", "undef" ->
                head.text().strip().startsWith("# ") ? unnamed(lines) : named(Kind.MACRO, head.macro(), lines);
            case "" -> ofCode(lines);
            default -> unnamed(lines);
        };
    }

    private static Declaration ofCode(List<Line> lines) {
        List<Token> code = lines.stream()
                .filter(line -> line.directive().isEmpty())
                .flatMap(line -> line.code().stream())
                .toList();
        boolean located = code.get(0).is("layout");
        int at = located
                ? 1 + (int) code.stream().takeWhile(token -> !token.is(")")).count()
                : 0;
        String storage = "";
        while (at < code.size() && isQualifier(code.get(at))) {
            storage = STORAGE.contains(code.get(at).text()) ? code.get(at).text() : storage;
            at++;
        }
        if (at + 2 >= code.size()
                || !code.get(at).isWord()
                || !code.get(at + 1).isWord()
                || STATEMENTS.contains(code.get(at).text())) {
            return unnamed(lines);
        }
        if (code.get(at).is("struct")) {
            // A struct whose declaration also makes a variable of it has to stay.
            return code.get(code.size() - 2).is("}")
                    ? named(Kind.STRUCT, code.get(at + 1).text(), lines)
                    : unnamed(lines);
        }
        if (code.get(at + 2).is("(")) {
            return named(Kind.FUNCTION, code.get(at + 1).text(), lines);
        }
        List<Variable> variables = new ArrayList<>();
        int depth = 0;
        for (int i = at + 1; i + 1 < code.size(); i++) {
            if (depth == 0 && (i == at + 1 || code.get(i - 1).is(","))) {
                variables.add(new Variable(
                        storage,
                        code.get(at).text(),
                        code.get(i).text(),
                        located,
                        code.get(i + 1).is("[")));
            }
            depth += nesting(code.get(i));
        }
        // What passes between two stages stays in both, so that they still match.
        boolean passes = Set.of("out", "varying").contains(storage) || (storage.equals("in") && !located);
        List<String> names =
                passes ? List.of() : variables.stream().map(Variable::name).toList();
        return new Declaration(Kind.VARIABLES, names, variables, lines);
    }

    static boolean isQualifier(Token token) {
        return STORAGE.contains(token.text()) || QUALIFIERS.contains(token.text());
    }

    /** 1 for an opening bracket of any kind, and -1 for a closing one. */
    static int nesting(Token token) {
        return token.kind() != Token.Kind.SYMBOL
                ? 0
                : "({[".contains(token.text()) ? 1 : ")}]".contains(token.text()) ? -1 : 0;
    }

    private static Declaration named(Kind kind, String name, List<Line> lines) {
        return new Declaration(kind, List.of(name), List.of(), lines);
    }

    private static Declaration unnamed(List<Line> lines) {
        return new Declaration(Kind.OTHER, List.of(), List.of(), lines);
    }

    /** Every identifier in the code. */
    Set<String> words() {
        return lines.stream()
                .flatMap(line -> line.tokens().stream())
                .filter(Token::isWord)
                .map(Token::text)
                .collect(toSet());
    }

    List<Line> commentAbove() {
        return lines.stream().takeWhile(line -> line.code().isEmpty()).toList();
    }

    /** The first line that holds code. */
    Line head() {
        int first = 0;
        while (first < lines.size() - 1 && lines.get(first).code().isEmpty()) {
            first++;
        }
        return lines.get(first);
    }

    /** Whether a line of the template stood within this declaration. */
    boolean spans(Line line) {
        return line.file().equals(head().file())
                && line.number() > head().number()
                && line.number() < lines.get(lines.size() - 1).number();
    }
}
