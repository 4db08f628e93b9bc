/** Plugins: one shader for all of a project's materials, in the form in which each engine installs it. */
@NullMarked
package org.parallaxkit.internal.export.plugin;

import org.jspecify.annotations.NullMarked;
