/** The parallax shader: its defines, its declared inputs and their values, and its expansion from the template. */
@NullMarked
package org.parallaxkit.internal.shader;

import org.jspecify.annotations.NullMarked;
