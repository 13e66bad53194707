/** The wizard that starts every kind of run. */
@NullMarked
package org.geocumul.ui.internal.wizard;

import org.jspecify.annotations.NullMarked;
