/** Absolute positions turned into a series on local axes, for readers and the loader alike. */
@NullMarked
package org.geocumul.input.positions;

import org.jspecify.annotations.NullMarked;
