/** The result editor and its commands. */
@NullMarked
package org.geocumul.ui.internal.editor;

import org.jspecify.annotations.NullMarked;
