/** The windows: input and output only. */
@NullMarked
package org.parallaxkit.viewer;

import org.jspecify.annotations.NullMarked;
