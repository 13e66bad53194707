package org.geocumul.chart.svg;

/** Keeps other people's text as text. */
public final class Escaping {
  private Escaping() {}

  /**
   * Safe in the content and the quoted attributes of HTML and XML. What XML forbids becomes U+FFFD.
   */
  public static String markup(String text) {
    StringBuilder safe = new StringBuilder(text.length());
    for (int glyph : text.codePoints().toArray()) {
      switch (glyph) {
        case '<' -> safe.append("&lt;");
        case '>' -> safe.append("&gt;");
        case '&' -> safe.append("&amp;");
        case '"' -> safe.append("&quot;");
        case '\'' -> safe.append("&#39;");
        case '\t', '\n', '\r' -> safe.append(' ');
        default -> safe.appendCodePoint(isPrintable(glyph) ? glyph : 0xFFFD);
      }
    }
    return safe.toString();
  }

  private static boolean isPrintable(int glyph) {
    // These would reverse the order of the digits that follow a name.
    boolean reorders = (glyph >= 0x202A && glyph <= 0x202E) || (glyph >= 0x2066 && glyph <= 0x2069);
    return !reorders
        && !Character.isISOControl(glyph)
        && Character.getType(glyph) != Character.SURROGATE
        && glyph != 0xFFFE
        && glyph != 0xFFFF;
  }
}
