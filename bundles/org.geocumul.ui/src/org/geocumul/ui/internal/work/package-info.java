/** Services, background jobs and the dialogs that report their failures. */
@NullMarked
package org.geocumul.ui.internal.work;

import org.jspecify.annotations.NullMarked;
