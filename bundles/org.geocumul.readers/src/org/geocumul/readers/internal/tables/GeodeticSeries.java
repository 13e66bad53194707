package org.geocumul.readers.internal.tables;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import org.geocumul.api.Component;
import org.geocumul.api.Ecef;
import org.geocumul.api.Enu;
import org.geocumul.api.Station;
import org.geocumul.api.StationSeries;
import org.geocumul.frames.Grs80;
import org.geocumul.input.positions.AbsoluteSeries;
import org.geocumul.input.positions.Uncertainty;
import org.geocumul.input.text.Cautions;
import org.geocumul.input.text.InputRow;
import org.geocumul.readers.internal.fields.Fields;

/** One station's latitudes, longitudes and heights. A coordinate too coarse to move is left out. */
final class GeodeticSeries {
  /** The eighth decimal of a degree is 1.1 mm. With fewer, rounding hides the motion. */
  private static final int LEAST_DECIMALS = 8;

  /** From so many rows on, their values show how fine they are, whatever zeros follow them. */
  private static final int ROWS_THAT_TELL = 5;

  /** About a kilometre. */
  private static final double WIDEST_SPREAD_DEG = 0.01;

  private static final String NO_HEIGHT = "there is no height";
  private static final String ADVICE = ". Angles need 9 decimals, and heights in metres 4.";
  private static final double HIGHEST_METRES = 50_000;
  private static final double SMALL_ANGLE_DEG = 1e-4;

  /** A row's coordinates, with the decimals that its angles were written with. */
  record Place(
      double latitudeDeg,
      double longitudeDeg,
      double heightMetres,
      int latitudeDecimals,
      int longitudeDecimals) {
    static Place in(
        InputRow row, Hemispheres latitudes, Hemispheres longitudes, double heightMetres) {
      int latitude = latitudes.column();
      int longitude = longitudes.column();
      if (exceeds(row.number(latitude), 90)) {
        throw row.error(
            latitude,
            "is no latitude in degrees. Are latitude and longitude swapped, or are they"
                + " displacements, to be named north_mm and east_mm?");
      }
      if (exceeds(row.number(longitude), 360)) {
        throw row.error(longitude, "is no longitude in decimal degrees. Mend it.");
      }
      if (exceeds(heightMetres, HIGHEST_METRES)) {
        throw row.error(
            "The height is not on the Earth. Give its unit in its name, as in height_mm.");
      }
      return new Place(
          latitudes.degrees(row),
          longitudes.degrees(row),
          heightMetres,
          writtenDecimals(row.text(latitude)),
          writtenDecimals(row.text(longitude)));
    }

    boolean mayBeRadians() {
      return Math.abs(latitudeDeg) <= Math.PI / 2
          && longitudeDeg >= -Math.PI
          && longitudeDeg <= 2 * Math.PI;
    }

    double mmPerDegreeEast() {
      return mmPerDegree(0, SMALL_ANGLE_DEG);
    }

    double mmPerDegreeNorth() {
      return mmPerDegree(Math.copySign(SMALL_ANGLE_DEG, -latitudeDeg), 0);
    }

    private double mmPerDegree(double northDeg, double eastDeg) {
      Ecef here = Fields.geocentric(latitudeDeg, longitudeDeg, 0);
      Ecef near = Fields.geocentric(latitudeDeg + northDeg, longitudeDeg + eastDeg, 0);
      return Fields.MM_PER_METRE * Grs80.distanceMetres(here, near) / SMALL_ANGLE_DEG;
    }

    /** An infinite value is an absent one, as in every table. */
    private static boolean exceeds(double value, double limit) {
      return Double.isFinite(value) && Math.abs(value) > limit;
    }

    private static int writtenDecimals(String text) {
      try {
        return new BigDecimal(text.replace(',', '.').replace('\u2212', '-')).scale();
      } catch (NumberFormatException otherSpelling) {
        return text.length() - 1 - Math.max(text.lastIndexOf('.'), text.lastIndexOf(','));
      }
    }
  }

  private record Fix(double mjd, Place place, Uncertainty uncertainty) {}

  private final List<Fix> fixes = new ArrayList<>();

  void add(double mjd, Place place, Uncertainty uncertainty) {
    fixes.add(new Fix(mjd, place, uncertainty));
  }

  /** Why the rows make no series. */
  Optional<String> obstacle() {
    double[] latitudes = sorted(Place::latitudeDeg);
    int count = latitudes.length;
    // Displacements under these names, or several stations' rows, would pass for angles.
    if (count > 2
        && latitudes[(3 * count - 1) / 4] - latitudes[(count - 1) / 4] > WIDEST_SPREAD_DEG) {
      return Optional.of(
          "The latitudes are not those of one place. If they are displacements, name the columns as"
              + " in north_mm; if they are of several stations, name those in a column station.");
    }
    List<String> faults = faults();
    return faults.contains("")
        ? Optional.empty()
        : Optional.of("The coordinates cannot show motion: " + String.join(", ", faults) + ADVICE);
  }

  /** It is absolute only if it has all three coordinates. */
  StationSeries build(Station station, Cautions cautions) {
    List<String> faults = faults();
    boolean east = faults.get(0).isEmpty();
    boolean north = faults.get(1).isEmpty();
    boolean up = faults.get(2).isEmpty();
    List<String> told =
        faults.stream().filter(text -> !text.isEmpty() && !text.equals(NO_HEIGHT)).toList();
    if (!told.isEmpty()) {
      cautions.warn(
          "motionless-coordinate",
          "What cannot show motion is left out: " + String.join(", ", told) + ADVICE);
    }
    warnOfRounding(east && north, up, cautions);
    if (fixes.stream().map(Fix::place).anyMatch(Place::mayBeRadians)) {
      cautions.warn(
          "angles-may-be-radians",
          "Read as degrees, the angles lie in the Gulf of Guinea. If they are radians, convert"
              + " them; if they are displacements, name the columns as in north_m.");
    }
    StationSeries whole = absolute(station, !faults.get(2).equals(NO_HEIGHT));
    return east && north && up ? whole : only(whole, east, north, up);
  }

  /** Why east, north and up cannot be used; empty for one that can. */
  private List<String> faults() {
    double[] heights = sorted(Place::heightMetres);
    return List.of(
        fault("longitude", Place::longitudeDeg, Place::longitudeDecimals),
        fault("latitude", Place::latitudeDeg, Place::latitudeDecimals),
        heights.length == 0 ? NO_HEIGHT : isConstant(heights) ? "the height never changes" : "");
  }

  private StationSeries absolute(Station station, boolean hasHeights) {
    AbsoluteSeries series = new AbsoluteSeries();
    for (Fix fix : fixes) {
      Place at = fix.place();
      double height = hasHeights ? at.heightMetres() : 0;
      series.addWithLocal(
          fix.mjd(),
          Fields.geocentric(at.latitudeDeg(), at.longitudeDeg(), height),
          fix.uncertainty());
    }
    return series.build(station);
  }

  /** Up is taken from the heights, since a coarse angle's steps would tilt into it. */
  private StationSeries only(StationSeries whole, boolean east, boolean north, boolean up) {
    StationSeries.Builder part = StationSeries.builder(whole.station());
    double zeroMetres = whole.station().heightMetres();
    for (int row = 0; row < whole.size(); row++) {
      Fix fix = fixes.get(row);
      Enu movedMm =
          new Enu(
              east ? whole.displacementMm(row, Component.EAST) : Double.NaN,
              north ? whole.displacementMm(row, Component.NORTH) : Double.NaN,
              up ? Fields.MM_PER_METRE * (fix.place().heightMetres() - zeroMetres) : Double.NaN);
      fix.uncertainty().addRow(part, fix.mjd(), movedMm);
    }
    return part.build();
  }

  private String fault(String name, ToDoubleFunction<Place> angle, ToIntFunction<Place> written) {
    double[] values = sorted(angle);
    if (isConstant(values)) {
      return "the " + name + " never changes";
    }
    int decimals =
        values.length < ROWS_THAT_TELL
            ? fixes.stream().map(Fix::place).mapToInt(written).max().orElse(0)
            : decimals(values);
    return decimals < LEAST_DECIMALS ? "the " + name + " has " + decimals + " decimals" : "";
  }

  private void warnOfRounding(boolean horizontal, boolean up, Cautions cautions) {
    if (fixes.size() < ROWS_THAT_TELL) {
      return;
    }
    int angles =
        Math.min(decimals(sorted(Place::latitudeDeg)), decimals(sorted(Place::longitudeDeg)));
    if (horizontal && angles == LEAST_DECIMALS) {
      cautions.warn(
          "rounded-coordinates",
          "Angles with 8 decimals are rounded to 1.1 mm, which adds noise. Export 9 or more.");
    }
    if (up && decimals(sorted(Place::heightMetres)) < 3) {
      cautions.warn(
          "rounded-coordinates",
          "The heights are rounded to a centimetre or more. Export them with 4 decimals.");
    }
  }

  private static boolean isConstant(double[] sorted) {
    return sorted.length >= ROWS_THAT_TELL && sorted[0] == sorted[sorted.length - 1];
  }

  /** A double that was shifted by 360 has noise from its thirteenth decimal on. */
  private static int decimals(double[] values) {
    int most = 0;
    for (int i = 0; i < values.length && most <= LEAST_DECIMALS; i++) {
      BigDecimal rounded = BigDecimal.valueOf(values[i]).setScale(12, RoundingMode.HALF_UP);
      most = Math.max(most, rounded.stripTrailingZeros().scale());
    }
    return most;
  }

  private double[] sorted(ToDoubleFunction<Place> coordinate) {
    return fixes.stream()
        .map(Fix::place)
        .mapToDouble(coordinate)
        .filter(Double::isFinite)
        .sorted()
        .toArray();
  }
}
