/** Loads the materials that some settings name: that of a texture set, one for each part of a model, or a blend. */
@NullMarked
package org.parallaxkit.internal.material.load;

import org.jspecify.annotations.NullMarked;
