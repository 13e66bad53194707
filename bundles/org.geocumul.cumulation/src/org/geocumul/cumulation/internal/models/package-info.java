/** Finds the installed covariance models, calls them, and checks what they return. */
@NullMarked
package org.geocumul.cumulation.internal.models;

import org.jspecify.annotations.NullMarked;
