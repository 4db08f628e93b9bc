package org.parallaxkit.internal.material.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.parallaxkit.internal.image.ImageFile;
import org.parallaxkit.internal.material.Role;

/**
 * What a model's file says of one of its materials.
 *
 * @param maps its images, embedded or beside the model, with what the slot of each says that it holds
 * @param folders where those beside the model lie, and the model's own
 * @param missing the files that it names and that are not there
 * @param factors the linear values that stand for the maps that are absent, and in glTF multiply the others
 * @param alphaCutoff 0 if the albedo's alpha is no cutout
 */
public record ModelMaterial(
        String name,
        Map<ImageFile, MapKind> maps,
        Set<Path> folders,
        List<String> missing,
        Map<Role, List<Float>> factors,
        double alphaCutoff,
        boolean twoSided,
        boolean isGltf) {

    /** Whether any of its maps says where it is clear. */
    public boolean hasOpacity() {
        return alphaCutoff > 0 || maps.containsValue(MapKind.OPACITY);
    }
}
