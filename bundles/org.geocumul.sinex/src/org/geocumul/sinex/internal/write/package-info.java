/** Lays solutions out as SINEX 2.02. */
@NullMarked
package org.geocumul.sinex.internal.write;

import org.jspecify.annotations.NullMarked;
