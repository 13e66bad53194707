/** Measurements of speed, memory and accuracy that are too long for the tests. */
@NullMarked
package org.geocumul.benchmarks;

import org.jspecify.annotations.NullMarked;
