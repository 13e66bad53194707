/** What an analysis is, what it is asked, what it finds, and the pipeline on which it runs. */
@NullMarked
package org.geocumul.analysis;

import org.jspecify.annotations.NullMarked;
