/** The command line: input and output only. */
@NullMarked
package org.parallaxkit.cli;

import org.jspecify.annotations.NullMarked;
