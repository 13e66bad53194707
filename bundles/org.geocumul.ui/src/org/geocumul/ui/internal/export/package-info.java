/** Takes tables, charts and command lines out of the workbench. */
@NullMarked
package org.geocumul.ui.internal.export;

import org.jspecify.annotations.NullMarked;
