/** CSV tables whose columns are declared once for writing and for reading. */
@NullMarked
package org.geocumul.store.internal.csv;

import org.jspecify.annotations.NullMarked;
