package org.parallaxkit.internal.material.data;

import org.parallaxkit.internal.image.ImageFile;
import org.parallaxkit.internal.image.ImageHeader;
import org.parallaxkit.internal.io.FileStamp;

/** The file behind one map. */
public record MapOrigin(String file, FileStamp stamp, ImageHeader header) {
    public String shortName() {
        return ImageFile.shortNameOf(file);
    }
}
