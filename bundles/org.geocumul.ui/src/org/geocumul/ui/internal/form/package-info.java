/** What the wizard holds, as text: how it becomes a request, and how it is remembered. */
@NullMarked
package org.geocumul.ui.internal.form;

import org.jspecify.annotations.NullMarked;
