/** The formats in which coordinates, discontinuities and post-seismic models are published. */
@NullMarked
package org.geocumul.readers.internal.catalogues;

import org.jspecify.annotations.NullMarked;
