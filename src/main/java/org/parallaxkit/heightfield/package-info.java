/** A height field, its exact ray trace, and the cones baked over it. */
@NullMarked
package org.parallaxkit.heightfield;

import org.jspecify.annotations.NullMarked;
