/**
 * States a prepared network and its noise as problems for a solver: cuts it into subnetworks, and
 * turns datum, ties and priors into conditions.
 */
@NullMarked
package org.geocumul.cumulation.internal.problem;

import org.jspecify.annotations.NullMarked;
