package org.parallaxkit.internal.material.files;

import java.util.OptionalInt;
import org.parallaxkit.internal.image.ImageFile;

/**
 * A file, and what its name or its slot in a material says that it holds.
 *
 * @param channel the channel that a slot reads, in place of the one that is usual for the kind
 */
public record MapFile(ImageFile file, MapKind kind, OptionalInt channel) {
    public MapFile(ImageFile file, MapKind kind) {
        this(file, kind, OptionalInt.empty());
    }
}
