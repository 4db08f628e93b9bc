/** The variants, their options, and the expansion of the GLSL template into one variant's source. */
@NullMarked
package org.parallaxkit.shader;

import org.jspecify.annotations.NullMarked;
