/** The state of an open result, apart from its widgets. */
@NullMarked
package org.geocumul.ui.internal.session;

import org.jspecify.annotations.NullMarked;
