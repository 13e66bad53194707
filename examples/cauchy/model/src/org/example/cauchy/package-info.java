/** A third party's covariance model. */
package org.example.cauchy;
