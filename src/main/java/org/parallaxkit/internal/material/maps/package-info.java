/** Decodes the candidate files of a set, checks them against their names, and brings them into one convention. */
@NullMarked
package org.parallaxkit.internal.material.maps;

import org.jspecify.annotations.NullMarked;
