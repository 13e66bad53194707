/** Users' own tables, of series or of catalogues, which are understood by their columns' names. */
@NullMarked
package org.geocumul.readers.internal.tables;

import org.jspecify.annotations.NullMarked;
