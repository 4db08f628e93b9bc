package org.parallaxkit.internal.material.project;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.parallaxkit.internal.image.ImageFile;
import org.parallaxkit.io.ParallaxException;

/** The text of a file that describes materials, and its place in its project. */
record MaterialFile(Project project, String path, String text) {
    private static final Pattern NUMBER = Pattern.compile("(?<![\\w.])[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

    FileTree tree() {
        return project.tree();
    }

    String stem() {
        return FileTree.stemOf(path);
    }

    /** The image that a reference leads to from this file or, if that is stale, the nearest of its name. */
    Optional<ImageFile> image(String reference) {
        return imageAt(FileTree.resolve(path, reference)).flatMap(tree()::open);
    }

    Optional<String> imageAt(String wanted) {
        return tree().image(wanted).or(() -> tree().imageAnywhere(wanted, path));
    }

    /** A failure whose message starts with the file's name. */
    ParallaxException error(String predicate) {
        return new ParallaxException(tree().nameOf(path) + " " + predicate);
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
