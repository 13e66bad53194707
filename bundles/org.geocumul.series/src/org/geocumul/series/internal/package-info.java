/** Readers of position series and of catalogues, one for each format. */
@NullMarked
package org.geocumul.series.internal;

import org.jspecify.annotations.NullMarked;
