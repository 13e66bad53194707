/** What the reader and the writer of SINEX agree on. */
@NullMarked
package org.geocumul.sinex.internal.format;

import org.jspecify.annotations.NullMarked;
