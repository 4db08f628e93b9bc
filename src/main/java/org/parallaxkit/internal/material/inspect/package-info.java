/** The report of {@code parallax inspect}. */
@NullMarked
package org.parallaxkit.internal.material.inspect;

import org.jspecify.annotations.NullMarked;
