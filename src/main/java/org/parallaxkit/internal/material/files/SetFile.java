package org.parallaxkit.internal.material.files;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.parallaxkit.internal.image.ImageFile;
import org.parallaxkit.internal.io.FileNames;

/**
 * An image file that may belong to a texture set.
 *
 * @param relative its path within the folder or zip, with forward slashes
 */
record SetFile(String relative, ImageFile file) {
    private static final Set<String> IMAGE_EXTENSIONS = Set.of(
            "png", "jpg", "jpeg", "tga", "bmp", "tif", "tiff", "exr", "hdr", "webp", "dds", "ktx", "ktx2", "psd", "psb",
            "gif", "avif", "jxl", "basis", "vtf", "pgm", "r16", "r32", "raw", "crn", "pvr", "qoi", "xcf", "blp", "paa",
            "uasset", "");
    private static final Pattern HIDDEN = Pattern.compile("(^|/)(\\.[^./][^/]*|__MACOSX)(/|$)");
    private static final Pattern PREVIEW =
            Pattern.compile("(?i)(^|/)(previews?|thumbs?|thumbnails?)/|(preview|thumb|thumbnail)[\\d_ ]*\\.\\w+$");

    /** Folders that sort one material's files, as opposed to telling two materials apart. */
    private static final Set<String> SORTING_FOLDERS = Set.of("textures", "texture", "tex", "maps", "regular", "hires");

    /** Whether a path could be an image: not a hidden file or an engine's side file. */
    static boolean isCandidate(String relative) {
        String name = relative.substring(relative.lastIndexOf('/') + 1);
        return IMAGE_EXTENSIONS.contains(FileNames.extension(name)) && !isHidden(relative);
    }

    static boolean isHidden(String relative) {
        return HIDDEN.matcher(relative).find();
    }

    boolean isPreview() {
        return PREVIEW.matcher(relative).find();
    }

    String name() {
        return relative.substring(relative.lastIndexOf('/') + 1);
    }

    List<String> words() {
        return MapName.words(FileNames.withoutExtension(name()));
    }

    /** The words of its folders that could tell one material from another. */
    String folder() {
        return MapName.words(relative.substring(0, relative.lastIndexOf('/') + 1)).stream()
                .filter(word -> !SORTING_FOLDERS.contains(word))
                .collect(joining(" "));
    }
}
