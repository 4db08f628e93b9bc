package org.parallaxkit.internal.heightfield;

import org.parallaxkit.image.Image;

/** The part of a relief that casts no shadow, because an opacity map of any size is under a cutoff there. */
public record Cutout(Image opacity, double cutoff) {}
