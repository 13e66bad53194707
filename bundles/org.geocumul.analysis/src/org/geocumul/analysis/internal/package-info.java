/** Runs each operation on a network that is already loaded. */
@NullMarked
package org.geocumul.analysis.internal;

import org.jspecify.annotations.NullMarked;
