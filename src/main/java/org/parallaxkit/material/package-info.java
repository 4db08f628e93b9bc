/** Texture sets: finding their maps, reading them into one convention, and saying what is wrong with them. */
@NullMarked
package org.parallaxkit.material;

import org.jspecify.annotations.NullMarked;
