/** The handlers of the Geodesy menu. */
@NullMarked
package org.geocumul.ui.internal.commands;

import org.jspecify.annotations.NullMarked;
