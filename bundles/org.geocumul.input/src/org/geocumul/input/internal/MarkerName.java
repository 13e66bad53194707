package org.geocumul.input.internal;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.Locale;
import java.util.regex.Pattern;
import org.geocumul.api.Station;

/**
 * A station as one file names it. What the file does not say is empty.
 *
 * @param longName a name that says more than the code, such as ZIMM00CHE
 */
record MarkerName(String code, String point, String domes, String longName) {
  static final Comparator<MarkerName> ORDER =
      Comparator.comparing(MarkerName::code)
          .thenComparing(MarkerName::point)
          .thenComparing(MarkerName::domes)
          .thenComparing(MarkerName::longName);

  private static final Pattern ORNAMENT = Pattern.compile("[^\\p{L}\\p{N}]+");
  private static final Pattern LEADING_ZEROS = Pattern.compile("^0+(?=\\d+$)");

  static MarkerName of(Station station) {
    String code = spelled(station.code());
    String id = spelled(station.id());
    // Files fill an unknown DOMES number with dashes, or with its letter alone.
    String domes =
        station.domes().chars().anyMatch(c -> c > '0' && c <= '9') ? spelled(station.domes()) : "";
    return new MarkerName(code, point(station.point()), domes, id.equals(code) ? "" : id);
  }

  /** One spelling for all that look alike, and none that could steer a terminal. */
  static String spelled(String name) {
    if (isPlain(name)) {
      return name.strip().toUpperCase(Locale.ROOT);
    }
    String composed = Normalizer.normalize(name, Normalizer.Form.NFKC);
    return composed.replaceAll("\\p{Cc}", " ").strip().toUpperCase(Locale.ROOT);
  }

  static boolean isPlain(String name) {
    return name.chars().allMatch(c -> c >= ' ' && c <= '~');
  }

  /** What is left of a name without punctuation, accents and the zeros that a spreadsheet drops. */
  static String skeleton(String name) {
    String bare = ORNAMENT.matcher(Normalizer.normalize(name, Normalizer.Form.NFD)).replaceAll("");
    return LEADING_ZEROS.matcher(bare).replaceFirst("");
  }

  static String point(String text) {
    return spelled(text.replace("-", ""));
  }

  /** Whether the other says all that this one says, and perhaps more. */
  boolean isPartOf(MarkerName other) {
    return code.equals(other.code)
        && (point.isEmpty() || point.equals(other.point))
        && (domes.isEmpty() || domes.equals(other.domes))
        && (longName.isEmpty() || longName.equals(other.longName));
  }

  Station station(String id) {
    return new Station(id, code, point, domes, Double.NaN, Double.NaN, Double.NaN);
  }

  String describe() {
    return String.join(" ", code, point, domes, longName).strip().replaceAll(" +", " ");
  }
}
