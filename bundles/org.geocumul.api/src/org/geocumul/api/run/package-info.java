/**
 * Requests and results as Geocumul's own bundles pass them to each other. Not promised to others.
 */
@NullMarked
package org.geocumul.api.run;

import org.jspecify.annotations.NullMarked;
