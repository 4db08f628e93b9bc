/** The seeded generator of everything under {@code textures/}. Run it with {@code scripts/generate-textures}. */
@NullMarked
package org.parallaxkit.generator;

import org.jspecify.annotations.NullMarked;
