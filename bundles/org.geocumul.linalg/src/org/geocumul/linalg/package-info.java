/**
 * Dense matrices on OpenBLAS, or on Hipparchus where no native library loads, and the threads that
 * work on them.
 */
@NullMarked
package org.geocumul.linalg;

import org.jspecify.annotations.NullMarked;
