package org.geocumul.sinex.internal.format;

/** How SINEX names a marker. */
public record SiteCode(String code, String point) {
  @Override
  public String toString() {
    return (code + " " + point).strip();
  }
}
