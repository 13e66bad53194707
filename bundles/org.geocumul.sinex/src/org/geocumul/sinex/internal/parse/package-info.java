/** Takes a SINEX file apart into its blocks, without interpreting them. */
@NullMarked
package org.geocumul.sinex.internal.parse;

import org.jspecify.annotations.NullMarked;
