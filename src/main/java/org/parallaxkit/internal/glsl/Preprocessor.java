package org.parallaxkit.internal.glsl;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.parallaxkit.io.ParallaxException;

/**
 * Resolves a template's includes and conditionals for one set of defines, writes out its {@link InlineMacros}, and keeps the rest as written.
 *
 * <p>Two forms stay open to the reader of the result. A default, {@code #ifndef X} followed by {@code #define X value},
 * takes the given value. A switch, {@code // #define X}, is uncommented if it is on, and goes with its comment if it is
 * off. Conditions on these alone are kept, and so are those on macros that only the compiler knows: {@code GL_ES} and
 * its like and, in a directive with a space after its hash, an engine's own. A condition on a macro that is left open
 * is kept too, without those of its operands that are known.
 */
final class Preprocessor {
    private static final Pattern SWITCH = Pattern.compile("// #define (\\w+)\\s*");
    private static final int MAX_INCLUDE_DEPTH = 16;
    private static final int MAX_LINES = 200_000;

    private final Function<String, List<Line>> files;
    private final Macros macros;
    private final InlineMacros inline = new InlineMacros();
    private final Set<String> includedOnce = new HashSet<>();
    private final Deque<Conditional> open = new ArrayDeque<>();
    private final List<Line> output = new ArrayList<>();
    private int linesRead;

    /** The state of one {@code #if} ... {@code #endif}. */
    private static final class Conditional {
        private final Line start;

        /** Whether the lines of the current branch are output. */
        private boolean active;

        /** Whether no later branch can be reached. */
        private boolean settled;

        /** Whether an {@code #if} was output, which an {@code #endif} must match. */
        private boolean kept;

        private boolean hasElse;

        private Conditional(Line start, boolean reachable) {
            this.start = start;
            this.settled = !reachable;
        }
    }

    private Preprocessor(Function<String, List<Line>> files, Macros macros) {
        this.files = files;
        this.macros = macros;
    }

    static List<Line> run(Function<String, List<Line>> files, String root, Macros macros) {
        Preprocessor preprocessor = new Preprocessor(files, macros);
        preprocessor.process(files.apply(root), 0);
        if (!preprocessor.open.isEmpty()) {
            throw preprocessor.open.getFirst().start.error("this #if has no #endif");
        }
        return preprocessor.output;
    }

    private void process(List<Line> lines, int depth) {
        int index = 0;
        while (index < lines.size()) {
            if (isActive() && isCertain() && Declaration.isDefault(lines, index)) {
                keepDefault(lines.subList(index, index + 3));
                index += 3;
            } else {
                process(lines.get(index++), depth);
            }
        }
    }

    private void process(Line line, int depth) {
        if (++linesRead > MAX_LINES) {
            throw line.error("the template expands past the limit of " + MAX_LINES + " lines");
        }
        switch (line.directive()) {
            case "if", "ifdef", "ifndef" -> {
                open.push(new Conditional(line, isActive()));
                branch(line);
            }
            case "elif", "else" -> branch(line);
            case "endif" -> {
                if (current(line).kept) {
                    output.add(line);
                }
                open.pop();
            }
            default -> {
                if (isActive()) {
                    emit(line, depth);
                }
            }
        }
    }

    private void emit(Line line, int depth) {
        String directive = line.directive();
        Matcher option = SWITCH.matcher(line.code().isEmpty() ? line.text() : "");
        if (option.matches()) {
            keepSwitch(line, option.group(1));
        } else if (directive.equals("include")) {
            include(line, depth);
        } else if (directive.equals("pragma") && line.operands().stream().anyMatch(word -> word.is("once"))) {
            includedOnce.add(line.file());
        } else if (directive.equals("error") && isCertain()) {
            throw line.error(line.text().strip());
        } else {
            if (directive.equals("define") || directive.equals("undef")) {
                macros.change(line, isCertain());
                if (isCertain() && inline.follow(line)) {
                    dropCommentAbove();
                    return;
                }
            }
            if (directive.isEmpty() || directive.equals("define")) {
                inline.expand(line).ifPresent(output::add);
            } else {
                output.add(line);
            }
        }
    }

    private void include(Line line, int depth) {
        if (line.operands().size() != 1 || line.operands().get(0).kind() != Token.Kind.STRING) {
            throw line.error("#include takes a path in double quotes, from the template's folder");
        }
        String name = line.operands().get(0).text().replace("\"", "");
        if (depth == MAX_INCLUDE_DEPTH) {
            throw line.error(name + " includes itself");
        }
        List<Line> lines;
        try {
            lines = files.apply(name);
        } catch (ParallaxException e) {
            throw line.error(String.valueOf(e.getMessage()));
        }
        if (includedOnce.contains(lines.get(0).file())) {
            return;
        }
        // A file's opening comment is about the file, which the result does not have.
        int header = (int) lines.stream().takeWhile(Line::isComment).count();
        output.add(line.withTokens(List.of()));
        process(
                header < lines.size() && lines.get(header).isBlank() ? lines.subList(header, lines.size()) : lines,
                depth + 1);
        output.add(line.withTokens(List.of()));
    }

    private void keepDefault(List<Line> lines) {
        Line define = lines.get(1);
        String value = macros.offerDefault(define.macro(), define.macroValue());
        output.add(lines.get(0));
        output.addAll(define.replacedBy("#define " + define.macro() + " " + value));
        output.add(lines.get(2));
    }

    private void keepSwitch(Line line, String name) {
        if (macros.offerSwitch(name)) {
            output.addAll(line.replacedBy("#define " + name));
            return;
        }
        dropCommentAbove();
    }

    private void dropCommentAbove() {
        while (!output.isEmpty() && output.get(output.size() - 1).isComment()) {
            output.remove(output.size() - 1);
        }
    }

    private void branch(Line line) {
        Conditional current = current(line);
        if (current.hasElse) {
            throw line.error("this #" + line.directive() + " comes after the #else");
        }
        current.hasElse = line.directive().equals("else");
        Macros.Decision decision = current.settled
                ? new Macros.Decision(Macros.Outcome.SKIPPED)
                : macros.decide(
                        conditionOf(line), line, !current.start.text().strip().startsWith("#if"));
        Macros.Outcome outcome = decision.outcome();
        current.active = outcome != Macros.Outcome.SKIPPED;
        if (outcome == Macros.Outcome.KEPT) {
            String text = decision.rest()
                    .filter(unused -> line.directive().matches("(el)?if"))
                    .map(rest -> line.text().replaceFirst("if\\b.*", "if ") + rest)
                    .orElse(line.text());
            output.addAll(line.replacedBy(current.kept ? text : text.replaceFirst("\\belif\\b", "if")));
            current.kept = true;
        } else if (outcome == Macros.Outcome.TAKEN) {
            current.settled = true;
            if (current.kept) {
                output.addAll(current.hasElse ? List.of(line) : line.replacedBy("#else"));
            }
        }
    }

    private static List<Token> conditionOf(Line line) {
        return switch (line.directive()) {
            case "ifdef" -> line.replacedBy("defined " + line.macro()).get(0).code();
            case "ifndef" -> line.replacedBy("!defined " + line.macro()).get(0).code();
            case "else" -> line.replacedBy("1").get(0).code();
            default -> line.operands();
        };
    }

    private Conditional current(Line line) {
        if (open.isEmpty()) {
            throw line.error("there is no #if for this line");
        }
        return open.getFirst();
    }

    private boolean isActive() {
        return open.isEmpty() || open.getFirst().active;
    }

    /** Whether the compiler is sure to read the current line. */
    private boolean isCertain() {
        return open.stream().noneMatch(conditional -> conditional.kept);
    }
}
