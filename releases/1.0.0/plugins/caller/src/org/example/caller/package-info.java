/** A program written against Geocumul 1.0.0. */
package org.example.caller;
