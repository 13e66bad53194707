/** Finds the events that no list has, and tests those that a catalogue only suggests. */
@NullMarked
package org.geocumul.cumulation.internal.search;

import org.jspecify.annotations.NullMarked;
