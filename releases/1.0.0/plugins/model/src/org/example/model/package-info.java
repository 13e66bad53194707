/** Models written against Geocumul 1.0.0. */
package org.example.model;
