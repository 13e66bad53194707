/** The model whose correlation between stations follows a variogram. */
@NullMarked
package org.geocumul.model.variogram.internal;

import org.jspecify.annotations.NullMarked;
