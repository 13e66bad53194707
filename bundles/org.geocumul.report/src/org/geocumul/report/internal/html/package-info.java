/** The self-contained report page. */
@NullMarked
package org.geocumul.report.internal.html;

import org.jspecify.annotations.NullMarked;
