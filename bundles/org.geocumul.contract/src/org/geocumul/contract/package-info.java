/** A check, for their authors' tests, that covariance models give what the solver needs. */
@NullMarked
package org.geocumul.contract;

import org.jspecify.annotations.NullMarked;
