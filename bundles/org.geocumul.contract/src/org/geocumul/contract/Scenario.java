package org.geocumul.contract;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.geocumul.api.Component;
import org.geocumul.api.Station;
import org.geocumul.api.model.ResidualSeries;

/** A simulated weekly network that a model has to cope with. */
record Scenario(String name, boolean mayBeRefused, List<ResidualSeries> series) {
  static final int WEEKS = 160;

  private static final double FIRST_MJD = 58_000.5;
  private static final List<Component> ALL_AXES = List.of(Component.values());

  // Latitude and longitude, in degrees.
  private static final double[][] REGION = {
    {48, 2}, {50, 4}, {44, 7}, {52, 13}, {40, -4}, {57, 12}
  };
  private static final double[][] COINCIDENT = {{48, 2}, {48, 2}, {44, 7}};
  private static final double[][] GLOBE = {
    {90, 0}, {-90, 0}, {10, 179.9}, {10, -179.9}, {-10, -0.1}
  };
  private static final double[][] UNKNOWN = {{Double.NaN, Double.NaN}, {Double.NaN, Double.NaN}};

  static List<Scenario> all() {
    return List.of(
        new Scenario("a regional network", false, series(REGION, ALL_AXES, Scenario::always)),
        awkward("one station", series(new double[][] {REGION[0]}, ALL_AXES, Scenario::always)),
        awkward("heights alone", series(REGION, List.of(Component.UP), Scenario::always)),
        awkward("two stations at one place", series(COINCIDENT, ALL_AXES, Scenario::always)),
        awkward("poles, antipodes and the date line", series(GLOBE, ALL_AXES, Scenario::always)),
        awkward("stations without coordinates", series(UNKNOWN, ALL_AXES, Scenario::always)),
        awkward("gaps, short and disjoint series", series(REGION, ALL_AXES, Scenario::isObserved)));
  }

  static double[] epochsMjd() {
    return IntStream.range(0, WEEKS).mapToDouble(week -> FIRST_MJD + 7 * week).toArray();
  }

  /** The last station comes first; each keeps its components in order. */
  List<ResidualSeries> reversed() {
    Comparator<ResidualSeries> byStation = Comparator.comparing(one -> one.station().id());
    return series.stream().sorted(byStation.reversed()).toList();
  }

  private static Scenario awkward(String name, List<ResidualSeries> series) {
    return new Scenario(name, true, series);
  }

  private static boolean always(int station, int week) {
    return true;
  }

  private static boolean isObserved(int station, int week) {
    return switch (station) {
      case 0 -> week < 70;
      case 1 -> week > 90;
      case 2 -> week < 5;
      default -> (week + station) % 5 != 0;
    };
  }

  private static List<ResidualSeries> series(
      double[][] places, List<Component> axes, BiPredicate<Integer, Integer> observed) {
    List<ResidualSeries> series = new ArrayList<>();
    for (int i = 0; i < places.length; i++) {
      int index = i;
      Station station = Station.named("SIM" + i).at(places[i][0], places[i][1], 0);
      int[] weeks = IntStream.range(0, WEEKS).filter(week -> observed.test(index, week)).toArray();
      axes.forEach(axis -> series.add(SimulatedSeries.of(station, axis, weeks)));
    }
    return series;
  }
}
