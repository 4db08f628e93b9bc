package org.parallaxkit.internal.material.project;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.parallaxkit.internal.image.ImageFile;
import org.parallaxkit.io.ParallaxException;

/** The text of a file that describes materials, and its place in its project. */
record MaterialFile(Project project, String path, String text) {
    private static final Pattern NUMBER = Pattern.compile("(?<![\\w.])[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

    private static final Pattern CONFLICT = Pattern.compile("(?m)^(<{7}|>{7}) ");

    /** How far above a file the root of its references is sought. */
    static final int MOST_LEVELS = 8;

    FileTree tree() {
        return project.tree();
    }

    String stem() {
        return FileTree.stemOf(path);
    }

    /** The image that a reference leads to from this file or, if that is stale, the nearest of its name. */
    Optional<ImageFile> image(String reference) {
        // A reference may also count from a search path, which is a folder above the file.
        return imageAt(FileTree.resolve(path, reference))
                .or(() -> IntStream.rangeClosed(1, MOST_LEVELS)
                        .mapToObj(levels -> FileTree.resolve(path, "../".repeat(levels) + reference))
                        .filter(each ->
                                reference.contains("/") && tree().open(each).isPresent())
                        .findFirst())
                .flatMap(tree()::open);
    }

    Optional<String> imageAt(String wanted) {
        return tree().image(wanted).or(() -> tree().imageAnywhere(wanted, path));
    }

    /** A failure whose message starts with the file's name. */
    ParallaxException error(String predicate) {
        return new ParallaxException(tree().nameOf(path) + " " + predicate);
    }

    /** A merge that failed leaves both versions in the file, and neither can be trusted. */
    void refuseConflicts() {
        Matcher marker = CONFLICT.matcher(text);
        if (marker.find()) {
            throw error("has git's conflict markers in line "
                    + (text.substring(0, marker.start()).lines().count() + 1) + "; resolve the merge first");
        }
    }

    ParallaxException cutShort() {
        return error("is cut short; restore it, or save it again");
    }

    /** The numbers of a value that has at most so many. If it seems to have more, its commas between digits are decimal commas. */
    static List<Double> numbers(String text, int most) {
        List<Double> plain = numbers(text);
        return plain.size() > most ? numbers(text.replaceAll("(?<![.\\d])(\\d+),(\\d+)(?![.\\d])", "$1.$2")) : plain;
    }

    /** The numbers in a text such as {@code 0.5, 1}. */
    static List<Double> numbers(String text) {
        return NUMBER.matcher(text)
                .results()
                .limit(16)
                .map(found -> Double.parseDouble(found.group()))
                .filter(Double::isFinite)
                .toList();
    }
}
