package org.parallaxkit.material;

import java.io.File;
import org.parallaxkit.image.ImageDecoder;
import org.parallaxkit.image.ImageFile;
import org.parallaxkit.image.ImageHeader;

/** The file chosen for one role. */
record MapSource(ImageFile file, ImageHeader header, MapKind kind) {
    static MapSource of(ImageFile file, MapKind kind) {
        return new MapSource(file, ImageDecoder.header(file), kind);
    }

    /** The file's name without its folders. */
    String shortName() {
        return file.name()
                .substring(Math.max(file.name().lastIndexOf('/'), file.name().lastIndexOf(File.separatorChar)) + 1);
    }
}
