/** The columns of each result file. */
@NullMarked
package org.geocumul.store.internal.tables;

import org.jspecify.annotations.NullMarked;
