/** Simulated networks with their truth. It shares no code with the estimators, which it checks. */
@NullMarked
package org.geocumul.simulation;

import org.jspecify.annotations.NullMarked;
