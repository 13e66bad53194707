/** Writes SINEX. The reader is an extension, and is not exported. */
@NullMarked
package org.geocumul.sinex;

import org.jspecify.annotations.NullMarked;
