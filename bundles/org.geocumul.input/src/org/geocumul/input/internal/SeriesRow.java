package org.geocumul.input.internal;

import java.util.ArrayList;
import java.util.List;
import org.geocumul.api.Component;
import org.geocumul.api.Enu;
import org.geocumul.api.StationSeries;
import org.geocumul.input.positions.Uncertainty;

/** One row of a series, while it is checked and merged. */
record SeriesRow(double mjd, Enu valueMm, Uncertainty uncertainty) {
  static final List<Component> COMPONENTS = List.of(Component.values());

  /** Half a second. */
  static final double SAME_EPOCH_DAYS = 0.5 / 86_400;

  private static final double SAME_VALUE_MM = 0.005;

  static List<SeriesRow> allOf(StationSeries series) {
    List<SeriesRow> rows = new ArrayList<>(series.size());
    for (int row = 0; row < series.size(); row++) {
      Enu valueMm =
          new Enu(
              series.displacementMm(row, Component.EAST),
              series.displacementMm(row, Component.NORTH),
              series.displacementMm(row, Component.UP));
      rows.add(new SeriesRow(series.mjd(row), valueMm, Uncertainty.of(series, row)));
    }
    return rows;
  }

  boolean has(Component component) {
    return !Double.isNaN(valueMm.get(component));
  }

  boolean isEmpty() {
    return !has(Component.EAST) && !has(Component.NORTH) && !has(Component.UP);
  }

  double sigmaMm(Component component) {
    return switch (component) {
      case EAST -> uncertainty.firstMm();
      case NORTH -> uncertainty.secondMm();
      case UP -> uncertainty.thirdMm();
    };
  }

  /** The sum of the present components' variances; infinite if one is unknown. */
  double varianceMm2() {
    double sum = 0;
    for (Component component : COMPONENTS) {
      sum += has(component) ? sigmaMm(component) * sigmaMm(component) : 0;
    }
    return Double.isNaN(sum) ? Double.POSITIVE_INFINITY : sum;
  }

  boolean overlaps(SeriesRow other) {
    return COMPONENTS.stream().anyMatch(component -> has(component) && other.has(component));
  }

  /** Whether the components that both have are equal, but for rounding. */
  boolean agreesWith(SeriesRow other) {
    return COMPONENTS.stream()
        .noneMatch(axis -> Math.abs(valueMm.get(axis) - other.valueMm.get(axis)) > SAME_VALUE_MM);
  }

  SeriesRow with(Component component, double value, double sigma) {
    double[] values = {valueMm.east(), valueMm.north(), valueMm.up()};
    double[] sigmas = {uncertainty.firstMm(), uncertainty.secondMm(), uncertainty.thirdMm()};
    values[component.ordinal()] = value;
    sigmas[component.ordinal()] = sigma;
    return new SeriesRow(
        mjd,
        new Enu(values[0], values[1], values[2]),
        new Uncertainty(
            sigmas[0],
            sigmas[1],
            sigmas[2],
            component == Component.UP ? uncertainty.firstSecond() : 0,
            component == Component.NORTH ? uncertainty.firstThird() : 0,
            component == Component.EAST ? uncertainty.secondThird() : 0));
  }

  SeriesRow minus(Enu mm) {
    Enu rest =
        new Enu(valueMm.east() - mm.east(), valueMm.north() - mm.north(), valueMm.up() - mm.up());
    return new SeriesRow(mjd, rest, uncertainty);
  }

  /** This row, with the components that only the other has. */
  SeriesRow completedBy(SeriesRow other) {
    SeriesRow whole = this;
    for (Component component : COMPONENTS) {
      if (!has(component) && other.has(component)) {
        whole = whole.with(component, other.valueMm.get(component), other.sigmaMm(component));
      }
    }
    return whole;
  }
}
