package org.parallaxkit.internal.material.files;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.parallaxkit.internal.image.ImageFile;
import org.parallaxkit.internal.io.FileStamp;
import org.parallaxkit.internal.material.Role;

/**
 * The files that could be a material's maps, going by their names alone.
 *
 * @param given the maps that the user gave a role, which are taken as they are
 * @param found the other files of the set
 * @param named the one file that the user named as the material, which wins its own role
 * @param unused why each other image that was seen is no candidate, by its name
 */
public record Candidates(
        String name,
        Map<Role, MapSource> given,
        Map<ImageFile, MapKind> found,
        Optional<ImageFile> named,
        Map<String, String> unused,
        boolean isBundled) {

    /** The files behind all candidates. */
    public List<FileStamp> files() {
        return Stream.concat(given.values().stream().map(MapSource::file), found.keySet().stream())
                .map(ImageFile::stamp)
                .distinct()
                .toList();
    }
}
