/** The pipeline as a service. */
@NullMarked
package org.geocumul.analysis.internal;

import org.jspecify.annotations.NullMarked;
