package org.parallaxkit.internal.glsl;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.parallaxkit.internal.glsl.Macros.Decision;
import org.parallaxkit.internal.glsl.Macros.Outcome;

/**
 * Reduces a condition of which some operands are known now, and others only to the compiler. With A known to be
 * undefined, {@code defined(A) || defined(B)} becomes {@code defined(B)}.
 *
 * @param operands decides an operand that has no {@code ||}, {@code &&} or {@code !} at its top
 */
record OpenCondition(Function<List<Token>, Outcome> operands) {
    /** Decides the condition, or gives what is left of it, without brackets around the whole. */
    Decision reduce(List<Token> expression) {
        return changed(decide(expression), rest -> rest.replaceFirst("^\\(((?:[^()]|\\(\\w+\\))*)\\)$", "$1"));
    }

    private Decision decide(List<Token> expression) {
        for (String operator : List.of("||", "&&")) {
            List<List<Token>> parts = split(expression, operator);
            if (parts.size() > 1) {
                return join(parts, operator);
            }
        }
        if (isBracketed(expression)) {
            return changed(
                    decide(expression.subList(1, expression.size() - 1)),
                    rest -> rest.contains(" ") ? "(" + rest + ")" : rest);
        }
        List<Token> negated = expression.subList(Math.min(1, expression.size()), expression.size());
        if (!negated.isEmpty() && expression.get(0).is("!") && (isBracketed(negated) || isDefinedTest(negated))) {
            Decision inner = decide(negated);
            return switch (inner.outcome()) {
                case TAKEN -> new Decision(Outcome.SKIPPED);
                case SKIPPED -> new Decision(Outcome.TAKEN);
                case KEPT -> changed(inner, rest -> "!" + rest);
            };
        }
        Outcome outcome = operands.apply(expression);
        String text = isDefinedTest(expression)
                ? "defined(" + expression.get(expression.size() / 2).text() + ")"
                : expression.stream().map(Token::text).collect(joining(" "));
        return new Decision(outcome, Optional.of(text).filter(unused -> outcome == Outcome.KEPT));
    }

    private Decision join(List<List<Token>> parts, String operator) {
        Outcome decisive = operator.equals("||") ? Outcome.TAKEN : Outcome.SKIPPED;
        List<Decision> decisions = parts.stream().map(this::decide).toList();
        if (decisions.stream().anyMatch(decision -> decision.outcome() == decisive)) {
            return new Decision(decisive);
        }
        List<String> rest =
                decisions.stream().flatMap(decision -> decision.rest().stream()).toList();
        return rest.isEmpty()
                ? decisions.get(0)
                : new Decision(Outcome.KEPT, Optional.of(String.join(" " + operator + " ", rest)));
    }

    private static Decision changed(Decision decision, UnaryOperator<String> change) {
        return new Decision(decision.outcome(), decision.rest().map(change));
    }

    private static boolean isDefinedTest(List<Token> tokens) {
        return !tokens.isEmpty()
                && tokens.get(0).is("defined")
                && (tokens.size() == 2 || (tokens.size() == 4 && tokens.get(1).is("(")));
    }

    private static boolean isBracketed(List<Token> tokens) {
        int depth = 0;
        for (int i = 0; i < tokens.size(); i++) {
            depth += Declaration.nesting(tokens.get(i));
            if (depth <= 0) {
                return i > 0 && i == tokens.size() - 1;
            }
        }
        return false;
    }

    private static List<List<Token>> split(List<Token> tokens, String operator) {
        List<List<Token>> parts = new ArrayList<>();
        int start = 0;
        int depth = 0;
        for (int i = 0; i < tokens.size(); i++) {
            depth += Declaration.nesting(tokens.get(i));
            if (depth == 0 && tokens.get(i).is(operator)) {
                parts.add(tokens.subList(start, i));
                start = i + 1;
            }
        }
        parts.add(tokens.subList(start, tokens.size()));
        return parts;
    }
}
