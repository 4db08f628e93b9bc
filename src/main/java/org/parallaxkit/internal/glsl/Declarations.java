package org.parallaxkit.internal.glsl;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Splits preprocessed text into its top-level declarations, and finds those that are in use. */
final class Declarations {
    private Declarations() {}

    /** Each blank line between two declarations is one too. */
    static List<Declaration> split(List<Line> lines) {
        List<Declaration> declarations = new ArrayList<>();
        Deque<Line> rest = new ArrayDeque<>(lines);
        while (!rest.isEmpty()) {
            List<Line> taken = new ArrayList<>();
            while (rest.size() > 1 && rest.getFirst().isComment()) {
                taken.add(rest.removeFirst());
            }
            if (rest.getFirst().code().isEmpty() || !rest.getFirst().directive().isEmpty()) {
                int count = Declaration.isDefault(rest.stream().limit(3).toList(), 0) ? 3 : 1;
                IntStream.range(0, count).forEach(i -> taken.add(rest.removeFirst()));
            } else {
                takeCode(rest, taken);
            }
            declarations.add(Declaration.of(taken));
        }
        return declarations;
    }

    /** Takes lines up to a semicolon or the end of a function. Code that follows on the same line is put back. */
    private static void takeCode(Deque<Line> rest, List<Line> taken) {
        Line start = rest.getFirst();
        int depth = 0;
        boolean isBody = false;
        String previous = "";
        while (!rest.isEmpty()) {
            Line line = rest.removeFirst();
            List<Token> tokens = line.directive().isEmpty() ? line.tokens() : List.of();
            for (int i = 0; i < tokens.size(); i++) {
                Token token = tokens.get(i);
                isBody |= depth == 0 && token.is("{") && previous.equals(")");
                depth += Declaration.nesting(token);
                previous = token.isTrivia() ? previous : token.text();
                if (depth < 0) {
                    throw token.error("this '" + token.text() + "' closes nothing");
                }
                if (depth == 0 && token.is(isBody ? "}" : ";")) {
                    Line after = line.withTokens(tokens.subList(i + 1, tokens.size()));
                    taken.add(after.code().isEmpty() ? line : line.withTokens(tokens.subList(0, i + 1)));
                    if (!after.code().isEmpty()) {
                        rest.addFirst(after);
                    }
                    return;
                }
            }
            taken.add(line);
        }
        if (depth > 0) {
            throw start.error("what starts here is never closed");
        }
    }

    /** The same, with each of the {@code extras}, in their order, that needs nothing beyond what is kept already. */
    static List<Declaration> reachable(List<Declaration> all, Set<String> entries, List<String> extras) {
        Set<String> wanted = new HashSet<>(entries);
        List<Declaration> kept = reachable(all, wanted);
        for (String extra : extras) {
            wanted.add(extra);
            List<Declaration> more = reachable(all, wanted);
            if (more.size() <= kept.size() + 1) {
                kept = more;
            } else {
                wanted.remove(extra);
            }
        }
        return kept;
    }

    /** The declarations that the {@code entries} reach, and those that have no name. */
    static List<Declaration> reachable(List<Declaration> all, Set<String> entries) {
        Map<String, List<Declaration>> byName = new HashMap<>();
        Deque<String> pending = new ArrayDeque<>(entries);
        for (Declaration declaration : all) {
            declaration
                    .names()
                    .forEach(name -> byName.computeIfAbsent(name, unused -> new ArrayList<>())
                            .add(declaration));
            if (declaration.names().isEmpty()) {
                pending.addAll(declaration.words());
            }
        }
        Set<String> used = new HashSet<>();
        while (!pending.isEmpty()) {
            String name = pending.pop();
            if (used.add(name)) {
                byName.getOrDefault(name, List.of()).forEach(declaration -> pending.addAll(declaration.words()));
            }
        }
        return all.stream()
                .filter(each -> each.names().isEmpty() || !Collections.disjoint(each.names(), used))
                .toList();
    }
}
