package org.parallaxkit.internal.export;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.parallaxkit.internal.io.FileNames;

/**
 * An export's README: a numbered list that covers every file. A target writes the steps that are its own, each beginning
 * with "1.", and steps for the files that those do not name are added here.
 */
final class Readme {
    static final String NAME = "README.md";

    static final Pattern TEXTURE = Pattern.compile(".*\\.(png|jpe?g|webp|tga|bmp|tiff?|psd|dds|pfm|bin|res)");
    private static final Pattern STEP = Pattern.compile("(?m)^1\\. ");

    private Readme() {}

    /** @param closing what follows the list */
    static String of(String steps, Collection<String> files, String closing) {
        List<String> unnamed = files.stream()
                .filter(file -> !file.endsWith(NAME) && !isNamed(file, steps))
                .collect(Collectors.toCollection(ArrayList::new));
        StringBuilder text = new StringBuilder(steps);
        take(unnamed, TEXTURE.asMatchPredicate())
                .ifPresent(names -> text.append("1. Keep the textures with the other files: " + names + ".\n"));
        for (String extension : List.of(".import", ".meta")) {
            take(unnamed, file -> file.endsWith(extension))
                    .ifPresent(names -> text.append("1. Keep each `" + extension
                            + "` file beside the file that it is named after. It holds the import settings.\n"));
        }
        take(unnamed, file -> file.startsWith("scroll"))
                .ifPresent(names ->
                        text.append("1. For 2D sprites, use " + names + ". Their headers list what to bind.\n"));
        take(unnamed, file -> true)
                .ifPresent(names -> text.append("1. The other variants are used in the same way: " + names + ".\n"));
        text.append(
                "1. Leave `" + FileNames.MANIFEST
                        + "` where it is. It lets the next export into the same folder tell its own files from those that you have edited.\n");
        int[] count = {0};
        return STEP.matcher(text).replaceAll(step -> ++count[0] + ". ") + closing;
    }

    private static boolean isNamed(String file, String text) {
        return text.contains("`" + file + "`") || text.contains("`" + file.substring(file.lastIndexOf('/') + 1) + "`");
    }

    /** Removes the files of one kind, and returns their names as a list. */
    private static Optional<String> take(List<String> files, Predicate<String> kind) {
        String names = files.stream().filter(kind).map(file -> "`" + file + "`").collect(joining(", "));
        return files.removeIf(kind) ? Optional.of(names) : Optional.empty();
    }
}
