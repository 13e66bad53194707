/** The cumulation service: prepare, ask the model, solve. */
@NullMarked
package org.geocumul.cumulation.internal;

import org.jspecify.annotations.NullMarked;
