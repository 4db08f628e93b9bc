/** Geometry to draw a material on. */
@NullMarked
package org.parallaxkit.mesh;

import org.jspecify.annotations.NullMarked;
