package org.parallaxkit.internal.glsl;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.parallaxkit.io.ParallaxException;

/** One line of shader text as the preprocessor sees it, and where in the template it begins. */
record Line(List<Token> tokens, List<Token> code, String file, int number) {
    /** Keeps the tokens that are neither space nor comment as its code, because every pass asks for them. */
    Line(List<Token> tokens, String file, int number) {
        this(tokens, tokens.stream().filter(token -> !token.isTrivia()).toList(), file, number);
    }

    /** The lines of text that no template file holds. */
    static List<Line> generated(String text) {
        return Lexer.lines(text, "(generated)", 1);
    }

    String text() {
        return tokens.stream().map(Token::text).collect(joining());
    }

    /** Other text in this line's place. */
    List<Line> replacedBy(String text) {
        return Lexer.lines(text, file, number);
    }

    Line withTokens(List<Token> others) {
        return new Line(others, file, number);
    }

    boolean isBlank() {
        return tokens.stream().allMatch(token -> token.kind() == Token.Kind.SPACE);
    }

    boolean isComment() {
        return code.isEmpty() && !isBlank();
    }

    /** The word after the hash; empty if the line is no directive. */
    String directive() {

        return code.size() > 1 && code.get(0).is("#") ? code.get(1).text() : "";
    }

    /** The code after a directive's word. */
    List<Token> operands() {
        return code().subList(2, code().size());
    }

    /** The macro that a directive such as {@code #define} names. */
    String macro() {
        if (operands().isEmpty() || !operands().get(0).isWord()) {
            throw error("#" + directive() + " takes a name");
        }
        return operands().get(0).text();
    }

    /** What a {@code #define} has after the macro's name. */
    String macroValue() {
        return afterMacro().stream()
                .map(token -> token.isTrivia() ? " " : token.text())
                .collect(joining())
                .strip();
    }

    /** Whether a {@code #define} is of a macro that is called like a function. */
    boolean definesParameters() {
        return !afterMacro().isEmpty() && afterMacro().get(0).is("(");
    }

    private List<Token> afterMacro() {
        return tokens.subList(tokens.indexOf(operands().get(0)) + 1, tokens.size());
    }

    ParallaxException error(String message) {
        return new ParallaxException(file + ":" + number + ": " + message);
    }
}
