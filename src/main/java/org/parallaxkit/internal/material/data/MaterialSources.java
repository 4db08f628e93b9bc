package org.parallaxkit.internal.material.data;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.parallaxkit.internal.io.FileStamp;
import org.parallaxkit.internal.material.Role;

/**
 * The files that a material came from.
 *
 * @param model the model's file, if the material is that of one of its parts
 * @param files every file of the set, whether or not it became a map, and those of a model
 * @param unused why each image that did not become a map was left, by its file
 * @param spare the names of those unused images that belong to the set
 * @param isChosenBySet whether a model's part took its maps from {@code --set}
 */
public record MaterialSources(
        Origin origin,
        Map<Role, MapOrigin> maps,
        Optional<Path> model,
        List<FileStamp> files,
        Supplier<Map<String, String>> unused,
        List<String> spare,
        boolean isBundled,
        boolean isChosenBySet) {
    /**
     * What tells the material from others, and stays when its maps are edited.
     *
     * @param place the model or the engine's file that describes it, or else the zip or the folder that holds its maps
     * @param name what it is called there
     */
    public record Origin(Path place, String name) {}
}
