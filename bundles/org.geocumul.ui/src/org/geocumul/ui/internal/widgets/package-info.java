/** Controls that the wizard and the editor share. */
@NullMarked
package org.geocumul.ui.internal.widgets;

import org.jspecify.annotations.NullMarked;
