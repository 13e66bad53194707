/** Stations, their series, the settings of a run and the cumulation service. */
@NullMarked
package org.geocumul.api;

import org.jspecify.annotations.NullMarked;
