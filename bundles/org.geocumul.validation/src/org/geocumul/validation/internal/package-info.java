/** Runs each operation on a network that is already loaded. */
@NullMarked
package org.geocumul.validation.internal;

import org.jspecify.annotations.NullMarked;
