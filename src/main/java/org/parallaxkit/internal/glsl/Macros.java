package org.parallaxkit.internal.glsl;

import static java.util.stream.Collectors.toSet;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** What the preprocessor knows of each macro at one point of a template, and so who can decide a condition. */
final class Macros {
    private final Map<String, String> values;

    /** The given macros that the output does not define, so that a compiler cannot test them. */
    private final Set<String> unwritten;

    private final Set<String> defaults = new HashSet<>();
    private final Set<String> switches = new HashSet<>();
    private final Set<String> withParameters = new HashSet<>();

    /** The macros that are left open, or were defined or undefined under a condition that is left to the compiler. */
    private final Set<String> uncertain = new HashSet<>();

    /** For each line that took away the reader's choice of some macros, those macros. */
    private final Map<Line, Set<String>> settled = new LinkedHashMap<>();

    /** What becomes of one branch of a conditional. */
    enum Outcome {
        TAKEN,
        SKIPPED,
        /** The branch and its condition go into the output. */
        KEPT
    }

    /** An outcome, and for a branch that is kept, its condition if less of that is left. */
    record Decision(Outcome outcome, Optional<String> rest) {
        Decision(Outcome outcome) {
            this(outcome, Optional.empty());
        }
    }

    /** The macros in {@code open} are left to the compiler, whether or not they are given. */
    Macros(Map<String, String> given, Set<String> open) {
        values = new HashMap<>(given);
        values.keySet().removeAll(open);
        unwritten = new HashSet<>(values.keySet());
        uncertain.addAll(open);
    }

    /** Notes a default that the reader may override, and returns the value that it has in the output. */
    String offerDefault(String name, String fallback) {
        if (unwritten.remove(name) || !values.containsKey(name)) {
            defaults.add(name);
        }
        return values.computeIfAbsent(name, unused -> fallback);
    }

    /** Notes a switch that the reader may remove, and returns whether it is on. */
    boolean offerSwitch(String name) {
        if (!unwritten.remove(name)) {
            return false;
        }
        switches.add(name);
        return true;
    }

    /** Follows a {@code #define} or an {@code #undef}. */
    void change(Line line, boolean certain) {
        String name = line.macro();
        if (defaults.remove(name) || switches.remove(name)) {
            settled.put(line, Set.of(name));
        }
        if (certain) {
            unwritten.remove(name);
            uncertain.remove(name);
        } else if (unwritten.contains(name)) {
            throw line.error(name
                    + " is set by the export, and cannot change under a condition that only the compiler can decide");
        } else {
            uncertain.add(name);
        }
        withParameters.remove(name);
        if (line.directive().equals("undef")) {
            values.remove(name);
            return;
        }
        if (line.definesParameters()) {
            withParameters.add(name);
        }
        values.put(name, line.macroValue());
    }

    /** @param foreign whether the condition may be about macros that an engine defines */
    Decision decide(List<Token> expression, Line line, boolean foreign) {
        Condition condition = new Condition(expression, values, line);
        Set<String> names = condition.names();
        Optional<String> unknown = names.stream()
                .filter(name -> !values.containsKey(name) && !uncertain.contains(name) && isCompilers(name, foreign))
                .findFirst();
        if (unknown.isPresent()) {
            names.stream().filter(unwritten::contains).findFirst().ifPresent(given -> {
                throw line.error("this condition mixes " + unknown.get() + ", which only the compiler knows, with "
                        + given + ", which the export sets; test them in two nested #ifs");
            });
            return new Decision(Outcome.KEPT);
        }
        if (names.stream().anyMatch(uncertain::contains)) {
            return new OpenCondition(part -> decideOperand(part, line)).reduce(expression);
        }
        refuseCalls(expression, line);
        boolean holds = condition.holds();
        // A branch that a default rules out is dropped, so that a variant's text holds its own code alone.
        if (!names.isEmpty()
                && names.stream().allMatch(name -> switches.contains(name) || (holds && defaults.contains(name)))) {
            return new Decision(Outcome.KEPT);
        }
        settled.put(line, names.stream().filter(values::containsKey).collect(toSet()));
        return new Decision(holds ? Outcome.TAKEN : Outcome.SKIPPED);
    }

    /** Decides one operand of a condition that is partly left to the compiler. */
    private Outcome decideOperand(List<Token> operand, Line line) {
        Condition condition = new Condition(operand, values, line);
        if (condition.names().stream().noneMatch(uncertain::contains)) {
            return decide(operand, line, false).outcome();
        }
        condition.names().stream().filter(unwritten::contains).findFirst().ifPresent(given -> {
            throw line.error("this condition computes with " + given
                    + ", which the export sets, and a macro that only the compiler knows; test them apart");
        });
        return Outcome.KEPT;
    }

    private static boolean isCompilers(String name, boolean foreign) {
        return name.startsWith("GL_") || name.startsWith("__") || (foreign && !name.startsWith("PARALLAX_"));
    }

    private void refuseCalls(List<Token> expression, Line line) {
        for (int i = 1; i < expression.size(); i++) {
            String name = expression.get(i - 1).text();
            if (expression.get(i).is("(") && withParameters.contains(name)) {
                throw line.error("cannot expand " + name + "() in a condition; write its value out");
            }
        }
    }

    /** The defaults and the switches that the output holds. */
    Set<String> offered() {
        return Stream.concat(defaults.stream(), switches.stream()).collect(toSet());
    }

    Map<Line, Set<String>> settled() {
        return settled;
    }
}
