package org.parallaxkit.material;

import org.parallaxkit.image.ImageHeader;

/** The file behind one map. */
public record Origin(String file, ImageHeader header) {}
