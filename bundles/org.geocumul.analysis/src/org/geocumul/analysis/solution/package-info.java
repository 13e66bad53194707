/** The cumulation, and the tables and charts of a solution. */
@NullMarked
package org.geocumul.analysis.solution;

import org.jspecify.annotations.NullMarked;
