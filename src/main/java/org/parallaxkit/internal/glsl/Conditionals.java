package org.parallaxkit.internal.glsl;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Tidies the conditionals that stay in a text, after the declarations between them have been dropped. */
final class Conditionals {
    private Conditionals() {}

    /** Whether a declaration is a line of a conditional, such as {@code #if} or {@code #else}. */
    static boolean isPart(Declaration declaration) {
        return declaration.kind() == Declaration.Kind.OTHER
                && declaration.head().directive().matches("if.*|el(if|se)|endif");
    }

    /** Leaves out each last branch that holds nothing, and so each conditional that holds nothing at all. */
    static List<Declaration> withoutEmpty(List<Declaration> declarations) {
        Deque<Declaration> kept = new ArrayDeque<>();
        for (Declaration declaration : declarations) {
            if (!isPart(declaration) || !declaration.head().directive().equals("endif") || !dropEmptyBranches(kept)) {
                kept.addLast(declaration);
            }
        }
        return List.copyOf(kept);
    }

    /** Takes the empty branches from the end of a conditional, and returns whether those were all of it. */
    private static boolean dropEmptyBranches(Deque<Declaration> kept) {
        while (!kept.isEmpty()) {
            Declaration last = kept.getLast();
            String directive = isPart(last) ? last.head().directive() : "";
            if (!directive.matches("if.*|el.*") && !last.lines().stream().allMatch(Line::isBlank)) {
                return false;
            }
            kept.removeLast();
            if (directive.startsWith("if")) {
                return true;
            }
        }
        return false;
    }
}
