/** Files and failures: atomic writes, text decoding, the bundled files, and the exception that users read. */
@NullMarked
package org.parallaxkit.io;

import org.jspecify.annotations.NullMarked;
