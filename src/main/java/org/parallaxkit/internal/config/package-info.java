/** The shader's settings, and their resolution, together with a material and a host, into one typed configuration. */
@NullMarked
package org.parallaxkit.internal.config;

import org.jspecify.annotations.NullMarked;
