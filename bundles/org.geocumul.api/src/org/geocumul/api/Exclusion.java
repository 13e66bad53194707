package org.geocumul.api;

/** A stretch of one station's data to leave out: from the first epoch, to before the second. */
public record Exclusion(String station, double fromMjd, double toMjd) {
  public boolean covers(double mjd) {
    return mjd >= fromMjd && mjd < toMjd;
  }
}
