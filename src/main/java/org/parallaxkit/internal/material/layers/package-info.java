/** Blends of several materials: their packed textures, and the splat map that weights them. */
@NullMarked
package org.parallaxkit.internal.material.layers;

import org.jspecify.annotations.NullMarked;
