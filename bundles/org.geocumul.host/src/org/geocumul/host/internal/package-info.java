/** An RCP application with nothing in it but the means to install features. */
@NullMarked
package org.geocumul.host.internal;

import org.jspecify.annotations.NullMarked;
