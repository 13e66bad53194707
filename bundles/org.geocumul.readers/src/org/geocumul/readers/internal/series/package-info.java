/** The formats in which position series are published, one reader for each. */
@NullMarked
package org.geocumul.readers.internal.series;

import org.jspecify.annotations.NullMarked;
