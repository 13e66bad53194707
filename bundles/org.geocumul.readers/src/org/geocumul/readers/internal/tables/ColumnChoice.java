package org.geocumul.readers.internal.tables;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.geocumul.input.text.Wording;
import org.geocumul.readers.internal.tables.QuantityName.Axis;
import org.geocumul.readers.internal.tables.QuantityName.Unit;

/** Which of a table's columns give a series' values and sigmas, by their names alone. */
final class ColumnChoice {
  /** The coordinates that the values are in. */
  enum Form {
    LOCAL,
    GEOCENTRIC,
    GEODETIC
  }

  private static final List<Axis> LOCAL = List.of(Axis.EAST, Axis.NORTH, Axis.UP);
  private static final List<Axis> GEOCENTRIC = List.of(Axis.X, Axis.Y, Axis.Z);
  private static final List<Axis> GEODETIC = List.of(Axis.LONGITUDE, Axis.LATITUDE, Axis.UP);
  private static final Pattern LIKE_PLAIN_VALUE =
      Pattern.compile("(sigma_)?(east|north|up|x|y|z)(_[a-z]{1,12})?");
  private static final Pattern SURELY_SIGMA =
      Pattern.compile(
          "(sig|sigma|sd|std|stdev|err|error)_(east|north|up|e|n|u|x|y|z)"
              + "|(east|north|up|x|y|z)_(sig|sigma|sd|std|stdev|err|error)");
  private static final Pattern LIKE_UNCERTAINTY = Pattern.compile("(sig|std|var|cov|err|unc).*");

  private static final List<Pattern> XYZ_PAIRS = pairs("x", "y", "z");
  private static final List<Pattern> ENU_PAIRS =
      pairs("(e|east)", "(n|north)", "(u|up|v|vert|vertical|h|height)");

  private final List<String> names;
  private final Map<Integer, QuantityName> meanings;
  private final List<String> obstacles = new ArrayList<>();
  private final Form form;
  private final boolean geocentricSigmas;
  private final int[] values;
  private final int[] sigmas;

  ColumnChoice(List<String> names) {
    this.names = names;
    meanings = meanings(names);
    form = findForm();
    values = IntStream.range(0, 3).map(this::findValue).toArray();
    geocentricSigmas = form == Form.GEOCENTRIC && prefersGeocentricSigmas();
    sigmas = IntStream.range(0, 3).map(this::findSigma).toArray();
    placeSigmasWithoutAxis();
    findMissingUnits();
  }

  /** Whether a name looks like a series' value, with a unit or without. */
  static boolean hasValues(List<String> names) {
    return hasPlainValues(names)
        || meanings(names).values().stream().anyMatch(QuantityName::isValue);
  }

  /** As {@link #hasValues}, for the names that the manual leads with. */
  static boolean hasPlainValues(List<String> names) {
    return names.stream().anyMatch(LIKE_PLAIN_VALUE.asMatchPredicate());
  }

  /** Why the names do not make a series. */
  Optional<String> obstacle() {
    return obstacles.stream().findFirst();
  }

  boolean hasAnyValue() {
    return IntStream.of(values).anyMatch(column -> column >= 0);
  }

  Form form() {
    return form;
  }

  boolean hasGeocentricSigmas() {
    return geocentricSigmas;
  }

  /** The axes are east, north and up; X, Y and Z; or longitude, latitude and height. -1 if none. */
  int value(int axis) {
    return values[axis];
  }

  int sigma(int axis) {
    return sigmas[axis];
  }

  boolean uses(int column) {
    return used().anyMatch(used -> used == column);
  }

  /** The names of the values, then those of the sigmas. */
  String describe() {
    return String.join(", ", used().mapToObj(names::get).toList());
  }

  QuantityName meaning(int column) {
    return Objects.requireNonNull(meanings.get(column));
  }

  /** The column of latitude or longitude, or -1. */
  int angle(Axis axis) {
    return candidates(axis, false, name -> name.unit() == Unit.DEGREE || name.unit() == Unit.NONE)
        .stream()
        .findFirst()
        .orElse(-1);
  }

  /** The column that correlates two of the sigmas' axes, or -1. */
  int correlation(int first, int second) {
    return correlation((geocentricSigmas ? XYZ_PAIRS : ENU_PAIRS).get(first + second - 1));
  }

  /**
   * The names of other columns, if one may hold the positions or sigmas that the user meant.
   *
   * @param holdsMeasurements tells by its cells whether a column of unknown name may do so
   */
  List<String> doubtfullyUnused(IntPredicate holdsMeasurements) {
    List<TimeName> times = TimeName.of(names);
    List<Integer> correlations = List.of(correlation(0, 1), correlation(0, 2), correlation(1, 2));
    return IntStream.range(0, names.size())
        .filter(column -> !uses(column) && !correlations.contains(column))
        .filter(column -> times.get(column) == TimeName.NONE)
        .filter(column -> mayBeMissed(column, holdsMeasurements))
        .mapToObj(
            column -> names.get(column).isEmpty() ? "column " + (column + 1) : names.get(column))
        .toList();
  }

  private static Map<Integer, QuantityName> meanings(List<String> names) {
    List<TimeName> times = TimeName.of(names);
    Map<Integer, QuantityName> meanings = new TreeMap<>();
    for (int column = 0; column < names.size(); column++) {
      int place = column;
      if (times.get(column) == TimeName.NONE) {
        QuantityName.of(names.get(column)).ifPresent(name -> meanings.put(place, name));
      }
    }
    return meanings;
  }

  private IntStream used() {
    return IntStream.concat(IntStream.of(values), IntStream.of(sigmas))
        .filter(column -> column >= 0);
  }

  private Form findForm() {
    if (names.containsAll(List.of("x_m", "y_m", "z_m"))) {
      return Form.GEOCENTRIC;
    }
    boolean hasLocal =
        meanings.values().stream()
            .anyMatch(
                name ->
                    name.isValue() && name.isLocalLength() && name.rank() < QuantityName.HEIGHT);
    if (hasLocal) {
      return Form.LOCAL;
    }
    if (GEOCENTRIC.stream()
        .noneMatch(axis -> candidates(axis, false, ColumnChoice::isMetric).isEmpty())) {
      return Form.GEOCENTRIC;
    }
    return angle(Axis.LATITUDE) >= 0 && angle(Axis.LONGITUDE) >= 0 ? Form.GEODETIC : Form.LOCAL;
  }

  /** Whole coordinates and heights are in metres unless they say otherwise. */
  private static boolean isMetric(QuantityName name) {
    return name.unit().isLength() || name.unit() == Unit.NONE;
  }

  private int findValue(int axis) {
    return switch (form) {
      case GEOCENTRIC -> only(candidates(GEOCENTRIC.get(axis), false, ColumnChoice::isMetric));
      case GEODETIC ->
          axis < 2
              ? only(candidates(GEODETIC.get(axis), false, name -> name.unit() != Unit.UNKNOWN))
              : only(
                  candidates(
                      Axis.UP,
                      false,
                      name -> isMetric(name) && name.rank() == QuantityName.HEIGHT));
      case LOCAL -> {
        int column = only(lengths(LOCAL.get(axis), false));
        // Beside a height and no north, e is as likely to stand for "error".
        boolean doubtful =
            column >= 0
                && names.get(column).startsWith("e_")
                && lengths(Axis.NORTH, false).isEmpty()
                && !lengths(Axis.UP, false).isEmpty();
        yield doubtful ? -1 : column;
      }
    };
  }

  /** Without their correlations, sigmas of X, Y and Z spread the vertical's error over all axes. */
  private boolean prefersGeocentricSigmas() {
    List<Integer> x = lengths(Axis.X, true);
    List<Integer> up = lengths(Axis.UP, true);
    return !x.isEmpty()
        && (correlation(XYZ_PAIRS.get(0)) >= 0
            || up.isEmpty()
            || (meaning(x.get(0)).rank() == QuantityName.PLAIN
                && meaning(up.get(0)).rank() != QuantityName.PLAIN));
  }

  private int findSigma(int axis) {
    if (values[axis] < 0) {
      return -1;
    }
    int column =
        only(candidates(sigmaAxis(axis), true, name -> name.unit().isLength() && fits(name)));
    return column < 0 && form == Form.GEODETIC && axis < 2
        ? only(candidates(GEODETIC.get(axis), true, name -> name.unit() == Unit.DEGREE))
        : column;
  }

  private Axis sigmaAxis(int axis) {
    return (geocentricSigmas ? GEOCENTRIC : LOCAL).get(axis);
  }

  /** The h of sigma_h is for height, unless it may be for the horizontal, which has no other. */
  private boolean fits(QuantityName sigma) {
    return sigma.rank() != QuantityName.HEIGHT
        || (values[0] < 0 && values[1] < 0)
        || !lengths(Axis.NORTH, true).isEmpty()
        || !candidates(Axis.LATITUDE, true, name -> true).isEmpty()
        || meanings.entrySet().stream()
            .filter(entry -> entry.getValue().equals(sigma))
            .noneMatch(entry -> names.get(entry.getKey()).matches("(.*_|s|sd|sig)?h(_.*)?"));
  }

  /** Such a sigma belongs to the value before it, if each value has one; or to the only value. */
  private void placeSigmasWithoutAxis() {
    List<Integer> bare = lengths(Axis.UNSTATED, true);
    int[] axes = IntStream.range(0, 3).filter(axis -> values[axis] >= 0).toArray();
    if (form == Form.GEOCENTRIC
        || bare.size() != axes.length
        || IntStream.of(sigmas).anyMatch(column -> column >= 0)) {
      return;
    }
    if (axes.length == 1) {
      sigmas[axes[0]] = bare.get(0);
    } else if (IntStream.of(axes).allMatch(axis -> bare.contains(values[axis] + 1))) {
      IntStream.of(axes).forEach(axis -> sigmas[axis] = values[axis] + 1);
    }
  }

  /** Passing over such a column as unknown would lose a component or its weights. */
  private void findMissingUnits() {
    for (int column = 0; column < names.size(); column++) {
      String name = names.get(column);
      QuantityName meaning = meanings.get(column);
      if (meaning == null && LIKE_PLAIN_VALUE.matcher(name).matches() && name.contains("_")) {
        meaning = QuantityName.of(name.substring(0, name.lastIndexOf('_'))).orElse(null);
      }
      if (meaning != null && !meaning.unit().isLength() && isLacking(meaning)) {
        // Shorter names may mean something else, and get a warning.
        boolean unmistakable =
            LIKE_PLAIN_VALUE.matcher(name).matches() || SURELY_SIGMA.matcher(name).matches();
        if (unmistakable || (meaning.isValue() && !hasAnyValue())) {
          obstacles.add(lacksUnit(name, meaning));
        }
      }
    }
    if (!hasAnyValue()) {
      obstacles.add(
          "No column holds positions. Name them east_mm, north_mm, up_mm (or with _cm or _m); or"
              + " give x_m, y_m and z_m; or latitude, longitude and height_m.");
    }
  }

  private static String lacksUnit(String name, QuantityName meaning) {
    String stem =
        (meaning.sigma() ? "sigma_" : "") + meaning.direction().name().toLowerCase(Locale.ROOT);
    String message =
        "Column %s has no unit that is known. Name it %2$s_mm, %2$s_cm or %2$s_m, in the header or"
            + " with --columns.";
    return Wording.format(message, name, stem);
  }

  /** Whether the series lacks the value or sigma that a column of this name would give. */
  private boolean isLacking(QuantityName name) {
    if (name.isValue()) {
      int axis = LOCAL.indexOf(name.axis());
      return axis >= 0 && values[axis] < 0;
    }
    int axis = (name.axis().isGeocentric() ? GEOCENTRIC : LOCAL).indexOf(name.direction());
    return axis >= 0
        && values[axis] >= 0
        && sigmas[axis] < 0
        && (!name.axis().isGeocentric() || form == Form.GEOCENTRIC);
  }

  private boolean mayBeMissed(int column, IntPredicate holdsMeasurements) {
    boolean lacksAny = used().count() < 6;
    QuantityName meaning = meanings.get(column);
    String name = names.get(column);
    if (meaning == null) {
      return lacksAny
          && (QuantityName.hasLength(name)
              || LIKE_UNCERTAINTY.matcher(name).matches()
              || holdsMeasurements.test(column));
    }
    if (meaning.sigma()) {
      return lacksAny;
    }
    int direction = LOCAL.indexOf(meaning.direction());
    boolean isLost =
        direction >= 0 ? values[direction] < 0 : IntStream.of(values).anyMatch(value -> value < 0);
    return isLacking(meaning)
        || (meaning.unit().isLength() && meaning.rank() < QuantityName.HEIGHT)
        || (isLost && holdsMeasurements.test(column));
  }

  /** The names of the correlations of axes 0 and 1, 0 and 2, and 1 and 2. */
  private static List<Pattern> pairs(String first, String second, String third) {
    return List.of(pair(first, second), pair(first, third), pair(second, third));
  }

  private static Pattern pair(String first, String second) {
    String pair = "(" + first + "_?" + second + "|" + second + "_?" + first + ")";
    String word = "(corr?|correlation|rho)";
    // "run" and "rev" are other things than PBO's Rnu and Reu.
    return Pattern.compile(
        word + "_?" + pair + "|" + pair + "_" + word + "|(?!run$|rev$)r_?" + pair);
  }

  private int correlation(Pattern spelled) {
    return IntStream.range(0, names.size())
        .filter(column -> spelled.matcher(names.get(column)).matches())
        .boxed()
        .min(Comparator.comparing(column -> !names.get(column).startsWith("corr_")))
        .orElse(-1);
  }

  private List<Integer> lengths(Axis axis, boolean sigma) {
    return candidates(axis, sigma, name -> name.unit().isLength());
  }

  /** The columns of the best rank. */
  private List<Integer> candidates(Axis axis, boolean sigma, Predicate<QuantityName> test) {
    List<Integer> all =
        meanings.keySet().stream()
            .filter(column -> meaning(column).axis() == axis && meaning(column).sigma() == sigma)
            .filter(column -> test.test(meaning(column)))
            .toList();
    int best = all.stream().mapToInt(column -> meaning(column).rank()).min().orElse(0);
    return all.stream().filter(column -> meaning(column).rank() == best).toList();
  }

  private int only(List<Integer> columns) {
    if (columns.size() > 1) {
      obstacles.add(
          ("Columns " + (columns.get(0) + 1) + " and " + (columns.get(1) + 1))
              + (" both give " + names.get(columns.get(0)) + ". Remove or rename one."));
    }
    return columns.isEmpty() ? -1 : columns.get(0);
  }
}
