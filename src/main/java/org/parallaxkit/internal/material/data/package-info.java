/** A loaded material as plain data: its maps, where they came from, and how they were stored. */
@NullMarked
package org.parallaxkit.internal.material.data;

import org.jspecify.annotations.NullMarked;
