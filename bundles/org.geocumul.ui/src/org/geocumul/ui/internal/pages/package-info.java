/** The pages of the result editor. */
@NullMarked
package org.geocumul.ui.internal.pages;

import org.jspecify.annotations.NullMarked;
