/** Writes a shader, and what it needs, for one engine: one class per target. */
@NullMarked
package org.parallaxkit.export;

import org.jspecify.annotations.NullMarked;
