package org.parallaxkit.internal.material.project;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Splits a text file of Godot's into its headings and assignments, without comments. A string or a bracket may run over several lines. */
final class GodotStatements {
    private GodotStatements() {}

    /** Empty if the text ends within a string or a bracket. */
    static Optional<List<String>> of(String text) {
        List<String> statements = new ArrayList<>();
        StringBuilder statement = new StringBuilder();
        boolean isInString = false;
        boolean isInComment = false;
        boolean isEscaped = false;
        int depth = 0;
        for (char letter : (text + "\n").toCharArray()) {
            isInComment = letter != '\n' && (isInComment || (letter == ';' && !isInString));
            if (isInComment) {
                continue;
            }
            if (letter == '"' && !isEscaped) {
                isInString = !isInString;
            } else if (!isInString) {
                depth = Math.max(0, depth + ("([{".indexOf(letter) >= 0 ? 1 : ")]}".indexOf(letter) >= 0 ? -1 : 0));
            }
            isEscaped = isInString && letter == '\\' && !isEscaped;
            statement.append(letter);
            if (letter == '\n' && !isInString && depth == 0) {
                statements.add(statement.toString().strip());
                statement.setLength(0);
            }
        }
        return Optional.of(statements).filter(all -> statement.isEmpty());
    }
}
