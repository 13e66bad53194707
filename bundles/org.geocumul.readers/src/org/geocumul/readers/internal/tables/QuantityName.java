package org.geocumul.readers.internal.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a column's name says of a coordinate or its sigma.
 *
 * @param rank which of two columns for one quantity counts: the lower
 */
record QuantityName(Axis axis, boolean sigma, Unit unit, int rank) {
  /** The names that the manual leads with, as east_mm. */
  static final int PLAIN = 0;

  static final int SYNONYM = 1;

  /** Names that may also stand for the station's constant height, or for "horizontal". */
  static final int HEIGHT = 2;

  /** What is measured along. Its spellings are given without their underscores. */
  enum Axis {
    EAST("east|e|easting|eastings|eastward|ew|eastwest"),
    NORTH("north|n|northing|northings|northward|ns|northsouth"),
    UP(
        "up|u|v|ver|vert|vertical|upward|ud|updown|rad|radial|(?:ell|ellip|ellipsoid|ellipsoidal)?"
            + "(?:height|hgt|ht|h)(?:ell)?|alt|altitude|elev|elevation"),
    LATITUDE("n?lat|latitude|latn|latituden"),
    LONGITUDE("e?long?|longitude|long?e|longitudee"),
    X("x|xecef|ecefx"),
    Y("y|yecef|ecefy"),
    Z("z|zecef|ecefz"),
    /** Of a sigma that leaves its value to be told by its place. */
    UNSTATED("");

    private final Pattern spellings;

    Axis(String spellings) {
      this.spellings = Pattern.compile(spellings);
    }

    static Optional<Axis> spelled(String word) {
      return Stream.of(values()).filter(axis -> axis.spellings.matcher(word).matches()).findFirst();
    }

    boolean isGeocentric() {
      return this == X || this == Y || this == Z;
    }
  }

  /** A unit, with its length in millimetres if it has one. */
  enum Unit {
    MILLIMETRE("mm|millimet(?:re|er)s?", 1),
    CENTIMETRE("cm|centimet(?:re|er)s?", 10),
    METRE("m|met(?:re|er)s?", 1000),
    DEGREE("deg|degs|degrees?|dd", Double.NaN),
    UNKNOWN("km|dm|um|μm|ft|feet|foot|inch|inches|arcsec|mas|dms|radians?", Double.NaN),
    NONE("", Double.NaN);

    private final Pattern spellings;
    private final double mm;

    Unit(String spellings, double mm) {
      this.spellings = Pattern.compile(spellings);
      this.mm = mm;
    }

    static Unit spelled(String word) {
      return Stream.of(values())
          .filter(unit -> unit.spellings.matcher(word).matches())
          .findFirst()
          .orElse(NONE);
    }

    double mm() {
      return mm;
    }

    boolean isLength() {
      return !Double.isNaN(mm);
    }
  }

  private static final String SIGMA =
      "1?(?:sigma|sig|sd|st(?:an)?d(?:ard)?(?:dev|deviation|err|error)?|stdev|(?:formal)?err(?:or)?"
          + "|unc|uncert|uncertainty)";
  private static final String AXIS =
      "(?<change>d|delta|diff|disp|displacement)?(?<axis>"
          + Stream.of(Axis.values())
              .filter(axis -> axis != Axis.UNSTATED)
              .map(axis -> axis.spellings.pattern())
              .collect(Collectors.joining("|"))
          + ")(?:disp|displacement|offset|comp|component|pos|position|coord|coordinate)?";
  private static final Pattern NAME =
      Pattern.compile("(?<before>" + SIGMA + "(?:of)?|s)?" + AXIS + "(?<after>" + SIGMA + ")?");
  private static final Pattern SIGMA_ALONE = Pattern.compile(SIGMA);
  private static final Pattern PLAIN_NAME = Pattern.compile("(sigma_)?(east|north|up|x|y|z)_mm?");
  private static final Pattern JOINED_UNIT =
      Pattern.compile("(?<=[a-z]{2})(?=[mc]m$)|(?<=(east|north|up|height|vertical))(?=m$)");
  private static final Pattern HEIGHT_WORD = Pattern.compile("(ell|h|alt|elev).*");

  /** Empty for a name that says something else. It is spelled as by {@code Lines.columnName}. */
  static Optional<QuantityName> of(String name) {
    if (name.isEmpty() || name.length() > 60) {
      return Optional.empty();
    }
    List<String> words = new ArrayList<>();
    Unit unit = Unit.NONE;
    for (String word : JOINED_UNIT.matcher(name).replaceFirst("_").split("_", -1)) {
      if (unit == Unit.NONE && !words.isEmpty() && Unit.spelled(word) != Unit.NONE) {
        unit = Unit.spelled(word);
        words.removeAll(List.of("in", "decimal"));
      } else {
        words.add(word);
      }
    }
    String rest = String.join("", words);
    if (SIGMA_ALONE.matcher(rest).matches()) {
      return Optional.of(new QuantityName(Axis.UNSTATED, true, unit, SYNONYM));
    }
    Matcher match = NAME.matcher(rest);
    return match.matches() ? of(name, match, unit) : Optional.empty();
  }

  /** Whether one of the name's words is a unit of length. */
  static boolean hasLength(String name) {
    return Stream.of(name.split("_", -1)).skip(1).anyMatch(word -> Unit.spelled(word).isLength());
  }

  /** What one of the two leaves unsaid is no contradiction. */
  boolean contradicts(QuantityName other) {
    boolean axesStated = axis != Axis.UNSTATED && other.axis != Axis.UNSTATED;
    boolean unitsStated = unit != Unit.NONE && other.unit != Unit.NONE;
    return sigma != other.sigma
        || (axesStated && direction() != other.direction())
        || (unitsStated && unit != other.unit);
  }

  boolean isValue() {
    return !sigma;
  }

  /** Whether it is a length towards east, north or up. */
  boolean isLocalLength() {
    return unit.isLength() && !axis.isGeocentric();
  }

  /** The axis, with north for latitude and east for longitude. */
  Axis direction() {
    return axis == Axis.LATITUDE ? Axis.NORTH : axis == Axis.LONGITUDE ? Axis.EAST : axis;
  }

  private static Optional<QuantityName> of(String name, Matcher match, Unit unit) {
    Axis axis = Axis.spelled(match.group("axis")).orElseThrow();
    boolean sigma = match.group("before") != null || match.group("after") != null;
    boolean change = match.group("change") != null;
    if (change && !sigma && axis.isGeocentric()) {
      // These may lie along the Earth's axes or along local ones.
      return Optional.empty();
    }
    boolean isHeight = HEIGHT_WORD.matcher(match.group("axis")).matches() && (sigma || !change);
    int rank = PLAIN_NAME.matcher(name).matches() ? PLAIN : isHeight ? HEIGHT : SYNONYM;
    QuantityName found = new QuantityName(axis, sigma, unit, rank);
    boolean isDisplacement = unit.isLength() || (change && !sigma);
    return Optional.of(
        isDisplacement ? new QuantityName(found.direction(), sigma, unit, rank) : found);
  }
}
