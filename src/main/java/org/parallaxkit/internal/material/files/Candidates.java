package org.parallaxkit.internal.material.files;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.parallaxkit.internal.image.ImageFile;
import org.parallaxkit.internal.io.FileStamp;
import org.parallaxkit.internal.material.Role;

/**
 * The files that could be a material's maps, going by their names or by what a description says.
 *
 * @param given the maps that the user gave a role, which are taken as they are
 * @param found the other files of the set
 * @param named the one file that the user named as the material, which wins its own role
 * @param unused why each other image that was seen is no candidate, by its name. In a large folder that takes a while to work out
 */
public record Candidates(
        String name,
        Map<Role, MapSource> given,
        List<MapFile> found,
        Optional<ImageFile> named,
        Supplier<Map<String, String>> unused,
        boolean isBundled,
        Optional<MaterialDescription> description,
        boolean isChosenBySet) {

    public Candidates chosenBySet(boolean chosen) {
        return new Candidates(name, given, found, named, unused, isBundled, description, chosen);
    }

    /** The files behind all candidates. */
    public List<FileStamp> files() {
        return Stream.concat(
                        Stream.concat(
                                        given.values().stream().map(MapSource::file),
                                        found.stream().map(MapFile::file))
                                .map(ImageFile::stamp),
                        description.stream().flatMap(described -> described.files().stream()))
                .distinct()
                .toList();
    }
}
