/** Loads a network: finds files and their readers, identifies stations, and applies catalogues. */
@NullMarked
package org.geocumul.input.internal;

import org.jspecify.annotations.NullMarked;
