/** What a covariance model is given, and what it returns. */
@NullMarked
package org.geocumul.api.model;

import org.jspecify.annotations.NullMarked;
