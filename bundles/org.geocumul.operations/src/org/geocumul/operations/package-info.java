/** What the command line and the workbench do besides running a request. */
@NullMarked
package org.geocumul.operations;

import org.jspecify.annotations.NullMarked;
